/* Images in every format: read, written again, and checked as an order and as a font. */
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
        image, (struct osdf_write_style){OSDF_ROM_IMAGE, "rom", 0}, name, &options);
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

static void check(osdfont_file *file, const osdfont_part *part, bool font_only)
{
    const char *flags[] = {"json", font_only ? "font" : NULL, NULL};
    osdfont_report *report = osdfont_report_new(NULL);
    osdfont_file *verdict;
    osdfont_result result = osdfont_check(part, &file, 1, "-", flags, &verdict, report);
    if (verdict)
        fuzz_require_json(verdict);
    osdfont_file_free(verdict);
    fuzz_close_report(report, result == OSDFONT_FAILED);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const NAMES[] = {"in", "in.hex", "in.bin", "in", "in@0x4000"};
    static const char *const OUTPUTS[] = {"out.hex", "out.s19", "out.txt"};
    osdfont_report *report = osdfont_report_new(NULL);
    osdfont_file *file = osdfont_file_new(NAMES[size % OSDF_COUNT(NAMES)], data, size, report);
    struct osdf_loaded loaded;
    bool ok = osdf_image_read(file, OSDFONT_WARNING, &loaded, report);
    fuzz_close_report(report, !ok);
    bool is_small = ok && loaded.image.last - loaded.image.first < WIDEST_SPAN;
    if (is_small && !loaded.is_raw)
        require_round_trip(&loaded.image, OUTPUTS[size % OSDF_COUNT(OUTPUTS)]);
    /* A check takes a hundred times as long as the reading, so only some sizes get one. */
    if (is_small && size % (loaded.is_raw ? 64 : 16) == 0)
        check(file, size % 7 ? fuzz_part(size) : NULL, size / 64 % 2);
    osdf_image_free(&loaded.image);
    osdfont_file_free(file);
    return 0;
}
