/* Images in every format: what is read survives being written and read again. */
#include "fuzz.h"
#include "image/read.h"
#include "image/write.h"

/* A few lines can span 16 MiB, which would slow the search to a crawl. */
enum { WIDEST_SPAN = 0x40000 };

static void require_round_trip(const struct osdf_image *image, const char *name)
{
    struct osdf_options options;
    osdf_options_from_flags(&options, NULL, NULL, NULL);
    osdfont_file *file = osdf_image_write(
        image, (struct osdf_write_style){.kind = OSDF_ROM_IMAGE, .symbol = "rom"}, name, &options);
    struct osdf_loaded again = {0};
    osdfont_report *report = osdfont_report_new(NULL);
    fuzz_require(file && osdf_image_read(file, OSDFONT_ERROR, &again, report),
                 "our output is read");
    struct osdf_range all = {image->first, image->last};
    fuzz_require(again.image.count == image->count && again.image.first == image->first &&
                     osdf_image_checksum(&again.image, all) == osdf_image_checksum(image, all),
                 "our output holds the image");
    fuzz_close_report(report, false);
    osdf_image_free(&again.image);
    osdfont_file_free(file);
    osdf_options_free(&options);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const NAMES[] = {"in",        "in.hex", "in.bin", "in@le",
                                        "in@0x4000", "in",     "in@be"};
    static const char *const OUTPUTS[] = {"out.hex", "out.s19", "out.txt"};
    osdfont_report *report = osdfont_report_new(NULL);
    osdfont_file *file = osdfont_file_new(NAMES[size % OSDF_COUNT(NAMES)], data, size, report);
    struct osdf_loaded loaded;
    bool ok = osdf_image_read(file, OSDFONT_WARNING, &loaded, report);
    fuzz_close_report(report, !ok);
    if (ok && !loaded.is_raw && loaded.image.last - loaded.image.first < WIDEST_SPAN)
        require_round_trip(&loaded.image, OUTPUTS[size % OSDF_COUNT(OUTPUTS)]);
    osdf_image_free(&loaded.image);
    osdfont_file_free(file);
    return 0;
}
