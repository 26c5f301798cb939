#include "font/free_codes.h"

#include <limits.h>

#include "chip/parts.h"
#include "font/default_set.h"

static const struct osdf_bank *bank_of(const struct osdf_free_codes *codes)
{
    return codes->font->part->banks[codes->bank_index];
}

/* Its mistakes are reported when its own turn comes. */
static void note_drawn(struct osdf_free_codes *codes, json_t *source)
{
    struct osdf_options options;
    if (!json_object_get(source, "rows") ||
        !osdf_options_from_json(&options, source, NULL, osdf_at(NULL, NULL)))
        return;
    int code = osdf_option_int(&options, "at", 0, bank_of(codes)->last_code, OSDF_NO_CODE);
    if (code == OSDF_NO_CODE || osdf_option_bank(&options, codes->font->part) != codes->bank_index)
        return;
    codes->drawn[code].count = osdf_option_clusters(&options, codes->drawn[code].clusters);
    codes->drawn[code].replaces = osdf_option_switch(&options, "replace", false);
    /* A glyph that says neither what it is nor what it is called redraws whichever gets its code.
     */
    bool is_its_own =
        codes->drawn[code].count || osdf_option(&options, "name") || !codes->drawn[code].replaces;
    codes->is_free[code] &= !is_its_own;
}

struct osdf_free_codes *osdf_free_codes_new(const struct osdf_target *target, int first_code,
                                            struct osdf_later_sources later)
{
    struct osdf_free_codes *codes = osdf_allocate(1, sizeof *codes, target->at.report);
    if (!codes)
        return NULL;
    codes->font = target->font;
    codes->bank_index = target->bank_index;
    const struct osdf_bank *bank = target->bank;
    for (int code = first_code; code <= bank->last_code; code++) {
        const struct osdf_slot *slot = &target->font->slots[target->bank_index][code];
        codes->is_free[code] =
            osdf_is_code(bank, code) && code != bank->blank_code && slot->state != OSDF_DEFINED;
    }
    for (size_t i = later.first; i < json_array_size(later.sources); i++)
        note_drawn(codes, json_array_get(later.sources, i));
    return codes;
}

int osdf_count_free_codes(const struct osdf_free_codes *codes)
{
    int count = 0;
    for (int code = 0; code < OSDF_MAX_CODES; code++)
        count += codes->is_free[code];
    return count;
}

int osdf_drawn_code(const struct osdf_free_codes *codes, struct osdf_cluster cluster)
{
    for (int code = 0; code < OSDF_MAX_CODES; code++)
        for (int i = 0; i < codes->drawn[code].count; i++)
            if (osdf_same_cluster(osdf_composed(codes->drawn[code].clusters[i]), cluster))
                return code;
    return OSDF_NO_CODE;
}

/* Lower is better. A ROM is read by the default set, so that set's codes go to other letters late.
 */
static int rank_of(const struct osdf_bank *bank, int code, struct osdf_cluster cluster)
{
    enum { OWN, ABOVE_ASCII, BELOW_ASCII, ANOTHERS, NINE_BITS };
    uint32_t usual = osdf_default_character(bank, code);
    if (usual)
        return osdf_same_cluster(osdf_cluster_of(usual), cluster) ? OWN : ANOTHERS;
    if (code > UINT8_MAX)
        return NINE_BITS;
    return code > OSDF_LAST_ASCII + 1 ? ABOVE_ASCII : BELOW_ASCII;
}

int osdf_take_free_code(struct osdf_free_codes *codes, struct osdf_cluster cluster)
{
    int best = OSDF_NO_CODE, best_rank = INT_MAX;
    for (int code = 0; code < OSDF_MAX_CODES; code++) {
        int rank = codes->is_free[code] ? rank_of(bank_of(codes), code, cluster) : INT_MAX;
        if (rank < best_rank) {
            best_rank = rank;
            best = code;
        }
    }
    if (best != OSDF_NO_CODE)
        codes->is_free[best] = false;
    return best;
}
