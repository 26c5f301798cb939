#include "font/typeface/source.h"

#include <stdlib.h>

#include "font/lettering/missing.h"
#include "font/lettering/placing.h"
#include "font/typeface/findings.h"

void osdf_typeface_group_free(struct osdf_typeface_group *group)
{
    free(group->fitted.lettering.letters);
    *group = (struct osdf_typeface_group){.sources = group->sources};
}

static void want(struct osdf_lettering *wanted, uint32_t character)
{
    wanted->letters[wanted->count++] =
        (struct osdf_letter){.character = character, .code = OSDF_NO_CODE};
}

static void want_group(struct osdf_lettering *wanted, const json_t *sources,
                       const struct osdf_bank *bank)
{
    for (size_t i = 0; i < json_array_size(sources); i++) {
        /* A source's mistakes are reported when its own turn comes. */
        struct osdf_options options;
        struct osdf_charset set;
        if (!osdf_options_from_json(&options, json_array_get(sources, i), NULL,
                                    osdf_at(NULL, NULL)) ||
            !osdf_charset_read(&options, bank, &set))
            continue;
        for (size_t j = 0; j < set.count && wanted->count < OSDF_MOST_LETTERS; j++)
            if (!osdf_find_letter(wanted, set.items[j].character))
                want(wanted, set.items[j].character);
    }
}

/* A letter that is asked for twice counts twice in the fit, so that fit is the source's own. */
static bool has_repeats(const struct osdf_lettering *own)
{
    for (size_t i = 0; i < own->count; i++)
        if (osdf_find_letter(own, own->letters[i].character) != &own->letters[i])
            return true;
    return false;
}

static bool fit_group(struct osdf_typeface_group *group, struct osdf_font_input input,
                      const struct osdf_lettering *own, struct osdf_options *options,
                      const struct osdf_target *target)
{
    osdf_typeface_group_free(group);
    struct osdf_lettering *wanted = &group->fitted.lettering;
    size_t capacity = json_array_size(group->sources) > 1 ? OSDF_MOST_LETTERS : own->count;
    if (!osdf_lettering_like(own, capacity, wanted, target->at.report))
        return false;
    for (size_t i = 0; i < own->count; i++)
        want(wanted, own->letters[i].character);
    if (json_array_size(group->sources) > 1)
        want_group(wanted, group->sources, target->bank);
    group->is_fitted = wanted->count < OSDF_MOST_LETTERS && !has_repeats(own);
    return osdf_fit_font(input, options, target, &group->fitted);
}

static bool refuse_default_set(const struct osdf_fitted *fitted, struct osdf_place at)
{
    if (!*fitted->own_characters)
        return osdf_error(at, "the font has no character of the default set; say what its numbers "
                              "mean with --encoding, or use another font");
    return osdf_error(at,
                      "the font has no character of the default set; ask for some that it has with "
                      "--text or --charset, such as --charset %s",
                      fitted->own_characters);
}

/* Makes `placed` the source's own letters as they were fitted, followed by all those of the fit. */
static bool gather(const struct osdf_fitted *fitted, const struct osdf_lettering *own,
                   struct osdf_options *options, struct osdf_lettering *placed)
{
    const struct osdf_lettering *all = &fitted->lettering;
    if (!osdf_lettering_like(all, own->count + all->count, placed, options->at.report))
        return false;
    for (size_t i = 0; i < own->count; i++) {
        const struct osdf_letter *found = osdf_find_letter(all, own->letters[i].character);
        struct osdf_letter *letter = &placed->letters[placed->count++];
        *letter = found ? *found : own->letters[i];
        letter->code = own->letters[i].code;
        letter->is_optional = own->letters[i].is_optional;
    }
    if (!own->is_set_given && !osdf_has_any_letter(placed))
        return refuse_default_set(fitted, options->at);
    if (!osdf_drop_missing(placed, options, "name a --fallback font"))
        return false;
    for (size_t i = 0; i < all->count; i++)
        placed->letters[placed->count++] = all->letters[i];
    return true;
}

static bool place(const struct osdf_fitted *fitted, const struct osdf_lettering *own,
                  struct osdf_options *options, const struct osdf_target *target)
{
    struct osdf_lettering placed;
    bool ok =
        gather(fitted, own, options, &placed) && osdf_lettering_place(&placed, options, target);
    if (ok)
        osdf_report_fit(fitted, &placed, target);
    free(placed.letters);
    return ok;
}

static bool add_alone(struct osdf_font_input input, const struct osdf_charset *set,
                      struct osdf_options *options, const struct osdf_target *target)
{
    struct osdf_lettering own;
    struct osdf_typeface_group group = {0};
    bool ok = osdf_lettering_start(&own, set, options, target->bank) &&
              fit_group(&group, input, &own, options, target) &&
              place(&group.fitted, &own, options, target);
    osdf_typeface_group_free(&group);
    free(own.letters);
    return ok;
}

bool osdf_add_typeface(const osdfont_file *file, struct osdf_options *options,
                       const struct osdf_target *target)
{
    return add_alone((struct osdf_font_input){.file = file}, NULL, options, target);
}

bool osdf_add_bitmap_font(const struct osdf_bitmap_font *font, struct osdf_options *options,
                          const struct osdf_target *target)
{
    return osdf_add_bitmap_font_as(font, NULL, options, target);
}

bool osdf_add_bitmap_font_as(const struct osdf_bitmap_font *font, const struct osdf_charset *set,
                             struct osdf_options *options, const struct osdf_target *target)
{
    return add_alone((struct osdf_font_input){.bitmaps = font}, set, options, target);
}

static bool read_and_fit(struct osdf_typeface_group *group, const struct osdf_lettering *own,
                         struct osdf_options *options, const struct osdf_target *target)
{
    const char *path = osdf_option_string(options, "font", NULL);
    osdfont_file *file =
        path ? osdf_file_read_named(path, osdf_option_place(options, "font")) : NULL;
    bool ok =
        file && fit_group(group, (struct osdf_font_input){.file = file}, own, options, target);
    osdfont_file_free(file);
    return ok;
}

bool osdf_add_typeface_of_group(struct osdf_typeface_group *group, struct osdf_options *options,
                                const struct osdf_target *target)
{
    struct osdf_lettering own;
    bool ok = osdf_lettering_start(&own, NULL, options, target->bank);
    if (ok && (!group->is_fitted || has_repeats(&own)))
        ok = read_and_fit(group, &own, options, target);
    ok = ok && place(&group->fitted, &own, options, target);
    free(own.letters);
    return ok;
}
