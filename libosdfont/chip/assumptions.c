#include "chip/assumptions.h"

#include <stdio.h>

#include "chip/part_file/part_file.h"

enum { INDENT = 6 };

static bool applies(const struct osdf_assumption *assumption, const osdfont_part *part)
{
    bool is_moot = assumption->facts == OSDF_FACT_FLOPPY && !osdf_has_product_name(part);
    return !is_moot && (!assumption->only || assumption->only == part->kind);
}

const struct osdf_assumption *osdf_assumption_at(const osdfont_part *part, size_t index)
{
    const struct osdf_assumption *const *lists[] = {part->family->rom_assumptions,
                                                    part->family->display_assumptions};
    for (size_t i = 0; i < OSDF_COUNT(lists); i++) {
        for (const struct osdf_assumption *const *item = lists[i]; *item; item++) {
            if (applies(*item, part) && index-- == 0)
                return *item;
        }
    }
    return NULL;
}

const char *osdf_confirmation_of(const osdfont_part *part, const struct osdf_assumption *assumption)
{
    return part->file ? json_string_value(json_object_get(part->file->confirmed, assumption->id))
                      : NULL;
}

enum osdf_standing osdf_standing_of(const osdfont_part *part,
                                    const struct osdf_assumption *assumption)
{
    if (part->file && (part->file->changed_facts & assumption->facts))
        return OSDF_OVERRULED;
    return osdf_confirmation_of(part, assumption) ? OSDF_CONFIRMED : OSDF_OPEN;
}

struct osdf_citation osdf_cite(const osdfont_part *part, enum osdf_fact fact)
{
    struct osdf_citation citation = {0};
    const struct osdf_assumption *item;
    for (size_t i = 0; (item = osdf_assumption_at(part, i)); i++)
        if (item->facts == fact && osdf_standing_of(part, item) == OSDF_OPEN)
            snprintf(citation.text, sizeof citation.text, " [A:%s]", item->id);
    return citation;
}

void osdf_put_settlement(struct osdf_buffer *out, const osdfont_part *part,
                         const struct osdf_assumption *assumption)
{
    const char *note = osdf_confirmation_of(part, assumption);
    bool is_overruled = osdf_standing_of(part, assumption) == OSDF_OVERRULED;
    osdf_printf(out, "%s%s", is_overruled ? "overruled" : "confirmed", note ? ": " : "");
    osdf_put_printable(out, note ? note : "");
}

static const struct osdf_assumption *next_of(const struct osdf_assumptions *list, bool is_open,
                                             size_t *cursor)
{
    const struct osdf_assumption *item;
    while ((item = osdf_assumption_at(list->part, (*cursor)++)))
        if ((item->topics & list->topics) &&
            (osdf_standing_of(list->part, item) == OSDF_OPEN) == is_open &&
            (!list->is_in_play || list->is_in_play(item, list->context)))
            break;
    return item;
}

const struct osdf_assumption *osdf_next_assumption(const struct osdf_assumptions *list,
                                                   size_t *cursor)
{
    return next_of(list, true, cursor);
}

const struct osdf_assumption *osdf_next_settled(const struct osdf_assumptions *list, size_t *cursor)
{
    return next_of(list, false, cursor);
}

static void put_settled(struct osdf_buffer *out, const struct osdf_assumptions *list)
{
    const char *heading = "Settled by the part file:\n";
    const struct osdf_assumption *item;
    for (size_t cursor = 0; (item = osdf_next_settled(list, &cursor)); heading = "") {
        osdf_printf(out, "%s  %s is ", heading, item->id);
        osdf_put_settlement(out, list->part, item);
        osdf_putc(out, '\n');
    }
}

static void settled_as_json(struct osdf_json *json, const struct osdf_assumptions *list)
{
    const struct osdf_assumption *item;
    osdf_json_open(json, "overruled", '[');
    for (size_t cursor = 0; (item = osdf_next_settled(list, &cursor));)
        if (osdf_standing_of(list->part, item) == OSDF_OVERRULED)
            osdf_json_string(json, NULL, item->id);
    osdf_json_close(json, ']');
    osdf_json_open(json, "confirmed", '{');
    for (size_t cursor = 0; (item = osdf_next_settled(list, &cursor));)
        if (osdf_confirmation_of(list->part, item))
            osdf_json_string(json, item->id, osdf_confirmation_of(list->part, item));
    osdf_json_close(json, '}');
}

void osdf_put_assumptions(struct osdf_buffer *out, const struct osdf_assumptions *list)
{
    bool has_any = false;
    const struct osdf_assumption *item;
    for (size_t cursor = 0; (item = osdf_next_assumption(list, &cursor)); has_any = true) {
        osdf_printf(out, "  [A:%s] ", item->id);
        osdf_put_wrapped(out, item->text, INDENT);
        if (list->tells_how_to_settle) {
            osdf_printf(out, "%*sTo settle it: ", INDENT, "");
            osdf_put_wrapped(out, item->settled_by, INDENT);
        }
    }
    if (!has_any)
        osdf_puts(out, "  none\n");
    put_settled(out, list);
}

void osdf_json_assumptions(struct osdf_json *json, const struct osdf_assumptions *list)
{
    const struct osdf_assumption *item;
    osdf_json_open(json, "assumptions", '[');
    for (size_t cursor = 0; (item = osdf_next_assumption(list, &cursor));)
        osdf_json_string(json, NULL, item->id);
    osdf_json_close(json, ']');
    osdf_json_open(json, "assumption_texts", '{');
    for (size_t cursor = 0; (item = osdf_next_assumption(list, &cursor));)
        osdf_json_string(json, item->id, item->text);
    osdf_json_close(json, '}');
    if (list->tells_how_to_settle) {
        osdf_json_open(json, "settled_by", '{');
        for (size_t cursor = 0; (item = osdf_next_assumption(list, &cursor));)
            osdf_json_string(json, item->id, item->settled_by);
        osdf_json_close(json, '}');
    }
    if (list->part->file)
        settled_as_json(json, list);
}
