/* Images in every format, through to the check of an order or a font. Seeking a likely cause tries
 * all parts, so this is far slower than the target for the readers alone. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *flags[] = {"json", size % 2 ? "font" : NULL, NULL};
    const osdfont_part *part = size % 7 ? fuzz_part(size) : NULL;
    osdfont_report *report = osdfont_report_new(NULL);
    osdfont_file *file = osdfont_file_new("in.hex", data, size, report), *verdict;
    osdfont_result result = osdfont_check(part, &file, 1, "-", flags, &verdict, report);
    fuzz_close_report(report, result == OSDFONT_FAILED);
    if (verdict)
        fuzz_require_json(verdict);
    osdfont_file_free(verdict);
    osdfont_file_free(file);
    return 0;
}
