/* osdfont_check(), and its verdict as text or JSON. */
#include "base/text.h"
#include "chip/assumptions.h"
#include "chip/parts.h"
#include "order/order.h"

static struct osdf_assumptions assumptions_of(const struct osdf_copies *copies)
{
    return osdf_assumptions_on(copies->part,
                               OSDF_ON_FONT | (copies->font_only ? 0U : OSDF_ON_ORDER));
}

static void copies_as_text(const struct osdf_copies *copies, struct osdf_buffer *out)
{
    for (size_t i = 0; i < copies->count; i++) {
        osdf_printf(out, "  copy %zu: checksum %04X, ", i + 1, copies->items[i].checksum);
        osdf_put_printable(out, copies->items[i].name);
        osdf_puts(out, (int)i == copies->odd ? " (the odd one)\n" : "\n");
    }
    if (copies->used < 0)
        osdf_puts(out, "No two copies agree, so the factory could make no mask.\n");
    else if (copies->odd >= 0)
        osdf_printf(out, "Copies %d and %d agree; the factory would use their data.\n",
                    copies->used + 1, OSDF_MOST_COPIES - copies->used - copies->odd + 1);
    else
        osdf_puts(out, "The copies agree.\n");
}

static void verdict_as_text(const struct osdf_copies *copies, size_t errors,
                            struct osdf_buffer *out)
{
    const char *kind = copies->part->kind == OSDF_MASK ? "order" : "PROM image";
    osdf_printf(out, "%s: %s %s, checksum %04X", errors ? "FAILED" : "OK", copies->part->name,
                copies->font_only ? "font" : kind, osdf_main_copy(copies)->checksum);
    if (errors)
        osdf_printf(out, ", %zu error%s", errors, errors == 1 ? "" : "s");
    osdf_putc(out, '\n');
    if (copies->count > 1)
        copies_as_text(copies, out);
    if (errors)
        return;
    struct osdf_assumptions assumptions = assumptions_of(copies);
    osdf_puts(out, "Assumptions that this rests on:\n");
    osdf_put_assumptions(out, &assumptions);
}

static void verdict_as_json(const struct osdf_copies *copies, const osdfont_report *findings,
                            struct osdf_buffer *out)
{
    struct osdf_json json = {.out = out};
    osdf_json_open(&json, NULL, '{');
    osdf_json_bool(&json, "ok", !osdf_report_count(findings, OSDFONT_ERROR));
    osdf_json_string(&json, "chip", copies->part->name);
    osdf_json_format(&json, "checksum", "%04X", osdf_main_copy(copies)->checksum);
    osdf_json_findings(&json, "findings", findings);
    osdf_json_open(&json, "copies", '[');
    for (size_t i = 0; i < copies->count; i++) {
        osdf_json_open(&json, NULL, '{');
        osdf_json_string(&json, "file", copies->items[i].name);
        osdf_json_format(&json, "checksum", "%04X", copies->items[i].checksum);
        osdf_json_bool(&json, "used", copies->used >= 0 && (int)i != copies->odd);
        osdf_json_close(&json, '}');
    }
    osdf_json_close(&json, ']');
    struct osdf_assumptions assumptions = assumptions_of(copies);
    osdf_json_assumptions(&json, &assumptions);
    osdf_json_close(&json, '}');
}

static bool check_files(struct osdf_order *order, const osdfont_part *part,
                        osdfont_file *const *files, size_t count, bool font_only,
                        osdfont_report *report)
{
    if (!count || count > OSDF_MOST_COPIES)
        return osdf_error(osdf_at(report, NULL), "give one order file, or one to three images");
    if (count == 1 && !font_only && osdfont_file_is_json(files[0]))
        return osdf_order_read(order, part, files[0], report) &&
               osdf_order_check(order, !osdf_option(&order->top, "copies") &&
                                           (osdf_option(&order->top, "font") ||
                                            osdf_option(&order->top, "program")));
    order->copies.part = part;
    order->copies.font_only = font_only;
    for (size_t i = 0; i < count; i++)
        if (!osdf_copies_add(&order->copies, files[i], report))
            return false;
    return osdf_copies_check(&order->copies, report);
}

osdfont_result osdfont_check(const osdfont_part *part, osdfont_file *const *files, size_t count,
                             const char *name, const char *const *options, osdfont_file **verdict,
                             osdfont_report *report)
{
    *verdict = NULL;
    struct osdf_options given;
    osdf_options_from_flags(&given, options, "font json", report);
    bool font_only = osdf_option_switch(&given, "font", false);
    bool as_json = osdf_option_switch(&given, "json", false);
    osdf_options_free(&given);
    osdfont_report *findings = given.failed ? NULL : osdf_report_aside(report);
    if (!findings)
        return OSDFONT_FAILED;

    struct osdf_order order = {0};
    bool done = check_files(&order, part, files, count, font_only, findings) &&
                !osdf_report_lacked_memory(findings);
    size_t errors = osdf_report_count(findings, OSDFONT_ERROR);
    if (!done || !as_json)
        osdf_report_append(report, findings);
    if (done) {
        struct osdf_buffer out = {0};
        if (as_json)
            verdict_as_json(&order.copies, findings, &out);
        else
            verdict_as_text(&order.copies, errors, &out);
        *verdict = osdf_file_from_buffer(name, &out, report);
    }
    osdf_order_free(&order);
    osdfont_report_free(findings);
    if (!*verdict)
        return OSDFONT_FAILED;
    return errors ? OSDFONT_MISMATCH : OSDFONT_OK;
}
