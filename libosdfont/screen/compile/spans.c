#include "screen/compile/spans.h"

#include "base/number.h"
#include "chip/parts.h"
#include "screen/compile/pen.h"

enum { EXTRA_BANK = 1, WHITE = PIN_RGB | PIN_OUT1 };

struct osdf_found osdf_option_glyph(const osdfont_font *font, struct osdf_options *options,
                                    const char *key)
{
    const char *name = osdf_option_string(options, key, ""), *nearest = NULL;
    struct osdf_found found = osdf_find_name(font, name);
    if (found.code != OSDF_NO_CODE || options->failed)
        return found;
    for (int i = 0; i < osdf_bank_count(font->part) * OSDF_MAX_CODES; i++) {
        const char *other = font->slots[i / OSDF_MAX_CODES][i % OSDF_MAX_CODES].name;
        if (*other && (!nearest || osdf_distance(name, other) < osdf_distance(name, nearest)))
            nearest = other;
    }
    if (nearest)
        osdf_option_report(options, key, "the font has no glyph \"%.64s\"; did you mean \"%s\"?",
                           name, nearest);
    else
        osdf_option_report(options, key,
                           "the font names no glyph; name \"%.64s\" in font JSON, or give its code",
                           name);
    return found;
}

static void refuse_in_mode(const struct osdf_pen *pen, struct osdf_options *options,
                           const char *key)
{
    const struct osdf_mode *mode = pen->line->mode;
    struct osdf_buffer keys = {0};
    if (mode->colors)
        osdf_list_item(&keys, "color");
    if (mode->backgrounds)
        osdf_list_item(&keys, "background");
    for (size_t i = 0; i < OSDF_COUNT(osdf_attribute_names); i++)
        if (mode->attributes >> i & 1)
            osdf_list_item(&keys, "%s", osdf_attribute_names[i]);
    if (mode->has_extra_font)
        osdf_list_item(&keys, "extra");
    osdf_option_report(options, key, "a character of the %s in %s mode has no %s; it can have: %s",
                       pen->encoder->font->part->name, mode->name, key, osdf_buffer_text(&keys));
    osdf_buffer_free(&keys);
}

static osdf_pins read_color(const struct osdf_pen *pen, struct osdf_options *options,
                            const char *key, const struct osdf_colors *colors, osdf_pins inherited)
{
    if (colors)
        return osdf_option_color(pen->encoder, options, key, colors, inherited);
    if (osdf_option(options, key))
        refuse_in_mode(pen, options, key);
    return 0;
}

static int read_extra_code(const struct osdf_pen *pen, struct osdf_options *options)
{
    const osdfont_font *font = pen->encoder->font;
    const char *text = json_string_value(osdf_option(options, "extra"));
    uint32_t number;
    if (!text || osdf_parse_number(osdf_span_of(text), 10, &number))
        return osdf_option_int(options, "extra", 0, font->part->banks[EXTRA_BANK]->last_code, 0);
    struct osdf_found found = osdf_option_glyph(font, options, "extra");
    if (found.code != OSDF_NO_CODE && found.bank != EXTRA_BANK)
        osdf_option_report(options, "extra", "this glyph is not in bank extra; name one that is");
    return options->failed ? 0 : found.code;
}

static void read_style(const struct osdf_pen *pen, struct osdf_options *options,
                       struct osdf_content *style)
{
    const struct osdf_mode *mode = pen->line->mode;
    style->color = read_color(pen, options, "color", mode->colors, style->color);
    style->background =
        read_color(pen, options, "background", mode->backgrounds, style->background);
    if (mode->colors && !style->color && !pen->encoder->top.failed)
        osdf_option_report(options, "color", "text needs a colour; give one of %s",
                           mode->colors->names);
    for (size_t i = 0; i < OSDF_COUNT(osdf_attribute_names); i++) {
        bool is_on =
            osdf_option_switch(options, osdf_attribute_names[i], style->attributes >> i & 1);
        if (is_on && !(mode->attributes >> i & 1))
            refuse_in_mode(pen, options, osdf_attribute_names[i]);
        style->attributes = (style->attributes & ~(1U << i)) | (unsigned)is_on << i;
    }
    if (osdf_option(options, "extra") && !mode->has_extra_font)
        refuse_in_mode(pen, options, "extra");
    else if (osdf_option(options, "extra"))
        style->extra_code = read_extra_code(pen, options);
    if (osdf_option(options, "bank") && !pen->encoder->display->mixes_banks)
        osdf_option_report(options, "bank",
                           "on the %s the line's mode chooses the bank; remove this",
                           pen->encoder->font->part->name);
    else if (osdf_option(options, "bank"))
        style->bank = osdf_option_bank(options, pen->encoder->font->part);
}

/* `row` is -1 for a glyph that must have only one. */
static bool put_glyph(struct osdf_pen *pen, struct osdf_content style, struct osdf_options *options,
                      const char *key, int row)
{
    const osdfont_font *font = pen->encoder->font;
    const struct osdf_mode *mode = pen->line->mode;
    struct osdf_found found = osdf_option_glyph(font, options, key);
    if (found.code == OSDF_NO_CODE)
        return false;
    const struct osdf_bank *bank = font->part->banks[found.bank];
    const struct osdf_slot *slot = &font->slots[found.bank][found.code];
    bool is_extra = mode->has_extra_font && found.bank == EXTRA_BANK;
    if (found.bank != mode->bank && !is_extra && !pen->encoder->display->mixes_banks)
        return osdf_option_error(options, key,
                                 "this glyph is in bank %s, which %s mode does not show; change "
                                 "the line's \"mode\"",
                                 bank->name, mode->name);
    if (row < 0 ? slot->rows > 1 : row >= slot->rows)
        return osdf_option_error(options, key,
                                 "this glyph is %d rows high; give a \"row\" from 0 to %d, or make "
                                 "it a line's \"logo\"",
                                 slot->rows, slot->rows - 1);
    int code = found.code, first = OSDF_MAX(row, 0) * slot->columns;
    for (int i = 0; i < first + slot->columns; i++, code = osdf_next_code(bank, code)) {
        if (code > bank->last_code)
            return osdf_option_error(options, key, "this glyph runs past its bank; move it");
        if (is_extra)
            style.extra_code = code;
        if (i >= first && !osdf_pen_put(pen, style, is_extra ? pen->blank.code : code,
                                        osdf_option_place(options, key)))
            return false;
    }
    return true;
}

static bool put_code(struct osdf_pen *pen, struct osdf_content style, struct osdf_options *options)
{
    const osdfont_part *part = pen->encoder->font->part;
    int code = osdf_option_int(options, "code", 0, UINT16_MAX, 0);
    struct osdf_place at = osdf_option_place(options, "code");
    bool is_of_other_bank = pen->encoder->display->mixes_banks && code <= part->banks[1]->last_code;
    return !options->failed &&
           (is_of_other_bank || osdf_require_code(part->banks[style.bank], code, at)) &&
           osdf_pen_put(pen, style, code, at);
}

static bool pad(struct osdf_pen *pen, struct osdf_content style, int end, struct osdf_place at)
{
    bool ok = true;
    while (ok && pen->column < end)
        ok = osdf_pen_put_text(pen, style, " ", at);
    return ok;
}

static bool put_span(struct osdf_pen *pen, struct osdf_content style, json_t *span,
                     struct osdf_place at)
{
    if (json_is_string(span))
        return osdf_pen_put_text(pen, style, json_string_value(span), at);
    if (!json_is_object(span))
        return osdf_error(at, "expected a string in quotes, or a span in { }");
    struct osdf_options options;
    if (!osdf_options_from_json(
            &options, span, "text string glyph row code repeat column width " OSDF_STYLE_KEYS, at))
        return false;
    bool has_glyph = osdf_option(&options, "glyph"), has_code = osdf_option(&options, "code");
    const char *text = osdf_option_string(&options, "text", NULL);
    const char *id = osdf_option_string(&options, "string", NULL);
    if (!options.failed && (text != NULL) + (id != NULL) + has_glyph + has_code != 1)
        return osdf_error(
            at, "a span needs exactly one of \"text\", \"string\", \"glyph\" and \"code\"");
    if (!has_glyph && osdf_option(&options, "row"))
        osdf_option_report(&options, "row", "only a \"glyph\" has rows; remove this");
    read_style(pen, &options, &style);
    pen->column = osdf_option_int(&options, "column", pen->column, pen->columns - 1, pen->column);
    int end = pen->column + osdf_option_int(&options, "width", 1, pen->columns - pen->column, 0);
    int repeat = osdf_option_int(&options, "repeat", 0, pen->columns, 1);
    int row = osdf_option_int(&options, "row", 0, OSDF_MAX_CODES, -1);
    bool ok = !options.failed;
    while (ok && repeat--) {
        if (text)
            ok = osdf_pen_put_text(pen, style, text, osdf_option_place(&options, "text"));
        else if (id)
            ok = osdf_pen_put_string(pen, style, id, osdf_option_place(&options, "string"));
        else
            ok = has_glyph ? put_glyph(pen, style, &options, "glyph", row)
                           : put_code(pen, style, &options);
    }
    return ok && pad(pen, style, end, at);
}

static bool start_blank(struct osdf_pen *pen)
{
    const osdfont_font *font = pen->encoder->font;
    const struct osdf_mode *mode = pen->line->mode;
    pen->blank = (struct osdf_content){
        .bank = mode->bank, .code = pen->encoder->display->blank_code, .extra_code = OSDF_NO_CODE};
    if (font->part->banks[mode->bank]->blank_code != OSDF_NO_CODE)
        pen->blank.code = osdf_find_blank(font, mode->bank);
    if (mode->has_extra_font)
        pen->blank.extra_code = osdf_find_blank(font, EXTRA_BANK);
    bool lacks_extra = mode->has_extra_font && pen->blank.extra_code == OSDF_NO_CODE;
    if (pen->blank.code == OSDF_NO_CODE || lacks_extra)
        return osdf_error(pen->line->at,
                          "bank %s of the font has no blank glyph for the empty cells; clear one",
                          font->part->banks[lacks_extra ? EXTRA_BANK : mode->bank]->name);
    for (int i = 0; i < OSDF_MOST_COLUMNS; i++)
        pen->line->cells[i] = pen->blank;
    return true;
}

bool osdf_read_spans(struct osdf_encoder *encoder, struct osdf_options *options, int logo_row,
                     struct osdf_line *line)
{
    int columns = encoder->display->columns;
    struct osdf_pen pen = {encoder, line,
                           .columns = line->size->skips_columns ? columns * 2 / 3 : columns};
    if (!start_blank(&pen))
        return false;
    struct osdf_content style = pen.blank;
    style.color = WHITE;
    read_style(&pen, options, &style);
    pen.column = osdf_option_int(options, "column", 0, pen.columns - 1, 0);
    int end = pen.column + osdf_option_int(options, "width", 1, pen.columns - pen.column, 0);
    json_t *text = osdf_option(options, "text");
    struct osdf_place at = osdf_option_place(options, "text");
    bool ok = !options->failed && !encoder->top.failed;
    if (ok && osdf_option(options, "logo"))
        ok = put_glyph(&pen, style, options, "logo", logo_row);
    if (ok && text && !json_is_array(text))
        ok = put_span(&pen, style, text, at);
    for (size_t i = 0; ok && i < json_array_size(text); i++)
        ok = put_span(&pen, style, json_array_get(text, i), osdf_at_index(at, i));
    return ok && pad(&pen, style, end, at) && !encoder->top.failed;
}
