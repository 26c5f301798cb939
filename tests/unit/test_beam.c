/* The beam, as an emulator drives it. Addresses and times are those of the datasheets. */
#include <stdlib.h>
#include <string.h>

#include "render/raster_view.h"
#include "support.h"

enum { MOST_INTERRUPTS = 16, NONE = -1 };

struct tv {
    osdfont_font *font;
    osdfont_beam *beam;
    uint8_t row[OSDF_LONGEST_ROW * 4];
};

static struct tv *turn_on(const char *part, const char *option)
{
    struct tv *tv = calloc(1, sizeof *tv);
    REQUIRE(tv);
    tv->font = osdfont_font_load(part_named(part), NULL, NULL);
    tv->beam = osdfont_beam_new(tv->font, (const char *const[]){option, NULL}, NULL);
    REQUIRE(tv->beam);
    return tv;
}

static void turn_off(struct tv *tv)
{
    osdfont_beam_free(tv->beam);
    osdfont_font_free(tv->font);
    free(tv);
}

static void write_pairs(struct tv *tv, const unsigned *pairs, size_t count)
{
    for (size_t i = 0; i < count; i += 2)
        osdfont_beam_write(tv->beam, pairs[i], pairs[i + 1]);
}
#define WRITE(tv, ...)                                                                             \
    write_pairs(tv, (const unsigned[]){__VA_ARGS__},                                               \
                sizeof((const unsigned[]){__VA_ARGS__}) / sizeof(unsigned))

/* Scans on to line `number`, and gives its first pixel that is not clear, or NONE. */
static int first_pixel_of(struct tv *tv, int number)
{
    const osdfont_line *line;
    do
        line = osdfont_beam_draw(tv->beam, tv->row, NULL);
    while (line->number < number);
    for (int x = 0; x < line->width; x++)
        if (tv->row[4 * x + 3])
            return x;
    return NONE;
}

/* `wanted` has the lines before which the next field interrupts, and ends with 0. */
static void assert_interrupts(struct tv *tv, const int *wanted)
{
    for (int lines = osdfont_beam_vsync(tv->beam)->lines; lines; lines--) {
        const osdfont_line *line = osdfont_beam_draw(tv->beam, NULL, NULL);
        if (line->interrupts)
            assert_int_equal(line->number + 1, *wanted++);
    }
    assert_int_equal(*wanted, 0);
}
#define INTERRUPTS(tv, ...) assert_interrupts(tv, (const int[MOST_INTERRUPTS]){__VA_ARGS__})

/* Both blocks of an M37272, on lines 20 and 40, with an opaque first cell at 64 Tosc. */
static struct tv *two_blocks(void)
{
    struct tv *tv = turn_on("M37272M8", NULL);
    for (unsigned column = 0; column < 32; column++)
        WRITE(tv, 0x800 + column, 9, 0x840 + column, 9);
    WRITE(tv, 0xD0, 1, 0xD2, 2, 0xD3, 2, 0xD4, 20, 0xD5, 40, 0x820, 8, 0x860, 8);
    return tv;
}

static void latched_registers_wait_for_vsync(void **state)
{
    (void)state;
    struct tv *tv = two_blocks();
    assert_int_equal(first_pixel_of(tv, 20), NONE);
    osdfont_beam_vsync(tv->beam);
    assert_int_equal(first_pixel_of(tv, 20), 64);
    WRITE(tv, 0xD1, 10, 0xD0, 0);
    assert_int_equal(osdfont_beam_read(tv->beam, 0xD1), 10);
    assert_int_equal(first_pixel_of(tv, 40), 64);
    osdfont_beam_vsync(tv->beam);
    assert_int_equal(first_pixel_of(tv, 20), NONE);
    WRITE(tv, 0xD0, 1);
    osdfont_beam_vsync(tv->beam);
    assert_int_equal(first_pixel_of(tv, 20), 104);
    turn_off(tv);
}

static void other_writes_count_from_the_next_line(void **state)
{
    (void)state;
    struct tv *tv = two_blocks();
    osdfont_beam_vsync(tv->beam);
    assert_int_equal(first_pixel_of(tv, 22), 64);
    WRITE(tv, 0x820, 0, 0x821, 8, 0xD4, 60, 0xD5, 10, 0x12345, 1);
    assert_int_equal(first_pixel_of(tv, 23), 96);
    assert_int_equal(first_pixel_of(tv, 29), 96);
    WRITE(tv, 0xD2, 2 | 2 << 2); /* taller, but its last line is past */
    assert_int_equal(first_pixel_of(tv, 30), NONE);
    assert_int_equal(first_pixel_of(tv, 40), NONE);
    assert_int_equal(first_pixel_of(tv, 60), 128);
    turn_off(tv);
}

/* M37272 section 8.11.10 */
static void a_block_interrupts_as_it_ends(void **state)
{
    (void)state;
    struct tv *tv = two_blocks();
    INTERRUPTS(tv, 30, 50);
    WRITE(tv, 0xD5, 30);
    INTERRUPTS(tv, 30, 40);
    WRITE(tv, 0xD5, 25);
    INTERRUPTS(tv, 35);
    WRITE(tv, 0xD3, 0);
    INTERRUPTS(tv, 30);
    WRITE(tv, 0xD2, 1, 0xD0, 5, 0xD6, 100, 0xD7, 110); /* a caption outside the window */
    INTERRUPTS(tv, 33);
    turn_off(tv);
}

static void only_the_chosen_blocks_interrupt(void **state)
{
    (void)state;
    struct tv *tv = turn_on("M37280MF", NULL);
    WRITE(tv, 0xCE, 1, 0xD0, 1, 0xD1, 2, 0x220, 20, 0x221, 40, 0x215, 0x02, 0x258, 1, 0x254, 70);
    INTERRUPTS(tv, 53);
    WRITE(tv, 0x215, 0x82);
    INTERRUPTS(tv, 30);
    turn_off(tv);
    tv = turn_on("M37271MF", NULL);
    WRITE(tv, 0xCE, 1, 0xD0, 1, 0xD1, 2, 0xD2, 3, 0x220, 20, 0x221, 40, 0x222, 60);
    INTERRUPTS(tv, 30, 73);
    WRITE(tv, 0x218, 0x80);
    INTERRUPTS(tv, 53);
    turn_off(tv);
    tv = turn_on("M37267M8", NULL);
    WRITE(tv, 0xCE, 0x0F, 0xD2, 20, 0xD3, 40, 0xD4, 60, 0xD0, 0x0A);
    INTERRUPTS(tv, 30, 70);
    turn_off(tv);
}

static void set_selector(struct tv *tv, unsigned selector, unsigned value)
{
    WRITE(tv, 0x0C, selector, 0x1A, value & 15, 0x1A, value >> 4);
}

/* TMP47C section 3.2.4. Lines 1, 2 and 4 are small, and line 3 is off. */
static void the_toshiba_counts_its_lines(void **state)
{
    (void)state;
    struct tv *tv = turn_on("TMP47C1237", NULL);
    for (unsigned line = 0; line < 4; line++)
        set_selector(tv, 2 * line + 1, 10 + 20 * line);
    set_selector(tv, 8, 0x0F);
    set_selector(tv, 9, 0xFC);
    WRITE(tv, 0x0C, 0xF);
    INTERRUPTS(tv, 0);
    assert_int_equal(osdfont_beam_read(tv->beam, 0x1A), 4);
    set_selector(tv, 0xB, 0x80);
    INTERRUPTS(tv, 21, 61, 101, 141);
    set_selector(tv, 0xB, 0xA0);
    INTERRUPTS(tv, 101);
    set_selector(tv, 0xB, 0xC0);
    INTERRUPTS(tv, 1);

    osdfont_beam_vsync(tv->beam);
    set_selector(tv, 8, 0x0E); /* before the first line, so it counts: line 1 is middle */
    assert_int_equal(first_pixel_of(tv, 54), 28);
    assert_int_equal(osdfont_beam_read(tv->beam, 0x1A), 0);
    set_selector(tv, 8, 0x0A); /* too late for line 2 */
    assert_int_equal(first_pixel_of(tv, 60), 14);
    assert_int_equal(osdfont_beam_read(tv->beam, 0x1A), 1);
    turn_off(tv);
}

static void a_line_tells_its_clock_and_window(void **state)
{
    (void)state;
    struct tv *tv = turn_on("M37272M8", "osc1=27");
    WRITE(tv, 0xD0, 0x49, 0xD2, 1, 0xD4, 20); /* captions on OSC1, all else on the slicer */
    osdfont_field field = *osdfont_beam_vsync(tv->beam);
    assert_int_equal(field.lines, 263);
    assert_int_equal(field.visible_top, 15);
    assert_int_equal(field.visible_lines, 240);
    assert_int_equal(field.greatest_width, 1716); /* 27 MHz for 63.556 us */
    assert_int_equal(osdfont_beam_draw(tv->beam, NULL, NULL)->width, 1664);
    first_pixel_of(tv, 19);
    const osdfont_line *line = osdfont_beam_draw(tv->beam, NULL, NULL);
    assert_int_equal(line->width, 1716);
    assert_true(line->mhz == 27);
    assert_int_equal((int)line->visible_left, 126);   /* 4.7 us */
    assert_int_equal((int)line->visible_width, 1421); /* 52.66 us */
    assert_null(osdfont_beam_new(tv->font, (const char *const[]){"size=99", NULL}, NULL));
    turn_off(tv);
}

/* Stacks the blocks, with no window, so that the shortcut takes most rows. */
static void fill_for_shortcut(uint8_t *memory, uint32_t *seed)
{
    for (size_t i = 0; i < OSDFONT_MEMORY_SIZE; i++)
        memory[i] = (uint8_t)(next_random(seed) >> 8);
    memory[0xCE] = (uint8_t)((memory[0xCE] | 0x01) & ~0x22);
    memory[0x215] &= (uint8_t)~0x10;
    for (int block = 0; block < 16; block++) {

        memory[0x220 + block] = (uint8_t)(2 + 15 * block);
        memory[0x230 + block] = 0;
    }
}

struct drawing {
    struct osdf_circuit circuit;
    struct osdf_rasteriser rasteriser;
    struct osdf_raster_view view;
    uint32_t halves[2][OSDF_LONGEST_ROW];
};

/* Returns whether the shortcut drew the line. */
static bool compare_line(struct drawing *drawing, int width)
{
    osdf_circuit_line(&drawing->circuit);
    osdf_raster_view_line(
        &drawing->view, &drawing->rasteriser, &drawing->circuit, width,
        (uint8_t *const[]){(void *)drawing->halves[0], (void *)drawing->halves[1]});
    struct osdf_stack stack;
    for (int half = 0; half < 2; half++) {
        stack = osdf_stack_at(&drawing->circuit, half);
        struct osdf_row row = osdf_rasterise(&drawing->rasteriser, &stack);
        for (int x = 0; x < width; x++)
            REQUIRE(drawing->halves[half][x] == drawing->view.pixels[osdf_pins_at(&row, x)]);
    }
    return osdf_shortcut_row(&drawing->view.shortcut, &stack, drawing->view.pixels, width,
                             (void *)drawing->halves[0]);
}

static void the_shortcuts_draw_what_the_rasteriser_does(void **state)
{
    (void)state;
    struct drawing *drawing = calloc(1, sizeof *drawing);
    REQUIRE(drawing);
    osdf_raster_view_start(&drawing->view, 0);
    uint32_t seed = 5;
    int taken = 0;
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++) {
        osdfont_font *font = osdfont_font_load(part, NULL, NULL);
        for (int round = 0; round < 6; round++) {
            uint8_t memory[OSDFONT_MEMORY_SIZE];
            fill_for_shortcut(memory, &seed);
            int width = 900 + (int)(next_random(&seed) % 900);
            drawing->rasteriser.lengths[OSDF_SLICER] = drawing->rasteriser.lengths[OSDF_OSC1] =
                width;
            osdf_circuit_reset(&drawing->circuit, font,
                               (struct osdf_setting){.standard = &osdf_ntsc}, memory);
            osdf_circuit_vsync(&drawing->circuit, next_random(&seed));
            for (int line = 0; line < 263; line++)
                taken += compare_line(drawing, width);
        }
        osdfont_font_free(font);
    }
    assert_true(taken > 1000);
    free(drawing);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(latched_registers_wait_for_vsync),
        cmocka_unit_test(other_writes_count_from_the_next_line),
        cmocka_unit_test(a_block_interrupts_as_it_ends),
        cmocka_unit_test(only_the_chosen_blocks_interrupt),
        cmocka_unit_test(the_toshiba_counts_its_lines),
        cmocka_unit_test(a_line_tells_its_clock_and_window),
        cmocka_unit_test(the_shortcuts_draw_what_the_rasteriser_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
