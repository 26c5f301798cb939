#include "family/mitsubishi/assumptions.h"

const struct osdf_assumption osdf_assume_checksum = {
    .id = "checksum",
    .topics = OSDF_ON_ORDER,
    .text = "The checksum is the low 16 bits of the sum of all bytes of the image. The forms ask "
            "for four "
            "hex digits and give no method.",
};

const struct osdf_assumption osdf_assume_prom_map = {
    .id = "prom-map",
    .topics = OSDF_ON_FONT | OSDF_ON_ORDER,
    .only = OSDF_PROM,
    .text = "The PROM is programmed at the addresses of the mask order, with no product name. "
            "Check this "
            "against the programming adapter's manual.",
};

const struct osdf_assumption osdf_assume_product_name = {
    .id = "product-name",
    .topics = OSDF_ON_ORDER,
    .only = OSDF_MASK,
    .text = "The image starts with the part name and '-' in ASCII, then FF up to 000F, as the "
            "M37280 and "
            "M37271 forms ask. This family's form is lost.",
};

const struct osdf_assumption osdf_assume_program_start = {
    .id = "program-start",
    .topics = OSDF_ON_ORDER,
    .text =
        "The program area is the stated ROM size, ending at FFFF. The memory map figure is lost.",
};
