#include "chip/parts.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "chip/registry.h"

enum { LONGEST_NAME = 31 };

const osdfont_part *osdfont_part_at(size_t index)
{
    for (const struct osdf_registered *entry = osdf_registry; entry->family; entry++) {
        if (index < entry->family->part_count)
            return &entry->family->parts[index];
        index -= entry->family->part_count;
    }
    return NULL;
}

const char *osdfont_part_name(const osdfont_part *part)
{
    return part ? part->name : NULL;
}

/* A mask number after '-' or a space, or a package code and perhaps such a number. */
static bool is_suffix(const char *suffix)
{
    struct osdf_span rest = osdf_span_of(suffix), package = osdf_take_field(&rest, "- /");
    static const char *const PACKAGES[] = {"", "SP", "FP", "N", "VN", "AN"};
    for (size_t i = 0; i < OSDF_COUNT(PACKAGES); i++)
        if (osdf_span_is(package, PACKAGES[i]))
            return true;
    /* A mask number whose '-' was left out, as in M37280MF231SP. */
    return strspn(suffix, "0123456789X") == 3 && (!suffix[3] || strcmp(suffix + 4, "P") == 0);
}

static void refuse_name(const char *name, const char *upper, struct osdf_place at)
{
    struct osdf_buffer near = {0};
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++)
        if (*upper && strstr(part->name, upper))
            osdf_list_item(&near, "%s", part->name);
    bool is_ambiguous = near.size > 0;

    char stem[LONGEST_NAME + 1];
    snprintf(stem, sizeof stem, "%.*s", (int)strcspn(upper, "- "), upper);
    int least = LONGEST_NAME;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++)
        least = OSDF_MIN(least, osdf_distance(stem, part->name));
    for (size_t i = 0; !is_ambiguous && (part = osdfont_part_at(i)); i++)
        if (osdf_distance(stem, part->name) == least)
            osdf_list_item(&near, "%s", part->name);
    osdf_error(at, "%s part \"%.64s\"; the near ones are %s (osdinfo lists all)",
               is_ambiguous ? "ambiguous or incomplete" : "unknown", name, osdf_buffer_text(&near));
    osdf_buffer_free(&near);
}

const osdfont_part *osdf_part_find(const char *name, struct osdf_place at)
{
    struct osdf_span trimmed = osdf_trim(osdf_span_of(name));
    char upper[LONGEST_NAME + 1] = {0};
    for (size_t i = 0; i < OSDF_MIN(osdf_span_size(trimmed), LONGEST_NAME); i++)
        upper[i] = osdf_upper(trimmed.start[i]);
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++) {
        size_t length = strlen(part->name);
        if (strncmp(upper, part->name, length) == 0 && is_suffix(upper + length))
            return part;
    }
    refuse_name(name, upper, at);
    return NULL;
}

const osdfont_part *osdfont_part_find(const char *name, osdfont_report *report)
{
    if (!name)
        return NULL;
    return osdf_part_find(name, osdf_at(report, NULL));
}

const osdfont_part *osdf_part_in_image(const struct osdf_image *image)
{
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++) {
        uint32_t matched = 0;
        while (part->name[matched] && osdf_image_get(image, matched) == part->name[matched])
            matched++;
        if (!part->name[matched])
            return part;
    }
    return NULL;
}

int osdf_option_bank(struct osdf_options *options, const osdfont_part *part)
{
    const char *names[OSDF_MAX_BANKS];
    struct osdf_choices choices = OSDF_CHOICES(names);
    choices.count = (size_t)osdf_bank_count(part);
    for (size_t i = 0; i < choices.count; i++)
        names[i] = part->banks[i]->name;
    return osdf_option_choice(options, "bank", choices, 0);
}

bool osdf_option_fits_part(struct osdf_options *options, const osdfont_part *part)
{
    const char *name = osdf_option_string(options, "chip", part->name);
    struct osdf_place at = osdf_option_place(options, "chip");
    const osdfont_part *named = osdf_part_find(name, at);
    if (named && named->family != part->family)
        osdf_option_report(options, "chip",
                           "the file is for the %s, but the part in use is the %s; correct one, or "
                           "remove \"chip\" to let the file serve any part",
                           named->name, part->name);
    else if (named && named != part)
        osdf_note(at, "the file names the %s; it is used for the %s", named->name, part->name);
    options->failed |= !named;
    return !options->failed;
}

struct osdf_code_list osdf_code_list(const struct osdf_bank *bank)
{
    struct osdf_code_list list;
    int digits = osdf_code_digits(bank);
    int used = snprintf(list.text, sizeof list.text, "%0*X-%0*X", digits,
                        (unsigned)bank->first_code, digits, (unsigned)bank->last_code);
    if (bank->reserved_count)
        snprintf(list.text + used, sizeof list.text - (size_t)used, ", not %0*X-%0*X", digits,
                 (unsigned)bank->first_reserved, digits,
                 (unsigned)(bank->first_reserved + bank->reserved_count - 1));
    return list;
}
