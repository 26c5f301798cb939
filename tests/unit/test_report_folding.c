/* Warnings that recur on many lines are told once, with a count. */
#include "base/report.h"
#include "support.h"

static struct osdf_place line_of(osdfont_report *report, const char *file, long line)
{
    struct osdf_place at = osdf_at(report, file);
    at.line = line;
    return at;
}

static void warn_of(osdfont_report *report, const char *file, long line, long value)
{
    osdf_warn(line_of(report, file, line), "value %ld", value);
}

static const char *message(const osdfont_report *report, size_t index)
{
    const osdfont_finding *finding = osdfont_report_finding(report, index);
    return finding ? finding->message : "none";
}

static void repeats_are_counted_also_between_others(void **state)
{
    (void)state;
    osdfont_report *report = osdfont_report_new(NULL);
    for (long line = 1; line <= 1000; line++)
        warn_of(report, "a", line, line % 2);
    assert_string_equal(message(report, 0), "value 1 (500 times, up to line 999)");
    assert_string_equal(message(report, 1), "value 0 (500 times, up to line 1000)");
    assert_string_equal(message(report, 2), "none");
    assert_int_equal(osdfont_report_finding(report, 1)->line, 2);
    osdfont_report_free(report);
}

static void a_kind_with_ever_new_words_is_cut_off(void **state)
{
    (void)state;
    osdfont_report *report = osdfont_report_new(NULL);
    for (long line = 1; line <= 1000; line++)
        warn_of(report, "a", line, line);
    assert_string_equal(message(report, 18), "value 19");
    assert_string_equal(message(report, 19), "value 20 (981 of this kind, up to line 1000)");
    assert_string_equal(message(report, 20), "none");
    osdfont_report_free(report);
}

static void other_files_readings_and_errors_stay_apart(void **state)
{
    (void)state;
    osdfont_report *report = osdfont_report_new(NULL);
    warn_of(report, "a", 5, 0);
    warn_of(report, "b", 6, 0);
    warn_of(report, "a", 4, 0);
    warn_of(report, "a", 0, 0);
    warn_of(report, "a", 0, 0);
    for (long line = 7; line < 9; line++)
        osdf_error(line_of(report, "a", line), "wrong");
    assert_int_equal(osdf_report_count(report, OSDFONT_WARNING), 5);
    assert_int_equal(osdf_report_count(report, OSDFONT_ERROR), 2);
    osdfont_report_free(report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(repeats_are_counted_also_between_others),
        cmocka_unit_test(a_kind_with_ever_new_words_is_cut_off),
        cmocka_unit_test(other_files_readings_and_errors_stay_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
