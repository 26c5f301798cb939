/* Font JSON: whatever is accepted builds a font image that passes the check. */
#include "fuzz.h"

static void require_valid_image(const osdfont_part *part, const osdfont_font *font)
{
    static const char *const FONT_ONLY[] = {"font", NULL};
    osdfont_file *image = osdfont_build(font, NULL, NULL, 0, "font.bin", NULL, NULL);
    osdfont_file *verdict = NULL;
    fuzz_require(image &&
                     osdfont_check(part, &image, 1, "-", FONT_ONLY, &verdict, NULL) == OSDFONT_OK,
                 "a font that was accepted passes the check");
    osdfont_file_free(verdict);
    osdfont_file_free(image);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const osdfont_part *part = fuzz_part(size);
    osdfont_report *report = osdfont_report_new(NULL);
    osdfont_file *file = osdfont_file_new("in.json", data, size, report);
    osdfont_font *font = osdfont_font_load(part, file, report);
    fuzz_close_report(report, !font);
    if (font)
        require_valid_image(part, font);
    osdfont_font_free(font);
    osdfont_file_free(file);
    return 0;
}
