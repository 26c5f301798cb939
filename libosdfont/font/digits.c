#include "font/digits.h"

/* One octal digit is one row, top first. */
static const uint16_t DIGITS[] = {075557, 026227, 071747, 071317, 055711, 074717, 074757, 071122,
                                  075757, 075717, 025755, 065656, 034443, 065556, 074647, 074644};

bool osdf_number_dot(unsigned number, int digits, int x, int y)
{
    int column = x % OSDF_DIGIT_PITCH;
    if (x < 0 || y < 0 || x >= osdf_number_width(digits) || y >= OSDF_DIGIT_HEIGHT || column == 3)
        return false;
    unsigned digit = number >> 4 * (digits - 1 - x / OSDF_DIGIT_PITCH) & 15;
    return DIGITS[digit] >> (3 * (OSDF_DIGIT_HEIGHT - 1 - y) + 2 - column) & 1;
}
