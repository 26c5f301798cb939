#include "font/typeface/lettering.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "font/charset.h"

enum { LARGEST_SCALE = 8 };

bool osdf_lettering_start(struct osdf_lettering *lettering, struct osdf_options *options,
                          const struct osdf_bank *bank)
{
    *lettering = (struct osdf_lettering){
        .margin = osdf_option_int(options, "margin", 0, (bank->width - 3) / 2, 0),
        .bold = osdf_option_int(options, "bold", 0, 3, 0),
        .baseline = osdf_option_int(options, "baseline", 0, 2 * bank->height, -1),
    };
    lettering->room_width = bank->width - 2 * lettering->margin;
    lettering->room_height = bank->height - 2 * lettering->margin;
    struct osdf_charset set;
    if (!osdf_charset_read(options, bank, &set) || !osdf_charset_assign(options, bank, &set))
        return false;
    lettering->letters = osdf_allocate(set.count, sizeof *lettering->letters, options->at.report);
    if (!lettering->letters)
        return false;
    lettering->count = lettering->own_count = set.count;
    for (size_t i = 0; i < set.count; i++) {
        lettering->letters[i].character = set.items[i].character;
        lettering->letters[i].code = set.items[i].code;
    }
    return true;
}

static bool has_letter(const struct osdf_lettering *lettering, uint32_t character)
{
    for (size_t i = 0; i < lettering->count; i++)
        if (lettering->letters[i].character == character)
            return true;
    return false;
}

bool osdf_lettering_join(struct osdf_lettering *lettering, const json_t *companions,
                         const struct osdf_bank *bank, osdfont_report *report)
{
    if (!json_array_size(companions))
        return true;
    struct osdf_letter *letters = realloc(lettering->letters, OSDF_MOST_LETTERS * sizeof *letters);
    if (!letters)
        return osdf_no_memory(report);
    lettering->letters = letters;
    for (size_t i = 0; i < json_array_size(companions); i++) {
        /* A companion's mistakes are reported when its own turn comes. */
        struct osdf_options options;
        struct osdf_charset set;
        if (!osdf_options_from_json(&options, json_array_get(companions, i), NULL,
                                    osdf_at(NULL, NULL)) ||
            !osdf_charset_read(&options, bank, &set))
            continue;
        for (size_t j = 0; j < set.count && lettering->count < OSDF_MOST_LETTERS; j++)
            if (!has_letter(lettering, set.items[j].character))
                letters[lettering->count++] =
                    (struct osdf_letter){.character = set.items[j].character, .code = OSDF_NO_CODE};
    }
    return true;
}

struct osdf_extent osdf_lettering_extent(const struct osdf_lettering *lettering)
{
    struct osdf_extent extent = {INT_MIN, INT_MIN, 0};
    for (size_t i = 0; i < lettering->count; i++) {
        const struct osdf_shape *shape = &lettering->letters[i].shape;
        if (!shape->width)
            continue;
        extent.ascent = OSDF_MAX(extent.ascent, shape->ascent);
        extent.descent = OSDF_MAX(extent.descent, shape->height - shape->ascent);
        extent.width = OSDF_MAX(extent.width, shape->width);
    }
    return extent.width ? extent : (struct osdf_extent){0};
}

/* A bitmap font's own cell, so that every choice of its characters shares one baseline. */
static struct osdf_extent extent_with_cell(const struct osdf_lettering *lettering)
{
    struct osdf_extent extent = osdf_lettering_extent(lettering);
    if (lettering->ascent + lettering->descent > 0) {
        extent.ascent = OSDF_MAX(extent.ascent, lettering->ascent);
        extent.descent = OSDF_MAX(extent.descent, lettering->descent);
    }
    return extent;
}

bool osdf_lettering_scale(struct osdf_lettering *lettering, struct osdf_options *options,
                          bool rounding)
{
    const char *text = json_string_value(osdf_option(options, "scale"));
    int scale = 1;
    if (text && strcmp(text, "auto") == 0) {
        struct osdf_extent extent = extent_with_cell(lettering);
        while (scale < LARGEST_SCALE && (scale + 1) * extent.width <= lettering->room_width &&
               (scale + 1) * (extent.ascent + extent.descent) <= lettering->room_height)
            scale++;
    } else {
        scale = osdf_option_int(options, "scale", 1, LARGEST_SCALE, 1);
    }
    for (size_t i = 0; i < lettering->count; i++)
        osdf_shape_scale(&lettering->letters[i].shape, scale, rounding);
    lettering->ascent *= scale;
    lettering->descent *= scale;
    return !options->failed;
}

static int centred_baseline(const struct osdf_lettering *lettering)
{
    struct osdf_extent extent = extent_with_cell(lettering);
    if (extent.ascent + extent.descent > lettering->room_height)
        extent = osdf_lettering_extent(lettering);
    int spare = lettering->room_height - extent.ascent - extent.descent;
    return lettering->margin + spare / 2 + extent.ascent;
}

/* The advance that all letters of the first face share, or 0. */
static int common_advance(const struct osdf_lettering *lettering)
{
    int advance = 0;
    for (size_t i = 0; i < lettering->count; i++) {
        const struct osdf_letter *letter = &lettering->letters[i];
        if (!letter->shape.width || letter->face || letter->narrowed)
            continue;
        if (advance && letter->shape.advance != advance)
            return 0;
        advance = letter->shape.advance;
    }
    return advance;
}

/* A monospaced font keeps its designer's side bearings; any other letter is centred. */
static int left_column(const struct osdf_lettering *lettering, const struct osdf_letter *letter,
                       int advance)
{
    int spare = lettering->room_width - letter->shape.width;
    if (!advance || letter->face || letter->narrowed || spare < 0)
        return lettering->margin + spare / 2;
    int left = (lettering->room_width - advance) / 2 + letter->shape.left;
    int free_columns = OSDF_MIN(lettering->free_columns, spare), free_left = free_columns / 2;
    int most_left = spare - (free_columns - free_left);
    return lettering->margin + OSDF_MAX(free_left, OSDF_MIN(left, most_left));
}

static void list_overhang(const struct osdf_lettering *lettering, const struct osdf_letter *letter,
                          int left, struct osdf_buffer *list)
{
    static const char *const EDGES[] = {"top", "bottom", "left", "right"};
    int top = lettering->baseline - letter->shape.ascent - lettering->margin;
    left -= lettering->margin;
    int overhangs[] = {-top, top + letter->shape.height - lettering->room_height, -left,
                       left + letter->shape.width - lettering->room_width};
    bool named = false;
    for (size_t edge = 0; letter->shape.width && edge < OSDF_COUNT(EDGES); edge++) {
        if (overhangs[edge] <= 0)
            continue;
        if (!named)
            osdf_list_item(list, "%s", osdf_character_name(letter->character).text);
        osdf_printf(list, "%s %s by %d", named ? " and" : "", EDGES[edge], overhangs[edge]);
        named = true;
    }
}

static struct osdf_glyph draw(const struct osdf_lettering *lettering,
                              const struct osdf_letter *letter, int left,
                              const struct osdf_bank *bank)
{
    struct osdf_glyph glyph = {0};
    int top = lettering->baseline - letter->shape.ascent, margin = lettering->margin;
    for (int y = margin; y < bank->height - margin; y++)
        for (int x = margin; x < bank->width - margin; x++)
            if (osdf_is_full_block(letter) || osdf_shape_dot(&letter->shape, x - left, y - top))
                osdf_light_dot(&glyph, x, y, osdf_ink_value(bank));
    return glyph;
}

static bool is_invisible(uint32_t character)
{
    return character == ' ' || character == 0xA0 || character == 0xAD || character == 0x3000 ||
           (character >= 0x2000 && character <= 0x200F);
}

static void warn_of_lost_letters(const struct osdf_lettering *lettering,
                                 const struct osdf_target *target)
{
    const struct osdf_slot *slots = target->font->slots[target->bank_index];
    struct osdf_buffer blank = {0}, same = {0};
    for (size_t i = 0; i < lettering->own_count; i++) {
        const struct osdf_slot *slot = &slots[lettering->letters[i].code];
        if (is_invisible(slot->character))
            continue;
        if (osdf_glyph_is_blank(&slot->glyph)) {
            osdf_list_item(&blank, "%s", osdf_character_name(slot->character).text);
            continue;
        }
        for (size_t j = 0; j < i; j++) {
            const struct osdf_slot *other = &slots[lettering->letters[j].code];
            if (other->character != slot->character && !is_invisible(other->character) &&
                osdf_glyph_equal(&other->glyph, &slot->glyph)) {
                osdf_list_item(&same, "%s and %s", osdf_character_name(other->character).text,
                               osdf_character_name(slot->character).text);
                break;
            }
        }
    }
    if (blank.size)
        osdf_warn(osdf_at_rule(target->at, "no-dots", -1),
                  "these come out with no dots: %s; try another size, hinting or threshold",
                  blank.data);
    if (same.size)
        osdf_warn(osdf_at_rule(target->at, "same-dots", -1),
                  "these come out as the same dots: %s; try another size, hinting or font, or "
                  "redraw one",
                  same.data);
    osdf_buffer_free(&blank);
    osdf_buffer_free(&same);
}

bool osdf_lettering_place(struct osdf_lettering *lettering, struct osdf_options *options,
                          const struct osdf_target *target)
{
    const struct osdf_bank *bank = target->bank;
    bool crop = osdf_option_switch(options, "crop", false);
    if (lettering->baseline < 0)
        lettering->baseline = centred_baseline(lettering);
    int advance = common_advance(lettering);
    struct osdf_buffer overhanging = {0};
    for (size_t i = 0; i < lettering->own_count; i++) {
        const struct osdf_letter *letter = &lettering->letters[i];
        list_overhang(lettering, letter, left_column(lettering, letter, advance), &overhanging);
        crop &= osdf_shape_is_kept(&letter->shape);
    }
    bool ok = !options->failed && (!overhanging.failed || osdf_no_memory(target->at.report));
    if (ok && overhanging.size && crop)
        osdf_warn(osdf_at_rule(target->at, "cropped", -1), "cropped to the cell: %s",
                  overhanging.data);
    else if (ok && overhanging.size)
        ok = osdf_error(
            target->at,
            "these glyphs pass the edge of the %dx%d cell%s: %s; choose a smaller font, size or "
            "width, move the baseline, or give --crop",
            bank->width, bank->height, lettering->margin ? " less its margin" : "",
            overhanging.data);
    osdf_buffer_free(&overhanging);

    for (size_t i = 0; ok && i < lettering->own_count; i++) {
        const struct osdf_letter *letter = &lettering->letters[i];
        struct osdf_glyph glyph =
            draw(lettering, letter, left_column(lettering, letter, advance), bank);
        ok = osdf_define(target, letter->code, &glyph, letter->character) != NULL;
    }
    if (ok)
        warn_of_lost_letters(lettering, target);
    return ok;
}
