/* How likely each glyph is to be each character.
 *
 * A glyph's evidence for a character is how much nearer it is to that one than to the others, and
 * than a glyph that is no character would be. A run is a stretch of codes whose characters ascend,
 * as in an alphabet. A hidden Markov model multiplies the evidence along the codes. Its states are
 * "this character, in a run" and "in no run", and a pass from each end gives their chances. A run
 * pays for each character that it skips, and for each stranger: a glyph in a character's place that
 * is something else. A font seldom has a character twice, so the passes are repeated, each time
 * with less evidence for the characters that other glyphs have taken. */
#include <math.h>
#include <stdlib.h>
#include <utf8proc.h>

#include "rom/recover/letters/reading.h"

enum { LONGEST_STEP = 4, ROUNDS = 6, ASCII_COUNT = '~' - ' ' };

/* The weight of a cost falls as a power of it. */
static const double SHARPNESS = 10, LEAST_COST = 5.4;

/* At these costs, a character is as likely as none: in a run, where the font's own misfit is
 * allowed for, and alone. */
static const double RUN_COST = 11, COST_PER_MISFIT = 2.7, LONE_COST = 9;

/* How usual a shape is, beside an ASCII character. A large typeface has many rare look-alikes. */
static const double PICTURE_SHARE = 0.5, FOREIGN_SHARE = 0.5, RARE_SHARE = 0.03;

/* That a run starts, goes on, skips a character, has an end amid its alphabet or a stranger. */
static const double START_CHANCE = 0.008, NEXT_CHANCE = 0.6, GAP_CHANCE = 0.15, CUT_CHANCE = 0.03;
static const double STRANGER_CHANCE = 0.03;

/* That a character comes a second time. A second run of digits is usual, and is exempt. */
static const double TWIN_IN_RUN = 0.35, TWIN_ALONE = 0.001;

/* A lone glyph's evidence is multiplied by a factor that grows from the least to the most with the
 * other glyphs of its kind. It is halfway at HALF_COMPANY of them. */
static const double LEAST_COMPANY = 0.12, MOST_COMPANY = 2, HALF_COMPANY = 5;

static const double SURE_CHANCE = 0.9, LEAST_DOUBT = 1e-6;

/* A character in a run. */
struct state {
    int kind;
    double start, end;          /* the chances that a run does so here */
    double steps[LONGEST_STEP]; /* that it comes here from each of the states before */
    double chance, next;        /* at this glyph and at the next, in the pass that is under way */
};

/* A glyph as a character. */
struct cell {
    double run_evidence, lone_evidence;
    double twin_in_run;
    double company; /* how usual its kind is in the font */
    double free;    /* the chance that no other glyph is this character */
    double before;  /* the chance of its state, given the codes before it */
};

struct model {
    struct osdf_reading *reading;
    struct state *states;
    struct cell *cells; /* a row for each glyph */
    double no_run_before[OSDF_MAX_CODES];
};

static struct cell *cells_of(const struct model *model, int glyph)
{
    return &model->cells[(size_t)glyph * (size_t)model->reading->character_count];
}

static double share_of(uint32_t character)
{
    if (character <= '~')
        return 1;
    return osdf_is_european(character) ? FOREIGN_SHARE : RARE_SHARE;
}

/* Capitals, small letters, letters with no case and digits are each a kind. Signs are kind 0. */
static int kind_of(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);
    return osdf_is_letter_or_digit(character) ? (int)category : 0;
}

/* The chance that a run lacks the rest of the character's alphabet, on the side -1 or 1. */
static double chance_of_edge(uint32_t character, int side)
{
    double chance = 1;
    for (uint32_t other = character + (uint32_t)side;
         chance > CUT_CHANCE && kind_of(other) == kind_of(character); other += (uint32_t)side)
        chance *= GAP_CHANCE;
    return fmax(chance, CUT_CHANCE);
}

static double chance_of_step(uint32_t from, uint32_t to)
{
    /* Order would only mislead among the accented letters, where look-alikes are neighbours. */
    bool is_accented = (to >= 0xC0 && to < 0x370) || (to >= 0x1D00 && to < 0x2000);
    return is_accented || to - from > LONGEST_STEP ? 0
                                                   : NEXT_CHANCE * pow(GAP_CHANCE, to - from - 1);
}

static void set_states(struct model *model)
{
    const uint32_t *characters = model->reading->characters;
    for (int c = 0; c < model->reading->character_count; c++) {
        struct state *state = &model->states[c];
        state->kind = kind_of(characters[c]);
        state->start = START_CHANCE * share_of(characters[c]) * chance_of_edge(characters[c], -1);
        state->end = chance_of_edge(characters[c], 1);
        for (int step = 1; step <= LONGEST_STEP && step <= c; step++)
            state->steps[step - 1] = chance_of_step(characters[c - step], characters[c]);
    }
}

static double weight_of(double cost)
{
    return pow(cost + LEAST_COST, -SHARPNESS);
}

static void weigh_glyph(struct model *model, int glyph)
{
    const struct osdf_reading *reading = model->reading;
    double picture = weight_of(reading->glyphs[glyph].picture_cost);
    double total = picture;
    for (int c = 0; c < reading->character_count; c++)
        total +=
            share_of(reading->characters[c]) * weight_of(osdf_match_of(reading, glyph, c)->cost);
    double in_run = total / ASCII_COUNT + weight_of(RUN_COST + COST_PER_MISFIT * reading->misfit);
    double alone = in_run + weight_of(LONE_COST) + PICTURE_SHARE * picture;
    for (int c = 0; c < reading->character_count; c++) {
        struct osdf_match *match = osdf_match_of(reading, glyph, c);
        double weight = weight_of(match->cost), share = share_of(reading->characters[c]);
        bool is_digit = model->states[c].kind == UTF8PROC_CATEGORY_ND;
        cells_of(model, glyph)[c] = (struct cell){.run_evidence = weight / in_run,
                                                  .lone_evidence = share * weight / alone,
                                                  .twin_in_run = is_digit ? 1 : TWIN_IN_RUN,
                                                  .company = 1,
                                                  .free = 1};
        match->likeness = (float)(share * weight / (total + alone));
    }
}

/* What is left of the evidence, given that another glyph may be the character. */
static double room_of(const struct cell *cell, double twin_chance)
{
    return cell->free + (1 - cell->free) * twin_chance;
}

/* That a run passes the character here, whether the glyph is that or a stranger. */
static double in_run(const struct cell *cell)
{
    return (cell->run_evidence + STRANGER_CHANCE) * room_of(cell, cell->twin_in_run);
}

static double alone(const struct cell *cell)
{
    return cell->lone_evidence * cell->company * room_of(cell, TWIN_ALONE);
}

/* Takes in a glyph's evidence, and moves the states on to the next glyph. Takes and returns the
 * chance of being in no run. */
static double step_over(struct model *model, int glyph, double no_run, bool is_backward)
{
    int count = model->reading->character_count;
    for (int c = 0; c < count; c++) {
        struct state *state = &model->states[c];
        state->chance *= in_run(&cells_of(model, glyph)[c]);
        no_run += state->chance * (is_backward ? state->start : state->end);
    }
    double total = no_run;
    for (int c = 0; c < count; c++) {
        struct state *state = &model->states[c];
        state->next = no_run * (is_backward ? state->end : state->start);
        for (int step = 1; step <= LONGEST_STEP; step++) {
            if (is_backward && c + step < count)
                state->next += state[step].chance * state[step].steps[step - 1];
            if (!is_backward && c >= step)
                state->next += state[-step].chance * state->steps[step - 1];
        }
        total += state->next;
    }
    for (int c = 0; c < count; c++)
        model->states[c].chance = model->states[c].next / total;
    return no_run / total;
}

/* The states hold their chances given the codes after the glyph. */
static void set_chances(struct model *model, int glyph, double no_run_after)
{
    const struct osdf_reading *reading = model->reading;
    const struct cell *cells = cells_of(model, glyph);
    double no_run = model->no_run_before[glyph] * no_run_after;
    double total = no_run, lone_total = 1;
    for (int c = 0; c < reading->character_count; c++) {
        total += cells[c].before * model->states[c].chance * in_run(&cells[c]);
        lone_total += alone(&cells[c]);
    }
    for (int c = 0; c < reading->character_count; c++) {
        struct osdf_match *match = osdf_match_of(reading, glyph, c);
        double passes = cells[c].before * model->states[c].chance * in_run(&cells[c]) / total;
        match->in_run =
            (float)(passes * cells[c].run_evidence / (cells[c].run_evidence + STRANGER_CHANCE));
        match->alone = (float)(no_run / total * alone(&cells[c]) / lone_total);
    }
}

static void pass_both_ways(struct model *model)
{
    const struct osdf_reading *reading = model->reading;
    double no_run = 1;
    for (int c = 0; c < reading->character_count; c++)
        model->states[c].chance = model->states[c].start;
    for (int g = 0; g < reading->count; g++) {
        model->no_run_before[g] = no_run;
        for (int c = 0; c < reading->character_count; c++)
            cells_of(model, g)[c].before = model->states[c].chance;
        no_run = step_over(model, g, no_run, false);
    }
    no_run = 1;
    for (int c = 0; c < reading->character_count; c++)
        model->states[c].chance = model->states[c].end;
    for (int g = reading->count - 1; g >= 0; g--) {
        set_chances(model, g, no_run);
        no_run = step_over(model, g, no_run, true);
    }
}

/* The odds that a glyph would have for a character if no other glyph competed for it. */
static double odds_of(const struct osdf_match *match, const struct cell *cell)
{
    double chance =
        match->in_run / room_of(cell, cell->twin_in_run) + match->alone / room_of(cell, TWIN_ALONE);
    return chance / fmax(1 - match->in_run - match->alone, LEAST_DOUBT);
}

static void share_out_character(struct model *model, int c)
{
    double odds[OSDF_MAX_CODES], total = 0;
    int count = model->reading->count;
    for (int g = 0; g < count; g++) {
        odds[g] = odds_of(osdf_match_of(model->reading, g, c), &cells_of(model, g)[c]);
        total += odds[g];
    }
    /* It goes only halfway, or two rivals would both give way, and then both come back. */
    for (int g = 0; g < count; g++) {
        struct cell *cell = &cells_of(model, g)[c];
        cell->free = sqrt(cell->free / (1 + total - odds[g]));
    }
}

/* In a font with no other small letters, a bar is seldom an l. So it is with each kind. */
static void weigh_kind(struct model *model, int kind)
{
    const struct osdf_reading *reading = model->reading;
    double chances[OSDF_MAX_CODES] = {0}, total = 0;
    for (int c = 0; c < reading->character_count; c++) {
        for (int g = 0; model->states[c].kind == kind && g < reading->count; g++) {
            const struct osdf_match *match = osdf_match_of(reading, g, c);
            chances[g] += match->in_run + match->alone;
            total += match->in_run + match->alone;
        }
    }
    for (int g = 0; g < reading->count; g++) {
        double share = 1 - HALF_COMPANY / (total - chances[g] + HALF_COMPANY);
        double company = LEAST_COMPANY + share * (MOST_COMPANY - LEAST_COMPANY);
        for (int c = 0; c < reading->character_count; c++)
            if (model->states[c].kind == kind)
                cells_of(model, g)[c].company = company;
    }
}

static void choose_characters(struct osdf_reading *reading)
{
    for (int c = 0; c < reading->character_count; c++) {
        for (int g = 0; g < reading->count; g++) {
            const struct osdf_match *match = osdf_match_of(reading, g, c);
            if (match->in_run + match->alone < SURE_CHANCE)
                continue;
            reading->glyphs[g].character = reading->characters[c];
            reading->glyphs[g].is_in_run = match->in_run > match->alone;
        }
    }
}

bool osdf_find_chances(struct osdf_reading *reading, osdfont_report *report)
{
    size_t count = (size_t)reading->character_count;
    struct model model = {.reading = reading};
    model.states = osdf_allocate(count, sizeof *model.states, report);
    if (model.states)
        model.cells = osdf_allocate(count * (size_t)reading->count, sizeof *model.cells, report);
    bool ok = model.cells;
    if (ok) {
        set_states(&model);
        for (int g = 0; g < reading->count; g++)
            weigh_glyph(&model, g);
        for (int round = 0; round < ROUNDS; round++) {
            pass_both_ways(&model);
            for (int c = 0; c < reading->character_count; c++)
                share_out_character(&model, c);
            for (int kind = 0; kind <= UTF8PROC_CATEGORY_ND; kind++)
                weigh_kind(&model, kind);
        }
        choose_characters(reading);
    }
    free(model.states);
    free(model.cells);
    return ok;
}
