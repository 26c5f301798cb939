#include "image/c_source.h"

enum { BYTES_PER_LINE = 16 };

static void put_initialiser(const struct osdf_image *image, struct osdf_range range,
                            const char *eol, struct osdf_buffer *out)
{
    uint32_t size = osdf_range_size(range);
    osdf_printf(out, "[%u] = {", size);
    for (uint32_t i = 0; i < size; i++) {
        if (i % BYTES_PER_LINE == 0)
            osdf_printf(out, "%s   ", eol);
        osdf_printf(out, " 0x%02X,", osdf_image_burnt(image, range.first + i));
    }
    osdf_printf(out, "%s};%s", eol, eol);
}

void osdf_c_write_block(const struct osdf_image *image, const char *symbol, const char *eol,
                        struct osdf_buffer *out)
{
    osdf_printf(out, "/* Written by osdfont. The bytes of addresses %Xh to %Xh. */%s", image->first,
                image->last, eol);
    osdf_printf(out, "const unsigned long %s_address = %uUL;%s", symbol, image->first, eol);
    osdf_printf(out, "const unsigned char %s", symbol);
    put_initialiser(image, (struct osdf_range){image->first, image->last}, eol, out);
}

void osdf_c_write_runs(const struct osdf_image *image, const char *symbol, const char *eol,
                       struct osdf_buffer *out)
{
    osdf_printf(out, "/* Written by osdfont. Copy each run of %s to its address. */%s", symbol,
                eol);
    struct osdf_range run;
    for (uint64_t from = 0; osdf_image_next_run(image, from, &run); from = run.last + 1ULL) {
        osdf_printf(out, "static const unsigned char %s_%04X", symbol, run.first);
        put_initialiser(image, run, eol, out);
    }
    osdf_printf(out, "const struct %s_run {%s    unsigned address, size;%s", symbol, eol, eol);
    osdf_printf(out, "    const unsigned char *data;%s} %s[] = {%s", eol, symbol, eol);
    for (uint64_t from = 0; osdf_image_next_run(image, from, &run); from = run.last + 1ULL)
        osdf_printf(out, "    {0x%04X, %u, %s_%04X},%s", run.first, osdf_range_size(run), symbol,
                    run.first, eol);
    osdf_printf(out, "    {0, 0, 0},%s};%s", eol, eol);
}
