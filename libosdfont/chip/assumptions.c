#include "chip/assumptions.h"

const struct osdf_assumption *osdf_assumption_at(const osdfont_part *part, size_t index)
{
    const struct osdf_assumption *const *lists[] = {part->family->rom_assumptions,
                                                    part->family->display_assumptions};
    for (size_t i = 0; i < OSDF_COUNT(lists); i++) {
        for (const struct osdf_assumption *const *item = lists[i]; *item; item++) {
            bool applies = !(*item)->only || (*item)->only == part->kind;
            if (applies && index-- == 0)
                return *item;
        }
    }
    return NULL;
}

const struct osdf_assumption *osdf_next_assumption(const struct osdf_assumptions *list,
                                                   size_t *cursor)
{
    const struct osdf_assumption *item;
    while ((item = osdf_assumption_at(list->part, (*cursor)++)))
        if ((item->topics & list->topics) &&
            (!list->is_in_play || list->is_in_play(item, list->context)))
            break;
    return item;
}

void osdf_put_assumptions(struct osdf_buffer *out, const struct osdf_assumptions *list)
{
    bool has_any = false;
    const struct osdf_assumption *item;
    for (size_t cursor = 0; (item = osdf_next_assumption(list, &cursor)); has_any = true) {
        osdf_printf(out, "  [A:%s] ", item->id);
        osdf_put_wrapped(out, item->text, 6);
    }
    if (!has_any)
        osdf_puts(out, "  none\n");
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
}
