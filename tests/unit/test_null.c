/* The NULL of a call that failed passes through every public function as a failure. */
#include "support.h"

struct objects {
    osdfont_report *report;
    const osdfont_part *part;
    osdfont_file *json;
    osdfont_font *font;
    osdfont_screen *screen;
    osdfont_renderer *renderer;
};

static int make_objects(void **state)
{
    static struct objects all;
    all.report = osdfont_report_new(NULL);
    all.part = part_named("M37272M8");
    all.json = source_file("samples/font.json");
    all.font = osdfont_font_load(all.part, NULL, NULL);
    all.screen = osdfont_screen_new(all.part, NULL);
    all.renderer = osdfont_renderer_new(all.font, NULL, NULL);
    *state = &all;
    return all.report && all.json && all.screen && all.renderer ? 0 : -1;
}

/* No call may have added an error of its own. */
static int free_objects(void **state)
{
    struct objects *all = *state;
    bool is_silent = !osdfont_report_finding(all->report, 0);
    osdfont_renderer_free(all->renderer);
    osdfont_screen_free(all->screen);
    osdfont_font_free(all->font);
    osdfont_file_free(all->json);
    osdfont_report_free(all->report);
    return is_silent ? 0 : -1;
}

static void reports_files_and_parts(void **state)
{
    struct objects *all = *state;
    size_t size = 1;
    assert_null(osdfont_report_finding(NULL, 0));
    assert_null(osdfont_report_input(NULL, 0));
    osdfont_report_clear(NULL);
    osdfont_report_free(NULL);
    assert_null(osdfont_file_read(NULL, all->report));
    assert_null(osdfont_file_new("name", NULL, 1, all->report));
    assert_null(osdfont_file_data(NULL, &size));
    assert_int_equal(size, 0);
    assert_false(osdfont_file_is_json(NULL));
    assert_false(osdfont_files_write((osdfont_file *[]){NULL}, 1, all->report));
    osdfont_file_free(NULL);
    assert_null(osdfont_part_find(NULL, all->report));
    assert_null(osdfont_part_name(NULL));
    osdfont_file *all_parts = osdfont_part_describe(NULL, "-", NULL, all->report);
    assert_non_null(all_parts);
    osdfont_file_free(all_parts);
    assert_null(osdfont_part_named_in((osdfont_file *[]){NULL}, 1, NULL));
}

static void fonts_and_orders(void **state)
{
    struct objects *all = *state;
    osdfont_report *report = all->report;
    osdfont_file *result = all->json, *with_a_null[] = {all->json, NULL};
    assert_null(osdfont_font_new(NULL, report));
    assert_null(osdfont_font_load(NULL, NULL, report));
    assert_null(osdfont_font_load(NULL, all->json, report));
    assert_false(osdfont_font_add(NULL, all->json, NULL, report));
    assert_false(osdfont_font_add(all->font, NULL, NULL, report));
    assert_null(osdfont_font_export(NULL, "a.json", NULL, report));
    assert_null(osdfont_build(NULL, NULL, NULL, 0, "a.hex", NULL, report));
    assert_null(osdfont_build(all->font, NULL, with_a_null, 2, "a.hex", NULL, report));
    osdfont_font_free(NULL);
    assert_int_equal(osdfont_diff(all->part, NULL, all->json, "-", NULL, &result, report),
                     OSDFONT_FAILED);
    assert_int_equal(osdfont_diff(all->part, all->json, NULL, "-", NULL, &result, report),
                     OSDFONT_FAILED);
    assert_null(result);
    result = all->json;
    assert_int_equal(osdfont_check(all->part, with_a_null, 2, "-", NULL, &result, report),
                     OSDFONT_FAILED);
    assert_null(result);
    assert_int_equal(osdfont_order_package(all->part, NULL, "no-such-folder", NULL, report),
                     OSDFONT_FAILED);
}

static void screens(void **state)
{
    struct objects *all = *state;
    osdfont_report *report = all->report;
    assert_null(osdfont_screen_new(NULL, report));
    assert_null(osdfont_screen_font(NULL, all->json, report));
    assert_null(osdfont_screen_font(all->part, NULL, report));
    osdfont_file *no_table = NULL, *result;
    assert_int_equal(osdfont_text_export(NULL, NULL, 0, "-", NULL, &result, report),
                     OSDFONT_FAILED);
    assert_int_equal(osdfont_text_export(all->font, &no_table, 1, "-", NULL, &result, report),
                     OSDFONT_FAILED);
    assert_null(osdfont_screen_languages(NULL, report));
    assert_null(osdfont_screen_compile_in(NULL, all->json, "en", report));
    assert_null(osdfont_screen_compile(NULL, all->json, report));
    assert_null(osdfont_screen_compile(all->font, NULL, report));
    assert_false(osdfont_screen_add_dump(NULL, all->json, false, report));
    assert_false(osdfont_screen_add_dump(all->screen, NULL, true, report));
    assert_false(osdfont_screen_set(NULL, "HP=1", report));
    assert_null(osdfont_screen_memory(NULL, 0));
    assert_null(osdfont_screen_export(NULL, 0, "a.hex", NULL, report));
    assert_null(osdfont_screen_explain(NULL, all->font, "-", NULL, report));
    assert_null(osdfont_screen_explain(all->screen, NULL, "-", NULL, report));
    osdfont_screen_free(NULL);
}

static void renderers_and_beams(void **state)
{
    struct objects *all = *state;
    assert_null(osdfont_renderer_new(NULL, NULL, all->report));
    assert_null(osdfont_render_memory(NULL, osdfont_screen_memory(all->screen, 0), 0));
    assert_null(osdfont_render_memory(all->renderer, NULL, 0));
    assert_null(osdfont_render_png(NULL, all->screen, "a.png", all->report));
    assert_null(osdfont_render_png(all->renderer, NULL, "a.png", all->report));
    osdfont_renderer_free(NULL);
    assert_null(osdfont_beam_new(NULL, NULL, all->report));
    osdfont_beam_write(NULL, 0, 0);
    assert_int_equal(osdfont_beam_read(NULL, 0), 0);
    assert_null(osdfont_beam_vsync(NULL));
    assert_null(osdfont_beam_draw(NULL, NULL, NULL));
    osdfont_beam_free(NULL);
}

static void a_chain_has_one_error_which_can_be_cleared(void **state)
{
    osdfont_report *report = ((struct objects *)*state)->report;
    osdfont_file_free(osdfont_file_read(SOURCE_ROOT "/samples/font.json", report));
    for (int round = 0; round < 2; round++) {
        osdfont_font *font = osdfont_font_load(osdfont_part_find("M9", report), NULL, report);
        assert_null(osdfont_beam_vsync(osdfont_beam_new(font, NULL, report)));
        assert_non_null(osdfont_report_finding(report, 0));
        assert_null(osdfont_report_finding(report, 1));
        osdfont_report_clear(report);
        assert_null(osdfont_report_finding(report, 0));
    }
    assert_non_null(osdfont_report_input(report, 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(reports_files_and_parts, make_objects, free_objects),
        cmocka_unit_test_setup_teardown(fonts_and_orders, make_objects, free_objects),
        cmocka_unit_test_setup_teardown(screens, make_objects, free_objects),
        cmocka_unit_test_setup_teardown(renderers_and_beams, make_objects, free_objects),
        cmocka_unit_test_setup_teardown(a_chain_has_one_error_which_can_be_cleared, make_objects,
                                        free_objects),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
