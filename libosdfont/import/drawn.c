/* Sources that are drawn in the JSON itself. */
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "font/charset.h"
#include "font/palette.h"
#include "import/sources.h"

/* Names the glyph, or the picture of several cells that starts with it. */
static bool name_glyph(struct osdf_options *options, const struct osdf_target *target, int code)
{
    const char *name = osdf_option_string(options, "name", NULL);
    const char *size = osdf_option_string(options, "picture", "1x1");
    uint32_t columns, rows;
    if (options->failed)
        return false;
    if (!name)
        return !osdf_option(options, "picture") ||
               osdf_option_error(options, "picture", "a picture needs a \"name\"; add one");
    if (!osdf_parse_pair(size, &columns, &rows) || !columns || !rows)
        return osdf_option_error(options, "picture",
                                 "give its columns and rows of cells, as in 3x2");
    int last = code;
    for (uint64_t cell = 1; cell < (uint64_t)columns * rows; cell++) {
        last = osdf_next_code(target->bank, last);
        if (last > target->bank->last_code)
            return osdf_option_error(
                options, "picture",
                "a picture of this size passes the end of bank %s; start it at a lower code",
                target->bank->name);
    }
    struct osdf_slot *slot = &target->font->slots[target->bank_index][code];
    return osdf_name_slot(target, slot, name, (int)columns, (int)rows);
}

bool osdf_add_rows(struct osdf_options *options, const struct osdf_target *target)
{
    const struct osdf_bank *bank = target->bank;
    int code = osdf_option_int(options, "at", 0, 0xFFFF, OSDF_NO_CODE);
    struct osdf_cluster clusters[OSDF_MOST_SHARERS];
    int count = osdf_option_clusters(options, clusters);
    if (options->failed)
        return false;
    if (code == OSDF_NO_CODE)
        return osdf_error(options->at, "a drawn glyph needs its code; add \"at\"");
    struct osdf_glyph glyph;
    struct osdf_palette palette;
    if (!osdf_require_code(bank, code, osdf_option_place(options, "at")) ||
        !osdf_read_rows(osdf_option(options, "rows"), bank->width, bank->height, 1U << bank->planes,
                        &glyph, osdf_option_place(options, "rows")) ||
        !osdf_option_palette(options, bank, &palette))
        return false;
    osdf_font_adopt_palette(target, &palette);
    return osdf_define_clusters(target, code, &glyph, clusters, count) &&
           name_glyph(options, target, code);
}

static bool read_letter(const json_t *rows, int width, int height, struct osdf_shape *shape,
                        struct osdf_place at)
{
    struct osdf_glyph glyph;
    if (!osdf_read_rows(rows, width, height, 2, &glyph, at))
        return false;
    *shape = osdf_shape_of_glyph(&glyph, width, height, 1);
    shape->ascent = height;
    shape->advance = width;
    osdf_shape_trim(shape);
    return true;
}

/* Every glyph has the size of the first. Their baseline is their bottom edge. */
static bool read_letters(struct osdf_options *options, struct osdf_lettering *lettering)
{
    json_t *glyphs = osdf_option(options, "glyphs"), *rows;
    json_object_del(glyphs, "comment");
    json_object_del(glyphs, "$schema");
    const json_t *first = json_object_iter_value(json_object_iter(glyphs));
    size_t width = json_string_length(json_array_get(first, 0)), height = json_array_size(first);
    if (!width || width > OSDF_MAX_WIDTH || height > OSDF_MAX_HEIGHT)
        return osdf_option_error(options, "glyphs",
                                 "expected an object that maps characters to lists of rows, of at "
                                 "most %dx%d dots",
                                 OSDF_MAX_WIDTH, OSDF_MAX_HEIGHT);
    lettering->ascent = (int)height;
    const char *key;
    json_object_foreach (glyphs, key, rows) {
        struct osdf_place at = osdf_at_key(osdf_option_place(options, "glyphs"), key);
        struct osdf_cluster cluster;
        struct osdf_shape shape;
        if (!osdf_parse_cluster(key, &cluster))
            return osdf_error(at, "a key here is one character, or its number as U+XXXX");
        if (!read_letter(rows, (int)width, (int)height, &shape, at))
            return false;
        if (osdf_has_default_set(options) && (cluster.character > '~' || cluster.marks[0]))
            osdf_warn(osdf_at_rule(at, OSDF_RULE_NOT_IN_SET, -1),
                      "this glyph is left out, as the default set lacks it; give a \"charset\" or "
                      "\"text\" that has it");
        osdf_shape_embolden(&shape, lettering->bold);
        for (size_t i = 0; i < lettering->count; i++) {
            if (osdf_same_cluster(lettering->letters[i].cluster, cluster)) {
                lettering->letters[i].shape = shape;
                lettering->letters[i].is_found = true;
            }
        }
    }
    for (size_t i = 0; i < lettering->count; i++)
        osdf_supply_letter(&lettering->letters[i]);
    return osdf_drop_missing(lettering, options, "draw them");
}

bool osdf_add_drawn_typeface(struct osdf_options *options, const struct osdf_target *target)
{
    struct osdf_lettering lettering;
    bool ok = osdf_lettering_start(&lettering, NULL, options, target->bank) &&
              read_letters(options, &lettering) &&
              osdf_lettering_scale(&lettering, options, target->rounding) &&
              osdf_lettering_place(&lettering, options, target);
    free(lettering.letters);
    return ok;
}
