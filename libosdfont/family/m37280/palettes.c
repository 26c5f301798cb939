#include "family/m37280/palettes.h"

enum { HALF = PALETTES / 2, QUARTER = PALETTES / 4 };
enum { RANGE_BITS = OC3_CC_HIGH | OC3_CC_BACKGROUND | OC3_CDOSD_HIGH };

struct range {
    unsigned first, count;
};

/* The sprite keeps to the low half, where its dots of value 0 are transparent. */
static struct range range_for(unsigned control, enum osdf_palette_use use)
{
    if (use == FOR_CC_BACKGROUND)
        return (struct range){QUARTER * ((control & OC3_CC_BACKGROUND) >> 1), QUARTER};
    if (use == FOR_CC_COLOR)
        return (struct range){control & OC3_CC_HIGH ? HALF : 0, HALF};
    return (struct range){0, use == FOR_SPRITE ? HALF : PALETTES};
}

/* The first palette of the range that holds `color`, or the range's count. Past palette 0, one that
 * holds 0 is free. */
static unsigned find(const struct osdf_palette_plan *plan, struct range range, unsigned color)
{
    unsigned choice = 0;
    while (choice < range.count && plan->registers[range.first + choice] != color)
        choice++;
    return choice;
}

static bool take(struct osdf_palette_plan *plan, struct range range, unsigned color)
{
    if (!color)
        return range.first == 0;
    if (find(plan, range, color) < range.count)
        return true;
    struct range past_0 = {OSDF_MAX(range.first, 1U), range.count - (range.first == 0)};
    unsigned choice = find(plan, past_0, 0);
    if (choice < past_0.count)
        plan->registers[past_0.first + choice] = (uint8_t)color;
    return choice < past_0.count;
}

static bool try_ranges(const struct osdf_palette_needs *needs, unsigned control,
                       struct osdf_palette_plan *plan)
{
    *plan = (struct osdf_palette_plan){.registers[BLACK_PALETTE] = CR_OUT1, .control = control};
    for (unsigned value = 1; value < OSDF_DOT_VALUES; value++)
        plan->registers[(control & OC3_CDOSD_HIGH ? HALF : 0) + value] = needs->dots[value];
    for (enum osdf_palette_use use = 0; use < PALETTE_USES; use++)
        for (unsigned color = 0; color < OSDF_COUNT(needs->colors[use]); color++)
            if (needs->colors[use][color] && !take(plan, range_for(control, use), color))
                return false;
    return true;
}

bool osdf_plan_palettes(const struct osdf_palette_needs *needs, struct osdf_palette_plan *plan)
{
    for (unsigned control = 0; control <= RANGE_BITS; control++)
        if (try_ranges(needs, control, plan))
            return true;
    return false;
}

struct osdf_palette_plan osdf_palettes_in(const uint8_t *memory)
{
    struct osdf_palette_plan plan = {.control = memory[OC3] & RANGE_BITS};
    for (int number = 1; number < PALETTES; number++)
        plan.registers[number] = number == BLACK_PALETTE ? CR_OUT1 : memory[CR + number];
    return plan;
}

unsigned osdf_palette_choice(const struct osdf_palette_plan *plan, enum osdf_palette_use use,
                             unsigned color)
{
    return color ? find(plan, range_for(plan->control, use), color) : 0;
}
