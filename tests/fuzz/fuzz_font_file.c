/* Bitmap fonts and sheets: a source is added, or refused with an error. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    osdfont_report *report = osdfont_report_new(NULL);
    osdfont_file *file = osdfont_file_new("font", data, size, report);
    osdfont_font *font = osdfont_font_new(fuzz_part(size), report);
    bool ok = osdfont_font_add(font, file, NULL, report);
    fuzz_close_report(report, !ok);
    osdfont_font_free(font);
    osdfont_file_free(file);
    return 0;
}
