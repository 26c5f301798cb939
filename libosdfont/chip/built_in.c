#include "chip/built_in.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "chip/registry.h"

const osdfont_part *osdfont_part_at(size_t index)
{
    for (const struct osdf_registered *entry = osdf_registry; entry->family; entry++) {
        if (index < entry->family->part_count)
            return &entry->family->parts[index];
        index -= entry->family->part_count;
    }
    return NULL;
}

/* A name in upper case, as far as any part's name could go. */
struct upper_name {
    char text[2 * OSDF_LONGEST_PART_NAME + 1];
};

static struct upper_name upper_name(const char *name)
{
    struct osdf_span trimmed = osdf_trim(osdf_span_of(name));
    struct upper_name upper = {0};
    for (size_t i = 0; i < OSDF_MIN(osdf_span_size(trimmed), sizeof upper.text - 1); i++)
        upper.text[i] = osdf_upper(trimmed.start[i]);
    return upper;
}

/* A PROM's name may end in a code that the order form does not list. */
static bool is_package_code(struct osdf_span code, const osdfont_part *part)
{
    static const char *const USUAL[] = {"", "SP", "FP", "N", "VN", "AN"};
    for (size_t i = 0; i < OSDF_COUNT(USUAL); i++)
        if (osdf_span_is(code, USUAL[i]))
            return true;
    for (const struct osdf_package *own = osdf_form_of(part)->packages; own->name; own++)
        if (osdf_span_is(code, own->name))
            return true;
    return false;
}

/* A mask number after '-' or a space, or a package code and perhaps such a number. */
static bool is_suffix(const char *suffix, const osdfont_part *part)
{
    struct osdf_span rest = osdf_span_of(suffix);
    if (is_package_code(osdf_take_field(&rest, "- /"), part))
        return true;
    /* A mask number whose '-' was left out, as in NAME231SP. */
    return strspn(suffix, "0123456789X") == 3 && (!suffix[3] || strcmp(suffix + 4, "P") == 0);
}

bool osdf_names_part(const char *name, const osdfont_part *part)
{
    struct upper_name given = upper_name(name), own = upper_name(part->name);
    size_t length = strlen(own.text);
    return strncmp(given.text, own.text, length) == 0 && is_suffix(given.text + length, part);
}

static void refuse_name(const char *name, const char *upper, const char *other_cure,
                        struct osdf_place at)
{
    struct osdf_buffer near = {0};
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++)
        if (*upper && strstr(part->name, upper))
            osdf_list_item(&near, "%s", part->name);
    bool is_ambiguous = near.size > 0;

    char stem[OSDF_LONGEST_PART_NAME + 1];
    snprintf(stem, sizeof stem, "%.*s", (int)strcspn(upper, "- "), upper);
    int least = OSDF_LONGEST_PART_NAME;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++)
        least = OSDF_MIN(least, osdf_distance(stem, part->name));
    for (size_t i = 0; !is_ambiguous && (part = osdfont_part_at(i)); i++)
        if (osdf_distance(stem, part->name) == least)
            osdf_list_item(&near, "%s", part->name);
    osdf_error(at, "%s part \"%.64s\"; the near ones are %s (osdinfo lists all)%s",
               is_ambiguous ? "ambiguous or incomplete" : "unknown", name, osdf_buffer_text(&near),
               other_cure);
    osdf_buffer_free(&near);
}

const osdfont_part *osdf_built_in_part(const char *name, const char *other_cure,
                                       struct osdf_place at)
{
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++)
        if (osdf_names_part(name, part))
            return part;
    refuse_name(name, upper_name(name).text, other_cure, at);
    return NULL;
}

bool osdf_is_part_path(const char *name)
{
    /* A '/' may also stand before a package code. */
    return osdf_has_extension(name, "json") ||
           (strchr(name, '/') && !osdf_built_in_part(name, "", osdf_at(NULL, NULL)));
}

static bool starts_with(const char *text, const char *start)
{
    return start && strncmp(text, start, strlen(start)) == 0;
}

bool osdf_is_name_in_image(const char *text, const osdfont_part *part)
{
    return starts_with(text, part->name) || starts_with(text, part->product_name);
}

const osdfont_part *osdf_part_in_image(const struct osdf_image *image)
{
    char text[OSDF_NAME_AREA_SIZE + 1] = {0};
    for (uint32_t address = 0; address < OSDF_NAME_AREA_SIZE; address++)
        text[address] = (char)osdf_image_get(image, address);
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++)
        if (osdf_is_name_in_image(text, part))
            return part;
    return NULL;
}

const char *osdf_eprom_of_size(uint32_t size)
{
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++)
        if (osdf_form_of(part)->eprom && osdf_eprom_size(part) == size)
            return osdf_form_of(part)->eprom;
    return NULL;
}

uint32_t osdf_size_of_eprom(const char *type)
{
    const osdfont_part *part;
    for (size_t i = 0; (part = osdfont_part_at(i)); i++)
        if (osdf_form_of(part)->eprom &&
            osdf_span_is(osdf_span_of(type), osdf_form_of(part)->eprom))
            return osdf_eprom_size(part);
    return 0;
}
