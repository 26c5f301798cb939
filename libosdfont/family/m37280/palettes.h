/* Sharing out the M37280's 14 free palettes among the colours of a screen. */
#ifndef OSDF_FAMILY_M37280_PALETTES_H
#define OSDF_FAMILY_M37280_PALETTES_H

#include "family/m37280/modes.h"

/* Each can choose only among some palettes: the narrowest choice comes first. */
enum osdf_palette_use { FOR_CC_BACKGROUND, FOR_CC_COLOR, FOR_SPRITE, FOR_ANY, PALETTE_USES };

/* Colours are values of a palette register; 0 is transparent. */
struct osdf_palette_needs {
    bool colors[PALETTE_USES][CR_OUT1 << 1];
    uint8_t dots[OSDF_DOT_VALUES]; /* by colour-dot value; 0 if it is not in use */
};

struct osdf_palette_plan {
    uint8_t registers[PALETTES];
    unsigned control; /* the bits of OC3 that select the ranges */
};

/* Tries every choice of ranges; false if none has room. */
bool osdf_plan_palettes(const struct osdf_palette_needs *needs, struct osdf_palette_plan *plan);

/* The plan whose registers are in `memory`. */
struct osdf_palette_plan osdf_palettes_in(const uint8_t *memory);

/* The number that selects `color` for this use, counted from the start of its range. */
unsigned osdf_palette_choice(const struct osdf_palette_plan *plan, enum osdf_palette_use use,
                             unsigned color);

#endif
