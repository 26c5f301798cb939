#include "screen/compile/pen.h"

#include <stdio.h>
#include <string.h>

#include "text/cells.h"

enum { NO_BREAK_SPACE = 0xA0 };

bool osdf_pen_put(struct osdf_pen *pen, struct osdf_content style, int code, struct osdf_place at)
{
    if (pen->column >= pen->columns)
        return osdf_error(at, "the line is too long; at this size the %s has %d columns",
                          pen->encoder->font->part->name, pen->columns);
    style.code = code;
    pen->line->cells[pen->column++] = style;
    return true;
}

static bool is_character(struct osdf_cluster cluster, uint32_t character)
{
    return osdf_same_cluster(cluster, osdf_cluster_of(character));
}

static int code_for(const struct osdf_pen *pen, int bank, struct osdf_cluster cluster)
{
    const struct osdf_display *display = pen->encoder->display;
    int code = osdf_find_cluster(pen->encoder->font, bank, cluster);
    if (code == OSDF_NO_CODE && display->mixes_banks)
        code = osdf_find_cluster(pen->encoder->font, !bank, cluster);
    if (code == OSDF_NO_CODE && is_character(cluster, NO_BREAK_SPACE))
        return code_for(pen, bank, osdf_cluster_of(' '));
    if (code == OSDF_NO_CODE && is_character(cluster, ' '))
        code = display->space_code ? display->space_code : pen->blank.code;
    return code;
}

static void note_guess(struct osdf_encoder *encoder, struct osdf_cluster cluster, int code,
                       struct osdf_place at)
{
    const osdfont_font *font = encoder->font;
    if (encoder->guessed_codes || cluster.character > '~' || is_character(cluster, ' ') ||
        osdf_slot_shows(&font->slots[0][code], cluster) ||
        osdf_slot_shows(&font->slots[1][code], cluster))
        return;
    encoder->guessed_codes = true;
    osdf_note(osdf_at_rule(at, "default-charset", -1),
              "the font does not say what its glyphs are, so text follows the default set, with %s "
              "at %02X; if that is wrong, give font JSON with the characters",
              osdf_cluster_name(cluster).text, (unsigned)code);
}

static bool put_cluster(struct osdf_pen *pen, struct osdf_content style,
                        struct osdf_cluster cluster, struct osdf_place at)
{
    int code = code_for(pen, style.bank, cluster);
    if (code == OSDF_NO_CODE)
        return osdf_error(
            at, "bank %s of the font has no %s; add it in font JSON, or give its \"code\"",
            pen->encoder->font->part->banks[style.bank]->name, osdf_cluster_name(cluster).text);
    note_guess(pen->encoder, cluster, code, at);
    return osdf_pen_put(pen, style, code, at);
}

static void note_direction(struct osdf_encoder *encoder, uint32_t character, struct osdf_place at)
{
    if (encoder->has_told_direction || !osdf_runs_right_to_left(character))
        return;
    encoder->has_told_direction = true;
    osdf_note(osdf_at_rule(at, "direction", -1),
              "\"text\" is laid out from the left as it is typed; to have it turned and its forms "
              "chosen, make it a \"string\"");
}

bool osdf_pen_put_text(struct osdf_pen *pen, struct osdf_content style, const char *text,
                       struct osdf_place at)
{
    while (*text) {
        const char *after_base = text;
        struct osdf_cluster base = osdf_cluster_of((uint32_t)osdf_utf8_next(&after_base)), cluster;
        bool is_whole = osdf_next_cluster(&text, &cluster);
        /* A font may instead have a cell for each mark. */
        const char *mark = after_base;
        bool is_in_parts =
            text != after_base &&
            code_for(pen, style.bank, osdf_cluster_of((uint32_t)osdf_utf8_next(&mark))) !=
                OSDF_NO_CODE;
        if (!is_whole || (is_in_parts && code_for(pen, style.bank, cluster) == OSDF_NO_CODE)) {
            cluster = base;
            text = after_base;
        }
        note_direction(pen->encoder, cluster.character, at);
        if (!put_cluster(pen, style, cluster, at))
            return false;
    }
    return true;
}

static bool put_named(struct osdf_pen *pen, struct osdf_content style, struct osdf_span name,
                      struct osdf_place at)
{
    const osdfont_font *font = pen->encoder->font;
    struct osdf_found found = osdf_find_row_named(font, name);
    if (found.code == OSDF_NO_CODE ||
        (found.bank != style.bank && !pen->encoder->display->mixes_banks))
        return osdf_error(at,
                          "bank %s of the font has no glyph or picture of one row named {%.*s}; "
                          "name one so in font JSON",
                          font->part->banks[style.bank]->name, (int)osdf_span_size(name),
                          name.start);
    for (int i = 0, code = found.code; i < font->slots[found.bank][found.code].columns; i++) {
        if (!osdf_pen_put(pen, style, code, at))
            return false;
        code = osdf_next_code(font->part->banks[found.bank], code);
    }
    return true;
}

static bool refuse_id(const struct osdf_table *table, const char *id, struct osdf_place at)
{
    const char *nearest = osdf_string_id(table, 0);
    for (size_t string = 1; string < table->string_count; string++)
        if (osdf_distance(id, osdf_string_id(table, string)) < osdf_distance(id, nearest))
            nearest = osdf_string_id(table, string);
    return osdf_error(at, "the table has no string \"%.64s\"; did you mean \"%.64s\"?", id,
                      nearest);
}

bool osdf_pen_put_string(struct osdf_pen *pen, struct osdf_content style, const char *id,
                         struct osdf_place at)
{
    const struct osdf_table *table = pen->encoder->table;
    size_t string, language = pen->encoder->language;
    if (!table)
        return osdf_error(at, "the screen has no table; name one with \"strings\"");
    if (!osdf_find_string(table, id, &string))
        return refuse_id(table, id, at);
    size_t used = strlen(at.where);
    snprintf(at.where + used, sizeof at.where - used, " (%s)", osdf_language_name(table, language));
    struct osdf_text_cells cells;
    bool ok = osdf_cells_of(table, string, language, &cells, at.report);
    int start = pen->column;
    for (size_t i = 0; ok && i < cells.count; i++)
        ok = osdf_is_named_cell(&cells.items[i])
                 ? put_named(pen, style, cells.items[i].name, at)
                 : put_cluster(pen, style, cells.items[i].cluster, at);
    int max = osdf_string_at(table, string)->max;
    if (ok && max != OSDF_NO_LIMIT && pen->column - start > max)
        osdf_warn(osdf_at_rule(at, "too-long", -1),
                  "%.64s has %d cells, but room for %d; shorten it in the table", id,
                  pen->column - start, max);
    return ok;
}
