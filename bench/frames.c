/* Prints how many fields a second one core renders from memory to memory, in the raster view.
 * Usage: frames PART ROM DUMP */
#include <stdio.h>
#include <time.h>

#include <osdfont/osdfont.h>

enum { FIELDS = 2000 };

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int argc, char **argv)
{
    static const char *const RASTER[] = {"view=raster", NULL};
    const osdfont_part *part = argc == 4 ? osdfont_part_find(argv[1], NULL) : NULL;
    osdfont_file *rom = part ? osdfont_file_read(argv[2], NULL) : NULL;
    osdfont_file *dump = rom ? osdfont_file_read(argv[3], NULL) : NULL;
    osdfont_font *font = dump ? osdfont_font_load(part, rom, NULL) : NULL;
    osdfont_screen *screen = font ? osdfont_screen_new(part, NULL) : NULL;
    osdfont_renderer *renderer = screen && osdfont_screen_add_dump(screen, dump, false, NULL)
                                     ? osdfont_renderer_new(font, RASTER, NULL)
                                     : NULL;
    if (!renderer) {
        fputs("usage: frames PART ROM DUMP\n", stderr);
        return 2;
    }
    double start = now();
    for (unsigned long field = 0; field < FIELDS; field++)
        osdfont_render_memory(renderer, osdfont_screen_memory(screen, 0), field);
    printf("%.0f\n", FIELDS / (now() - start));
    osdfont_renderer_free(renderer);
    osdfont_screen_free(screen);
    osdfont_font_free(font);
    osdfont_file_free(dump);
    osdfont_file_free(rom);
    return 0;
}
