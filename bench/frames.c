/* Prints how many fields a second one core renders from memory to memory, in the raster view, and
 * how many times as long a field takes as a memset of its picture. Every character changes with
 * each field. Usage: frames PART ROM DUMP, for an M37280 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <osdfont/osdfont.h>

enum { ROUNDS = 100, FIELDS_A_ROUND = 20, PIXEL_SIZE = 4 };
enum { CODES = 0x800, BLOCK_STRIDE = 0x80, BLOCKS = 16, COLUMNS = 32 };
enum { FIRST_LETTER = 0x21, LAST_LETTER = 0x7E };

static double cpu_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void change_letters(uint8_t *memory)
{
    for (int i = 0; i < BLOCKS * COLUMNS; i++) {
        uint8_t *code = &memory[CODES + i / COLUMNS * BLOCK_STRIDE + i % COLUMNS];
        *code = *code < LAST_LETTER ? *code + 1 : FIRST_LETTER;
    }
}

/* The two take turns, and each counts its best round, so that other work disturbs neither. */
static bool measure(osdfont_renderer *renderer, uint8_t *memory)
{
    void *(*volatile fill)(void *, int, size_t) = memset; /* so that no call is optimised away */
    const osdfont_picture *picture = osdfont_render_memory(renderer, memory, 0);
    size_t size = (size_t)picture->width * (size_t)picture->height * PIXEL_SIZE;
    uint8_t *other = malloc(size);
    double drawing = 1, filling = 1;
    for (int round = 0; other && round < ROUNDS; round++) {
        double start = cpu_seconds();
        for (unsigned long field = 0; field < FIELDS_A_ROUND; field++) {
            change_letters(memory);
            osdfont_render_memory(renderer, memory, field);
        }
        double middle = cpu_seconds();
        for (int field = 0; field < FIELDS_A_ROUND; field++)
            fill(other, field, size);
        double end = cpu_seconds();
        drawing = middle - start < drawing ? middle - start : drawing;
        filling = end - middle < filling ? end - middle : filling;
    }
    if (!other)
        return false;
    printf("%.0f %.2f\n", FIELDS_A_ROUND / drawing, drawing / filling);
    free(other);
    return true;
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
    uint8_t memory[OSDFONT_MEMORY_SIZE];
    if (renderer)
        memcpy(memory, osdfont_screen_memory(screen, 0), sizeof memory);
    bool ok = renderer && measure(renderer, memory);
    if (!ok)
        fputs("usage: frames PART ROM DUMP\n", stderr);
    osdfont_renderer_free(renderer);
    osdfont_screen_free(screen);
    osdfont_font_free(font);
    osdfont_file_free(dump);
    osdfont_file_free(rom);
    return ok ? 0 : 2;
}
