/* Hex digits of 3x5 dots, for labels and for showing a code by its number. */
#ifndef OSDF_FONT_DIGITS_H
#define OSDF_FONT_DIGITS_H

#include "base/common.h"

enum { OSDF_DIGIT_PITCH = 4, OSDF_DIGIT_HEIGHT = 5 };

static inline int osdf_number_width(int digits)
{
    return digits * OSDF_DIGIT_PITCH - 1;
}

/* Whether (x, y) is lit in `number`, written with `digits` digits from (0, 0). */
bool osdf_number_dot(unsigned number, int digits, int x, int y);

#endif
