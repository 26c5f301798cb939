/* Which character each glyph is. Each is compared with every known form, in shape and in place.
 * chances.c weighs those costs with the order of the codes, and the sure glyphs are named. */
#include <math.h>
#include <stdlib.h>

#include "rom/recover/letters/reading.h"
#include "rom/recover/recover.h"

enum { MOST_LISTED = 3 };

/* In the units of osdf_shape_distance(). Past the limit, a wrong place costs little more, since a
 * font may have letters of a second size. */
static const float PLACE_WEIGHT = 140, WIDTH_WEIGHT = 6, PLACE_LIMIT = 4;

/* A character is left out if every glyph is this much nearer to one that came before it. */
static const float REACH = 10;

static const float LISTED_CHANCE = 0.1F;

static float place_cost(struct osdf_ink_box box, struct osdf_ink_box known)
{
    float top = box.top - known.top, bottom = box.bottom - known.bottom;
    float width = box.width - known.width;
    float cost = PLACE_WEIGHT * (top * top + bottom * bottom) + WIDTH_WEIGHT * width * width;
    return PLACE_LIMIT * log1pf(cost / PLACE_LIMIT);
}

static float least_cost(const struct osdf_read_glyph *glyph, const struct osdf_sample *forms,
                        size_t count)
{
    float least = INFINITY;
    for (const struct osdf_sample *form = forms; form < forms + count; form++) {
        if (form->has_accent && !glyph->sample.has_gap)
            continue;
        const struct osdf_sample *sample = form->has_accent ? &glyph->accented : &glyph->sample;
        float cost = osdf_shape_distance(sample, form) + form->rarity;
        if (cost < least)
            least = fminf(least, cost + place_cost(sample->box, form->box));
    }
    return least;
}

/* Compares each glyph with the forms of the character at `first`. Returns the end of those. */
static size_t match_forms(const struct osdf_reading *reading, const struct osdf_buffer *known,
                          size_t first, struct osdf_match *matches)
{
    const struct osdf_sample *forms = osdf_sample_at(known, first);
    size_t count = 1;
    while (first + count < osdf_sample_count(known) && forms[count].character == forms->character)
        count++;
    for (int g = 0; g < reading->count; g++)
        matches[g] = (struct osdf_match){.cost = least_cost(&reading->glyphs[g], forms, count)};
    return first + count;
}

/* Keeps all of ASCII, and of a typeface's many other characters those that suit some glyph. */
static bool match_characters(struct osdf_reading *reading, const struct osdf_slot *slots,
                             const struct osdf_buffer *known, osdfont_report *report)
{
    struct osdf_buffer characters = {0}, table = {0};
    struct osdf_match matches[OSDF_MAX_CODES];
    float least[OSDF_MAX_CODES];
    size_t next = match_forms(reading, known, 0, matches); /* the pictures come first */
    for (int g = 0; g < reading->count; g++) {
        struct osdf_read_glyph *glyph = &reading->glyphs[g];
        glyph->is_labelled = osdf_slot_is_labelled(&slots[glyph->code]);
        least[g] = glyph->picture_cost = matches[g].cost;
    }
    while (next < osdf_sample_count(known)) {
        uint32_t character = osdf_sample_at(known, next)->character;
        next = match_forms(reading, known, next, matches);
        bool is_kept = character <= '~';
        for (int g = 0; g < reading->count; g++) {
            const struct osdf_slot *slot = &slots[reading->glyphs[g].code];
            if (reading->glyphs[g].is_labelled)
                matches[g].cost = osdf_slot_shows(slot, osdf_cluster_of(character)) ? 0 : INFINITY;
            is_kept |= matches[g].cost < least[g] + REACH;
            least[g] = fminf(least[g], matches[g].cost);
        }
        if (!is_kept || osdf_is_mark(character))
            continue;
        osdf_buffer_add(&characters, &character, sizeof character);
        osdf_buffer_add(&table, matches, (size_t)reading->count * sizeof *matches);
    }
    reading->characters = (uint32_t *)(void *)characters.data;
    reading->character_count = (int)(characters.size / sizeof(uint32_t));
    reading->matches = (struct osdf_match *)(void *)table.data;
    return (!characters.failed && !table.failed) || osdf_no_memory(report);
}

/* Clears the matches that it lists, and returns whether there were any. */
static bool note_candidates(struct osdf_reading *reading, int glyph, struct osdf_place at)
{
    struct osdf_buffer list = {0};
    for (int listed = 0; listed < MOST_LISTED; listed++) {
        int best = -1;
        float most = LISTED_CHANCE;
        for (int c = 0; c < reading->character_count; c++) {
            const struct osdf_match *match = osdf_match_of(reading, glyph, c);
            float chance = match->likeness + match->in_run + match->alone;
            best = chance > most ? c : best;
            most = fmaxf(most, chance);
        }
        if (best < 0)
            break;
        osdf_list_item(&list, "%s", osdf_character_name(reading->characters[best]).text);
        *osdf_match_of(reading, glyph, best) = (struct osdf_match){0};
    }
    bool has_any = list.size > 0;
    if (has_any)
        osdf_note(osdf_at_rule(at, OSDF_RULE_DOUBTFUL_GLYPH, -1),
                  "code 0x%02X is left unnamed; it looks like %s",
                  (unsigned)reading->glyphs[glyph].code, list.data);
    osdf_buffer_free(&list);
    return has_any;
}

static bool is_free_blank(const struct osdf_bank *bank, const struct osdf_slot *slots, int code)
{
    return osdf_is_code(bank, code) && osdf_glyph_is_blank(&slots[code].glyph) &&
           !osdf_slot_is_labelled(&slots[code]);
}

/* Most blank codes are only unused, and firmware may end its strings with one. So the space is the
 * only blank code, or the one that lies where ASCII has it, counted from the A. */
static void name_space(const struct osdf_bank *bank, struct osdf_slot *slots, struct osdf_place at)
{
    int space = OSDF_NO_CODE, blanks = 0, by_ascii = OSDF_NO_CODE;
    for (int code = bank->last_code; code >= bank->first_code; code--) {
        if (osdf_slot_shows(&slots[code], osdf_cluster_of(' ')))
            return;
        if (is_free_blank(bank, slots, code) && !blanks++)
            space = code;
        if (slots[code].character == 'A' && code >= 'A' - '0' &&
            slots[code - ('A' - '0')].character == '0')
            by_ascii = code - ('A' - ' ');
    }
    space = blanks == 1 ? space : by_ascii;
    if (is_free_blank(bank, slots, space))
        osdf_share_slot(&slots[space], osdf_cluster_of(' '));
    else if (blanks)
        osdf_note(osdf_at_rule(at, OSDF_RULE_NO_SPACE, -1),
                  "it is not known which of the %d blank codes is the space; osdtext --find tells "
                  "which one stands between words",
                  blanks);
}

static void name_glyphs(struct osdf_reading *reading, struct osdf_slot *slots, struct osdf_place at)
{
    int named = 0, doubtful = 0, others = 0;
    for (int g = 0; g < reading->count; g++) {
        const struct osdf_read_glyph *glyph = &reading->glyphs[g];
        if (glyph->is_labelled)
            continue;
        if (glyph->character)
            named += osdf_share_slot(&slots[glyph->code], osdf_cluster_of(glyph->character));
        else if (note_candidates(reading, g, at))
            doubtful++;
        else
            others++;
    }
    if (reading->style && named)
        osdf_note(osdf_at_rule(at, OSDF_RULE_RECOGNIZED, -1), "the font was read as %s",
                  reading->style);
    osdf_note(osdf_at_rule(at, OSDF_RULE_RECOGNIZED, -1),
              "glyphs that were named: %d; doubtful: %d; like no known character: %d%s", named,
              doubtful, others,
              others && !named ? "; if you expected letters, check the part with osdinfo --identify"
                               : "");
}

bool osdf_recognize(osdfont_font *font, int bank, const struct osdf_buffer *known,
                    struct osdf_place at)
{
    struct osdf_reading *reading = osdf_allocate(1, sizeof *reading, at.report);
    if (!reading)
        return false;
    osdf_sample_glyphs(reading, font, bank, known);
    bool ok = !reading->count || (match_characters(reading, font->slots[bank], known, at.report) &&
                                  osdf_find_chances(reading, at.report));
    if (ok) {
        osdf_tell_cases_apart(reading);
        name_glyphs(reading, font->slots[bank], at);
        name_space(font->part->banks[bank], font->slots[bank], at);
    }
    free(reading->characters);
    free(reading->matches);
    free(reading);
    return ok;
}
