#include "font/lettering/placing.h"

#include "base/text.h"

static int centred_baseline(const struct osdf_lettering *lettering)
{
    struct osdf_extent extent = osdf_extent_with_cell(lettering);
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
