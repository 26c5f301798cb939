/* Seeded random fonts go into an image, pass the check, and come back the same. */
#include "support.h"

#include "font/pack.h"

static struct osdf_glyph random_glyph(const struct osdf_bank *bank, uint32_t *seed)
{
    struct osdf_glyph glyph = {0};
    for (int plane = 0; plane < bank->planes; plane++)
        for (int y = 0; y < bank->height && osdf_holds_dots(bank, plane, y); y++)
            glyph.rows[plane][y] = (uint16_t)(next_random(seed) << (16 - bank->width));
    return glyph;
}

/* One code in eight stays undefined. */
static osdfont_font *random_font(const osdfont_part *part, uint32_t seed)
{
    osdfont_font *font = osdfont_font_new(part, NULL);
    REQUIRE(font);
    for (int i = 0; i < osdf_bank_count(part); i++) {
        const struct osdf_bank *bank = part->banks[i];
        struct osdf_target target = {font, i, bank, false, false, osdf_at(NULL, NULL)};
        for (int code = bank->first_code; code <= bank->last_code;
             code = osdf_next_code(bank, code)) {
            struct osdf_glyph glyph = random_glyph(bank, &seed);
            REQUIRE(next_random(&seed) % 8 == 0 ||
                    osdf_define_clusters(&target, code, &glyph, NULL, 0));
        }
    }
    return font;
}

static void check_round_trip(const osdfont_font *font, const char *name, const char *option)
{
    const osdfont_part *part = font->part;
    osdfont_report *report = osdfont_report_new(NULL);
    REQUIRE(report);
    osdfont_file *verdict,
        *image = osdfont_build(font, NULL, NULL, 0, name, (const char *[]){option, NULL}, report);
    REQUIRE(image);
    assert_int_equal(
        osdfont_check(part, &image, 1, "-", (const char *[]){"font", NULL}, &verdict, report),
        OSDFONT_OK);
    osdfont_font *back = osdfont_font_load(part, image, report);
    REQUIRE(back);
    for (int i = 0; i < osdf_bank_count(part); i++)
        for (int code = 0; code < OSDF_MAX_CODES; code++)
            if (osdf_is_code(part->banks[i], code))
                assert_memory_equal(&back->slots[i][code].glyph, &font->slots[i][code].glyph,
                                    sizeof(struct osdf_glyph));
    osdfont_font_free(back);
    osdfont_file_free(verdict);
    osdfont_file_free(image);
    osdfont_report_free(report);
}

static void random_fonts_come_back_from_every_part(void **state)
{
    (void)state;
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++) {
        for (uint32_t seed = 1; seed <= 2; seed++) {
            osdfont_font *font = random_font(part, seed * 1000 + (uint32_t)i);
            check_round_trip(font, "font.bin", NULL);
            check_round_trip(font, seed == 1 ? "font.hex" : "font.s28", NULL);
            check_round_trip(font, "order.bin", "eprom");
            osdfont_font_free(font);
        }
    }
}

static void an_absent_byte_reads_as_ff(void **state)
{
    (void)state;
    const struct osdf_bank *bank = part_named("M37272M8")->banks[0];
    struct osdf_place at = osdf_at(NULL, NULL);
    struct osdf_image image = {0};
    struct osdf_glyph glyph;
    assert_int_equal(osdf_unpack_glyph(bank, 0, &image, &glyph), OSDF_NONE_PRESENT);
    REQUIRE(osdf_image_put(&image, 0x1400, 0x12, &at));
    assert_int_equal(osdf_unpack_glyph(bank, 0, &image, &glyph), OSDF_SOME_PRESENT);
    assert_int_equal(glyph.rows[0][0], 0x12FF);
    assert_int_equal(glyph.rows[0][19], 0xFFFF);
    osdf_image_free(&image);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_fonts_come_back_from_every_part),
        cmocka_unit_test(an_absent_byte_reads_as_ff),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
