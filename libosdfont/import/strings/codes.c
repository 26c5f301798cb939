/* Giving the cells of a string table their codes. */
#include <stdlib.h>
#include <string.h>

#include "import/strings/strings.h"

/* The lacking letters, and where each goes. */
struct assignment {
    const struct osdf_target *target;
    const struct osdf_fitted *fitted;
    struct osdf_free_codes *codes;
    struct osdf_lettering letters;
    size_t models[OSDF_MOST_LETTERS]; /* the letter whose code each shares, itself, or
                                         OSDF_COSTS_NOTHING */
    int sharer_counts[OSDF_MOST_LETTERS];
};

static bool is_defined(const struct osdf_target *target, int code)
{
    return code != OSDF_NO_CODE &&
           target->font->slots[target->bank_index][code].state == OSDF_DEFINED;
}

static bool has_dots_of(const struct osdf_glyph *glyph, const struct osdf_bank *bank,
                        const struct osdf_shape *shape)
{
    struct osdf_shape ink = osdf_shape_of_glyph(glyph, bank->width, bank->height, 1);
    osdf_shape_trim(&ink);
    return memcmp(ink.rows, shape->rows, sizeof ink.rows) == 0;
}

/* An earlier glyph may be of another typeface, so it must have this one's dots. */
static bool share_earlier_code(const struct assignment *assignment,
                               const struct osdf_letter *letter)
{
    const struct osdf_target *target = assignment->target;
    const struct osdf_lettering *all = &assignment->fitted->lettering;
    for (const struct osdf_letter *twin = all->letters; twin < all->letters + all->count; twin++) {
        int code = twin->design == letter->design
                       ? osdf_find_cluster(target->font, target->bank_index, twin->cluster)
                       : OSDF_NO_CODE;
        if (!is_defined(target, code))
            continue;
        struct osdf_slot *slot = &target->font->slots[target->bank_index][code];
        if (has_dots_of(&slot->glyph, target->bank, &twin->shape) &&
            osdf_share_slot(slot, twin->cluster) && osdf_share_slot(slot, letter->cluster))
            return true;
    }
    return false;
}

/* A font that was extracted from a ROM has its letters, but does not say what they are. */
static bool adopt_unknown_glyph(const struct assignment *assignment,
                                const struct osdf_letter *letter)
{
    const struct osdf_target *target = assignment->target;
    struct osdf_glyph glyph =
        osdf_placed_glyph(&assignment->fitted->lettering, letter, target->bank);
    if (target->rounding)
        osdf_glyph_round(target->bank, &glyph);
    if (osdf_glyph_is_blank(&glyph))
        return false;
    for (int code = target->bank->first_code; code <= target->bank->last_code; code++) {
        struct osdf_slot *slot = &target->font->slots[target->bank_index][code];
        bool is_unknown = is_defined(target, code) && !osdf_slot_is_labelled(slot);
        if (is_unknown && osdf_glyph_equal(&slot->glyph, &glyph) &&
            !osdf_character_at(target->font, target->bank_index, code))
            return osdf_share_slot(slot, letter->cluster);
    }
    return false;
}

/* Among the letters that have a code of their own so far; else the letter itself. */
static size_t find_model(struct assignment *assignment, size_t index)
{
    const struct osdf_letter *letters = assignment->letters.letters;
    for (size_t i = 0; i < assignment->letters.count; i++) {
        bool has_room = assignment->sharer_counts[i] + 1 < OSDF_MOST_SHARERS;
        if (assignment->models[i] == i && letters[i].design == letters[index].design && has_room) {
            assignment->sharer_counts[i]++;
            return i;
        }
    }
    return index;
}

/* Returns whether there was a code for each. */
static bool assign_codes(struct assignment *assignment)
{
    struct osdf_letter *letters = assignment->letters.letters;
    for (size_t i = 0; i < assignment->letters.count; i++)
        assignment->models[i] = letters[i].code == OSDF_NO_CODE ? OSDF_COSTS_NOTHING : i;
    bool has_enough = true;
    for (size_t i = 0; i < assignment->letters.count; i++) {
        if (letters[i].code != OSDF_NO_CODE || share_earlier_code(assignment, &letters[i]) ||
            adopt_unknown_glyph(assignment, &letters[i]))
            continue;
        assignment->models[i] = find_model(assignment, i);
        if (assignment->models[i] != i)
            continue;
        letters[i].code = osdf_take_free_code(assignment->codes, letters[i].cluster);
        has_enough &= letters[i].code != OSDF_NO_CODE;
    }
    return has_enough;
}

static size_t index_in(const struct osdf_needs *needs, struct osdf_cluster cluster)
{
    const struct osdf_cluster *found =
        bsearch(&cluster, needs->clusters, needs->count, sizeof cluster, osdf_compare_clusters);
    return (size_t)(found - needs->clusters);
}

static bool refuse_assignment(const struct assignment *assignment, const struct osdf_needs *needs,
                              int free_count)
{
    size_t *code_owners =
        osdf_allocate(needs->count, sizeof *code_owners, assignment->target->at.report);
    if (!code_owners)
        return false;
    for (size_t i = 0; i < needs->count; i++)
        code_owners[i] = OSDF_COSTS_NOTHING;
    const struct osdf_letter *letters = assignment->letters.letters;
    for (size_t i = 0; i < assignment->letters.count; i++) {
        size_t model = assignment->models[i];
        if (model != OSDF_COSTS_NOTHING &&
            osdf_drawn_code(assignment->codes, letters[model].cluster) == OSDF_NO_CODE)
            code_owners[index_in(needs, letters[i].cluster)] =
                index_in(needs, letters[model].cluster);
    }
    osdf_refuse_needs(needs, code_owners, free_count, assignment->target);
    free(code_owners);
    return false;
}

static bool define_assigned(const struct assignment *assignment, struct osdf_options *options)
{
    const struct osdf_target *target = assignment->target;
    const struct osdf_lettering *lacking = &assignment->letters;
    struct osdf_lettering models;
    if (!osdf_lettering_like(lacking, lacking->count + assignment->fitted->lettering.count, &models,
                             target->at.report))
        return false;
    for (size_t i = 0; i < lacking->count; i++)
        if (assignment->models[i] == i)
            models.letters[models.count++] = lacking->letters[i];
    size_t code_count = models.count;
    bool ok = !code_count || osdf_place_gathered(assignment->fitted, &models, options, target);
    free(models.letters);
    for (size_t i = 0; ok && i < lacking->count; i++) {
        if (assignment->models[i] == OSDF_COSTS_NOTHING)
            continue;
        struct osdf_slot *slot =
            &target->font->slots[target->bank_index][lacking->letters[assignment->models[i]].code];
        osdf_share_slot(slot, lacking->letters[i].cluster);
        slot->took_free_code = true;
    }
    if (ok)
        osdf_note(osdf_at_rule(target->at, OSDF_RULE_STRINGS, -1),
                  "the strings add %zu characters, which take %zu codes; %d stay free",
                  lacking->count, code_count, osdf_count_free_codes(assignment->codes));
    return ok;
}

/* A letter that a later source redraws is held to that code, so that others may share it. One that
 * it draws anew is not needed. */
static void list_lacking(const struct assignment *assignment, const struct osdf_needs *needs,
                         struct osdf_lettering *lacking)
{
    const struct osdf_target *target = assignment->target;
    bool is_held[OSDF_MAX_CODES] = {false};
    for (size_t i = 0; i < needs->count; i++) {
        struct osdf_cluster cluster = needs->clusters[i];
        if (is_defined(target, osdf_find_cluster(target->font, target->bank_index, cluster)))
            continue;
        int code = osdf_drawn_code(assignment->codes, cluster);
        if (code == OSDF_NO_CODE) {
            osdf_want_letter(lacking, cluster);
            continue;
        }
        bool is_in_typeface = osdf_find_letter(&assignment->fitted->lettering, cluster) != NULL;
        bool is_open = !is_held[code] && !is_defined(target, code);
        if (assignment->codes->drawn[code].replaces && is_in_typeface && is_open) {
            osdf_want_letter(lacking, cluster)->code = code;
            is_held[code] = true;
        }
    }
}

bool osdf_place_strings(const struct osdf_fitted *fitted, const struct osdf_needs *needs,
                        struct osdf_later_sources later, struct osdf_options *options,
                        const struct osdf_target *target)
{
    struct assignment assignment = {.target = target, .fitted = fitted};
    struct osdf_lettering lacking;
    int first_code = osdf_option_int(options, "at", 0, target->bank->last_code, 0);
    bool ok = osdf_lettering_start_empty(&lacking, options, target->bank) &&
              (assignment.codes = osdf_free_codes_new(target, first_code, later));
    if (ok)
        list_lacking(&assignment, needs, &lacking);
    ok = ok && osdf_gather_letters(fitted, &lacking, options, &assignment.letters);
    int free_count = ok ? osdf_count_free_codes(assignment.codes) : 0;
    ok = ok && (assign_codes(&assignment) ? define_assigned(&assignment, options)
                                          : refuse_assignment(&assignment, needs, free_count));
    free(lacking.letters);
    free(assignment.letters.letters);
    free(assignment.codes);
    return ok;
}
