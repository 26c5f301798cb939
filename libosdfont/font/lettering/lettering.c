#include "font/lettering/lettering.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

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

struct osdf_extent osdf_extent_with_cell(const struct osdf_lettering *lettering)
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
        struct osdf_extent extent = osdf_extent_with_cell(lettering);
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
