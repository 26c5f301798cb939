/* Some fonts draw their small letters as capitals. Of two runs of the same capitals, the small
 * letters are the shorter run, or else the one that lies where ASCII has them. A run in which a
 * table names a capital stays as it is. */
#include "rom/recover/letters/reading.h"

enum { SURE_RUN = 5, LONGEST_SKIP = 4, TO_SMALL = 'a' - 'A' };

static const float HALF_DOT = 0.5F / 26; /* of the tallest capitals that a cell holds */

struct capitals {
    int start, end;       /* in the reading's glyphs */
    uint32_t first, last; /* letters */
    bool is_labelled;
    float height, offset; /* medians; the offset is from a letter to its code */
};

/* Finds the next run of capitals after `run`. Lone letters do not count, since many Greek capitals
 * look like Latin ones and have the same order. */
static bool next_capitals(const struct osdf_reading *reading, struct capitals *run)
{
    float heights['Z' - 'A' + 1], offsets['Z' - 'A' + 1];
    size_t count = 0;
    for (int i = run->end; i < reading->count; i++) {
        const struct osdf_read_glyph *glyph = &reading->glyphs[i];
        if (glyph->character < 'A' || glyph->character > 'Z' || !glyph->is_in_run)
            continue;
        bool goes_on = count && glyph->character > run->last && i - run->end < LONGEST_SKIP;
        if (!goes_on && count >= SURE_RUN)
            break;
        if (!goes_on) {
            *run = (struct capitals){.start = i, .first = glyph->character};
            count = 0;
        }
        run->is_labelled |= glyph->is_labelled;
        run->end = i + 1;
        run->last = glyph->character;
        heights[count] = glyph->sample.box.top - glyph->sample.box.bottom;
        offsets[count++] = (float)glyph->code - (float)glyph->character;
    }
    if (count < SURE_RUN)
        return false;
    run->height = osdf_median(heights, count);
    run->offset = osdf_median(offsets, count);
    return true;
}

/* Renames the run as small letters if `is_small` and no other run has them; else unnames it. */
static void demote(struct osdf_reading *reading, const struct capitals *run, bool is_small)
{
    for (int i = 0; i < reading->count; i++) {
        const struct osdf_read_glyph *other = &reading->glyphs[i];
        if (other->is_in_run && other->character >= run->first + TO_SMALL &&
            other->character <= run->last + TO_SMALL && (i < run->start || i >= run->end))
            is_small = false;
    }
    for (struct osdf_read_glyph *glyph = &reading->glyphs[run->start];
         glyph < &reading->glyphs[run->end]; glyph++)
        if (glyph->character >= 'A' && glyph->character <= 'Z')
            glyph->character = is_small ? glyph->character + TO_SMALL : 0;
}

void osdf_tell_cases_apart(struct osdf_reading *reading)
{
    for (struct capitals one = {0}; next_capitals(reading, &one);) {
        for (struct capitals two = one; next_capitals(reading, &two);) {
            if (OSDF_MAX(one.first, two.first) + SURE_RUN > OSDF_MIN(one.last, two.last) + 1)
                continue;
            bool is_one_shorter = one.height < two.height - HALF_DOT;
            bool is_two_shorter = two.height < one.height - HALF_DOT;
            if (!one.is_labelled && (is_one_shorter || two.is_labelled)) {
                demote(reading, &one, is_one_shorter);
                break;
            }
            if (!two.is_labelled)
                demote(reading, &two, is_two_shorter || two.offset - one.offset == TO_SMALL);
        }
    }
}
