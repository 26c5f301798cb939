#include "font/font.h"

#include <stdlib.h>
#include <string.h>

#include "base/color.h"
#include "font/default_set.h"

osdfont_font *osdfont_font_new(const osdfont_part *part, osdfont_report *report)
{
    if (!part)
        return NULL;
    osdfont_font *font = osdf_allocate(1, sizeof *font, report);
    if (!font)
        return NULL;
    font->part = part;
    for (unsigned value = 0; value < OSDF_DOT_VALUES; value++)
        font->palette[value] = osdf_levels_color(osdf_rgb_levels(value));
    for (int i = 0; i < osdf_bank_count(part); i++) {
        const struct osdf_bank *bank = part->banks[i];
        for (int code = bank->first_code; bank->unused_is_solid && code <= bank->last_code; code++)
            font->slots[i][code].glyph = osdf_unused_glyph(bank);
    }
    return font;
}

void osdfont_font_free(osdfont_font *font)
{
    free(font);
}

static bool check_dots(const struct osdf_target *target, int code, const struct osdf_glyph *glyph)
{
    const struct osdf_bank *bank = target->bank;
    if (!osdf_holds_dots(bank, 1, bank->height - 1) && glyph->rows[1][bank->height - 1])
        return osdf_error(
            target->at,
            "code 0x%02X has a rounding dot in row %d, which holds none [A:rounding]; "
            "remove it",
            (unsigned)code, bank->height - 1);
    if (code != bank->blank_code || bank->space_rule == OSDF_SPACE_FREE ||
        osdf_glyph_is_blank(glyph))
        return true;
    if (bank->space_rule == OSDF_SPACE_REQUIRED)
        return osdf_error(
            target->at, "code 0x%02X is the transparent space and must be blank; use another code",
            (unsigned)code);
    osdf_warn(
        osdf_at_rule(target->at, OSDF_RULE_TRANSPARENT_SPACE, -1),
        "code 0x%02X is the transparent space of captions but has ink; use another code if the "
        "firmware shows captions",
        (unsigned)code);
    return true;
}

int osdf_option_clusters(struct osdf_options *options,
                         struct osdf_cluster clusters[OSDF_MOST_SHARERS])
{
    size_t count = osdf_option_count(options, "char");
    if (count > OSDF_MOST_SHARERS)
        osdf_option_report(options, "char", "at most %d characters share a glyph; give fewer",
                           OSDF_MOST_SHARERS);
    for (size_t i = 0; !options->failed && i < count; i++) {
        const char *text = osdf_option_item(options, "char", i);
        if (text && !osdf_parse_cluster(text, &clusters[i]))
            osdf_option_report(options, "char",
                               "give one character, or its number as U+XXXX; several go in a list");
    }
    return options->failed ? 0 : (int)count;
}

bool osdf_slot_shows(const struct osdf_slot *slot, struct osdf_cluster cluster)
{
    for (int i = 0; i < slot->cluster_count; i++)
        if (osdf_same_cluster(slot->clusters[i], cluster))
            return true;
    return false;
}

bool osdf_share_slot(struct osdf_slot *slot, struct osdf_cluster cluster)
{
    if (osdf_slot_shows(slot, cluster))
        return true;
    if (slot->cluster_count == OSDF_MOST_SHARERS)
        return false;
    slot->clusters[slot->cluster_count++] = cluster;
    if (!slot->character && !cluster.marks[0])
        slot->character = cluster.character;
    return true;
}

static void label_slot(struct osdf_slot *slot, const struct osdf_cluster *clusters, int count)
{
    bool is_redrawn = count == 0;
    for (int i = 0; i < count; i++)
        is_redrawn |= osdf_slot_shows(slot, clusters[i]);
    if (!is_redrawn) {
        slot->cluster_count = 0;
        slot->character = 0;
    }
    for (int i = 0; i < count; i++)
        osdf_share_slot(slot, clusters[i]);
}

struct osdf_slot *osdf_define_clusters(const struct osdf_target *target, int code,
                                       const struct osdf_glyph *glyph,
                                       const struct osdf_cluster *clusters, int count)
{
    if (!osdf_require_code(target->bank, code, target->at) || !check_dots(target, code, glyph))
        return NULL;
    struct osdf_slot *slot = &target->font->slots[target->bank_index][code];
    if (slot->state == OSDF_DEFINED && !target->replace) {
        osdf_error(target->at,
                   "code 0x%02X of bank %s is defined twice; use another code, or give the later "
                   "source \"replace\": true",
                   (unsigned)code, target->bank->name);
        return NULL;
    }
    slot->glyph = *glyph;
    slot->state = OSDF_DEFINED;
    slot->origin = target->font->adding;
    label_slot(slot, clusters, count);
    if (target->rounding)
        osdf_glyph_round(target->bank, &slot->glyph);
    return slot;
}

bool osdf_name_slot(const struct osdf_target *target, struct osdf_slot *slot, const char *name,
                    int columns, int rows)
{
    size_t length = strlen(name);
    if (!length || length > OSDF_LONGEST_GLYPH_NAME)
        return osdf_error(target->at, "a name has 1 to %d bytes; change this one",
                          OSDF_LONGEST_GLYPH_NAME);
    struct osdf_found same = osdf_find_name(target->font, name);
    if (same.code != OSDF_NO_CODE && &target->font->slots[same.bank][same.code] != slot)
        return osdf_error(target->at, "code 0x%02X already has the name \"%s\"; choose another",
                          (unsigned)same.code, name);
    memcpy(slot->name, name, length + 1);
    slot->columns = columns;
    slot->rows = rows;
    if (!slot->origin.file)
        slot->origin = target->font->adding;
    return true;
}

struct osdf_found osdf_find_name(const osdfont_font *font, const char *name)
{
    for (int i = 0; *name && i < osdf_bank_count(font->part); i++)
        for (int code = 0; code <= font->part->banks[i]->last_code; code++)
            if (strcmp(font->slots[i][code].name, name) == 0)
                return (struct osdf_found){i, code};
    return (struct osdf_found){0, OSDF_NO_CODE};
}

uint32_t osdf_character_at(const osdfont_font *font, int bank, int code)
{
    const struct osdf_slot *slot = &font->slots[bank][code];
    const struct osdf_bank *layout = font->part->banks[bank];
    if (osdf_slot_is_labelled(slot) || layout->kind == OSDF_COLOR_DOTS)
        return slot->character;
    uint32_t character = osdf_default_character(layout, code);
    struct osdf_glyph unused = osdf_unused_glyph(layout);
    if (character == ' ')
        return osdf_glyph_is_blank(&slot->glyph) ? character : 0;
    return slot->state == OSDF_DEFINED && !osdf_glyph_equal(&slot->glyph, &unused) ? character : 0;
}

static bool shows_equivalent(const struct osdf_slot *slot, struct osdf_cluster composed)
{
    for (int i = 0; i < slot->cluster_count; i++)
        if (osdf_same_cluster(osdf_composed(slot->clusters[i]), composed))
            return true;
    return false;
}

int osdf_find_cluster(const osdfont_font *font, int bank, struct osdf_cluster cluster)
{
    const struct osdf_bank *layout = font->part->banks[bank];
    for (int code = layout->first_code; code <= layout->last_code; code++)
        if (osdf_slot_shows(&font->slots[bank][code], cluster))
            return code;
    struct osdf_cluster composed = osdf_composed(cluster);
    for (int code = layout->first_code; code <= layout->last_code; code++)
        if (shows_equivalent(&font->slots[bank][code], composed) ||
            osdf_same_cluster(osdf_cluster_of(osdf_character_at(font, bank, code)), composed))
            return code;
    return OSDF_NO_CODE;
}

int osdf_find_blank(const osdfont_font *font, int bank)
{
    const struct osdf_bank *layout = font->part->banks[bank];
    int code = layout->blank_code;
    if (code != OSDF_NO_CODE && osdf_glyph_is_blank(&font->slots[bank][code].glyph))
        return code;
    for (code = layout->last_code; code >= layout->first_code; code--)
        if (osdf_is_code(layout, code) && osdf_glyph_is_blank(&font->slots[bank][code].glyph))
            return code;
    return OSDF_NO_CODE;
}

bool osdf_states_characters(const osdfont_font *font, int bank)
{
    for (int code = 0; code < OSDF_MAX_CODES; code++)
        if (font->slots[bank][code].cluster_count)
            return true;
    return false;
}
