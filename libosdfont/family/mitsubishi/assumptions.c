#include "family/mitsubishi/assumptions.h"

const struct osdf_assumption osdf_assume_checksum = {
    .id = "checksum",
    .facts = OSDF_FACT_CHECKSUM,
    .topics = OSDF_ON_ORDER,
    .text = "The checksum is the low 16 bits of the sum of all bytes of the image. The forms ask "
            "for four hex digits and give no method.",
    .settled_by = "The vendor's own \"checksum code for entire EPROM\" of this image, or of an "
                  "earlier order",
};

const struct osdf_assumption osdf_assume_prom_map = {
    .id = "prom-map",
    .facts = OSDF_FACT_LAYOUT | OSDF_FACT_PRODUCT_NAME,
    .topics = OSDF_ON_FONT | OSDF_ON_ORDER,
    .only = OSDF_PROM,
    .text = "The PROM is programmed at the addresses of the mask order, with no product name. "
            "Check this against the programming adapter's manual.",
    .settled_by = "The manual of the programming adapter: PCA7429G02 or PCA7427 (M37272E8), "
                  "PCA7401 (M37280EK), PCA7400 (M37271EF, M37267EE)",
};

const struct osdf_assumption osdf_assume_product_name = {
    .id = "product-name",
    .facts = OSDF_FACT_PRODUCT_NAME,
    .topics = OSDF_ON_ORDER,
    .only = OSDF_MASK,
    .text = "The image starts with the part name and '-' in ASCII, then 0xFF up to 0x000F, as the "
            "M37280 and M37271 forms ask. This family's form is missing from our copy.",
    .settled_by = "The part's mask ROM order confirmation form",
};

const struct osdf_assumption osdf_assume_program_start = {
    .id = "program-start",
    .facts = OSDF_FACT_PROGRAM,
    .topics = OSDF_ON_ORDER,
    .text = "The program area is the stated ROM size, ending at 0xFFFF. The memory map is missing "
            "from our copy.",
    .settled_by = "The memory map: Fig. 8.2.1 of the M37272's datasheet, Fig. 2 of the M37267's",
};

const struct osdf_assumption osdf_assume_floppy = {
    .id = "floppy",
    .facts = OSDF_FACT_FLOPPY,
    .topics = OSDF_ON_PACKAGE,
    .only = OSDF_MASK,
    .text = "An order by floppy disk has no data in the product name's area, 0x0000-0x000F, as the "
            "form of the related M37150MF asks. The datasheets of the M37271 and M37267 name only "
            "EPROMs.",
    .settled_by = "The part's confirmation form for floppy disks; the M37150MF's is Renesas "
                  "RJJ19B0679-0100",
};
