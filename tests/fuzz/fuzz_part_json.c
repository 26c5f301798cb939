/* A part file: whatever is accepted must build, pass its own check, extract and show.
 * The library keeps each file that it accepts, so memory grows in a long run. */
#include <stdio.h>

#include "fuzz.h"

#define OPTIONS(...) ((const char *const[]){__VA_ARGS__, NULL})

static void require_file(osdfont_file *file, const char *what)
{
    fuzz_require(file != NULL, what);
    osdfont_file_free(file);
}

static void build_and_check(const osdfont_part *part, const osdfont_font *font,
                            osdfont_report *report)
{
    osdfont_file *image = osdfont_build(font, NULL, NULL, 0, "a.bin", OPTIONS("eprom"), report);
    osdfont_file *verdict;
    fuzz_require(image != NULL, "the part builds");
    fuzz_require(osdfont_check(part, &image, 1, "-", OPTIONS("font"), &verdict, report) ==
                     OSDFONT_OK,
                 "a build passes the check");
    osdfont_file_free(verdict);
    osdfont_check(part, &image, 1, "-", OPTIONS("json"), &verdict, report);
    fuzz_require(verdict != NULL, "an order has a verdict");
    fuzz_require_json(verdict);
    osdfont_file_free(verdict);
    osdfont_font *back = osdfont_font_load(part, image, report);
    require_file(osdfont_font_export(back, "a.json", NULL, report), "a build extracts");
    osdfont_font_free(back);
    osdfont_file_free(image);
}

static void show(const osdfont_font *font, size_t seed, osdfont_report *report)
{
    uint8_t memory[OSDFONT_MEMORY_SIZE];
    for (size_t i = 0; i < sizeof memory; i++)
        memory[i] = (uint8_t)((seed + i) * (seed + i) * 2654435761U >> 16);
    osdfont_renderer *renderer = osdfont_renderer_new(font, OPTIONS("view=raster"), report);
    fuzz_require(renderer != NULL, "the part has a display");
    osdfont_render_memory(renderer, memory, 0);
    osdfont_renderer_free(renderer);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char PATH[] = "fuzzed-part.json";
    FILE *stream = fopen(PATH, "wb");
    fuzz_require(stream && fwrite(data, 1, size, stream) == size && fclose(stream) == 0,
                 "the input is saved");
    osdfont_report *owner = osdfont_report_new(NULL), *report = osdfont_report_new(NULL);
    const osdfont_part *part = osdfont_part_find(PATH, owner);
    remove(PATH);
    if (part) {
        osdfont_font *font = osdfont_font_load(part, NULL, report);
        fuzz_require(font != NULL, "the built-in font fits");
        require_file(osdfont_part_describe(part, "-", NULL, report), "the part is described");
        require_file(osdfont_part_describe(part, "-", OPTIONS("part-file"), report),
                     "the part is written");
        build_and_check(part, font, report);
        show(font, size, report);
        osdfont_font_free(font);
    }
    osdfont_report_free(report);
    fuzz_close_report(owner, !part);
    return 0;
}
