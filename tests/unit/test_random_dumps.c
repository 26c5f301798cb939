/* Any bytes are a legal dump. */
#include <jansson.h>
#include <string.h>

#include "support.h"

enum { DUMPS = 40 };

/* Positions are often kept on the picture, where there is more to go wrong. */
static void fill_randomly(uint8_t *memory, uint32_t *seed, int round)
{
    for (size_t i = 0; i < OSDFONT_MEMORY_SIZE; i++)
        memory[i] = round < 2 ? (uint8_t)-round : (uint8_t)(next_random(seed) >> 8);
    if (round % 2 == 0)
        memset(memory + 0x230, 0, 0x10);
}

static void draw_random_dumps(const char *const *options, int width, int height)
{
    const osdfont_part *part;
    uint32_t seed = 1;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++) {
        osdfont_font *font = osdfont_font_load(part, NULL, NULL);
        osdfont_renderer *renderer = font ? osdfont_renderer_new(font, options, NULL) : NULL;
        REQUIRE(renderer);
        for (int round = 0; round < DUMPS; round++) {
            uint8_t memory[OSDFONT_MEMORY_SIZE];
            fill_randomly(memory, &seed, round);
            const osdfont_picture *picture =
                osdfont_render_memory(renderer, memory, next_random(&seed));
            assert_in_range(picture->width, width ? width : 1, width ? width : 7168);
            assert_true(picture->height == height || (!width && picture->height == 2 * height));
        }
        osdfont_renderer_free(renderer);
        osdfont_font_free(font);
    }
}

static void the_raster_view_takes_any_bytes(void **state)
{
    (void)state;
    draw_random_dumps((const char *const[]){"view=raster", "standard=pal", NULL}, 0, 625);
}

static void the_tv_view_takes_any_bytes(void **state)
{
    (void)state;
    draw_random_dumps((const char *const[]){"size=101x67", "osc1=50", NULL}, 101, 67);
}

static void a_picture_does_not_depend_on_the_one_before(void **state)
{
    (void)state;
    static const char *const OPTIONS[] = {"size=320", NULL};
    osdfont_font *font = osdfont_font_load(part_named("M37280MF"), NULL, NULL);
    osdfont_renderer *used = osdfont_renderer_new(font, OPTIONS, NULL);
    uint32_t seed = 2;
    for (int round = 0; round < DUMPS; round++) {
        uint8_t memory[OSDFONT_MEMORY_SIZE];
        fill_randomly(memory, &seed, round);
        osdfont_renderer *fresh = osdfont_renderer_new(font, OPTIONS, NULL);
        assert_memory_equal(osdfont_render_memory(used, memory, 0)->rgba,
                            osdfont_render_memory(fresh, memory, 0)->rgba, (size_t)320 * 240 * 4);
        osdfont_renderer_free(fresh);
    }
    osdfont_renderer_free(used);
    osdfont_font_free(font);
}

static void any_bytes_can_be_explained(void **state)
{
    (void)state;
    const osdfont_part *part;
    uint32_t seed = 3;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++) {
        osdfont_font *font = osdfont_font_load(part, NULL, NULL);
        osdfont_screen *screen = osdfont_screen_new(part, NULL);
        for (int round = 0; round < DUMPS; round++) {
            uint8_t memory[OSDFONT_MEMORY_SIZE];
            fill_randomly(memory, &seed, round);
            osdfont_file *dump = osdfont_file_new("dump", memory, sizeof memory, NULL);
            assert_true(osdfont_screen_add_dump(screen, dump, round > 0, NULL));
            assert_memory_equal(osdfont_screen_memory(screen, (size_t)round), memory,
                                sizeof memory);
            osdfont_file_free(dump);
        }
        osdfont_file *text = osdfont_screen_explain(screen, font, "-", NULL, NULL);
        osdfont_file *json = osdfont_screen_explain(screen, font, "a.json", NULL, NULL);
        REQUIRE(text && json);
        size_t size;
        const char *data = osdfont_file_data(json, &size);
        json_t *parsed = json_loadb(data, size, JSON_REJECT_DUPLICATES, NULL);
        assert_int_equal(json_integer_value(json_object_get(parsed, "snapshots")), DUMPS);
        json_decref(parsed);
        osdfont_file_free(json);
        osdfont_file_free(text);
        osdfont_screen_free(screen);
        osdfont_font_free(font);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_raster_view_takes_any_bytes),
        cmocka_unit_test(the_tv_view_takes_any_bytes),
        cmocka_unit_test(a_picture_does_not_depend_on_the_one_before),
        cmocka_unit_test(any_bytes_can_be_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
