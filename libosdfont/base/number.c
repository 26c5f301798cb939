#include "base/number.h"

const uint8_t osdf_hex_ranks[256] = {
    ['0'] = 1,  ['1'] = 2,  ['2'] = 3,  ['3'] = 4,  ['4'] = 5,  ['5'] = 6,  ['6'] = 7,  ['7'] = 8,
    ['8'] = 9,  ['9'] = 10, ['A'] = 11, ['B'] = 12, ['C'] = 13, ['D'] = 14, ['E'] = 15, ['F'] = 16,
    ['a'] = 11, ['b'] = 12, ['c'] = 13, ['d'] = 14, ['e'] = 15, ['f'] = 16,
};

size_t osdf_hex_run(struct osdf_span text)
{
    const char *c = text.start;
    while (c < text.end && osdf_hex_digit(*c) >= 0)
        c++;
    return (size_t)(c - text.start);
}

void osdf_hex_bytes(const char *digits, size_t count, uint8_t *bytes)
{
    for (size_t i = 0; i < count; i++)
        bytes[i] = (uint8_t)osdf_hex_pair(digits + 2 * i);
}

bool osdf_parse_number(struct osdf_span text, unsigned bare_base, uint32_t *value)
{
    text = osdf_trim(text);
    size_t size = osdf_span_size(text);
    unsigned base = 16;
    if (size > 2 && text.start[0] == '0' && osdf_upper(text.start[1]) == 'X')
        text.start += 2;
    else if (size > 1 && text.start[0] == '$')
        text.start++;
    else if (size > 1 && osdf_upper(text.end[-1]) == 'H')
        text.end--;
    else
        base = bare_base;

    uint64_t sum = 0;
    for (const char *c = text.start; c < text.end; c++) {
        int digit = osdf_hex_digit(*c);
        if (digit < 0 || (unsigned)digit >= base)
            return false;
        sum = sum * base + (unsigned)digit;
        if (sum > UINT32_MAX)
            return false;
    }
    *value = (uint32_t)sum;
    return size > 0;
}

bool osdf_parse_pair(const char *text, uint32_t *width, uint32_t *height)
{
    struct osdf_span rest = osdf_span_of(text);
    struct osdf_span first = osdf_take_field(&rest, "xX");
    return osdf_parse_number(first, 10, width) && osdf_parse_number(rest, 10, height);
}
