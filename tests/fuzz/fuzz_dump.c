/* Dumps and port logs: whatever is read can be drawn. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const SMALL[] = {"size=16x16", NULL};
    const osdfont_part *part = fuzz_part(size);
    osdfont_report *report = osdfont_report_new(NULL);
    osdfont_file *file = osdfont_file_new(size % 3 ? "in" : "in@le", data, size, report);
    osdfont_screen *screen = osdfont_screen_new(part, report);
    bool was_read = osdfont_screen_add_dump(screen, file, false, report);
    fuzz_close_report(report, !was_read);
    osdfont_font *font = was_read ? osdfont_font_load(part, NULL, NULL) : NULL;
    osdfont_renderer *renderer = font ? osdfont_renderer_new(font, SMALL, NULL) : NULL;
    if (was_read)
        fuzz_require(osdfont_render_memory(renderer, osdfont_screen_memory(screen, 0), size),
                     "a dump that was read can be drawn");
    osdfont_renderer_free(renderer);
    osdfont_font_free(font);
    osdfont_screen_free(screen);
    osdfont_file_free(file);
    return 0;
}
