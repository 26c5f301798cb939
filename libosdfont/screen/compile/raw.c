#include "screen/compile/raw.h"

#include <string.h>

#include "screen/screen.h"

enum { HIGHEST_BIT = 7 };

/* A bit is 0 or 1, or false or true. */
static unsigned read_bit(struct osdf_options *registers, const char *key)
{
    const json_t *value = osdf_option(registers, key);
    if (json_is_boolean(value))
        return json_is_true(value);
    return (unsigned)osdf_option_int(registers, key, 0, 1, 0);
}

/* `key` is a register or an address, and for one bit ends in a dot and its number. */
static bool read_entry(struct osdf_encoder *encoder, struct osdf_options *registers,
                       const char *key)
{
    struct osdf_span target = osdf_span_of(key);
    const char *dot = strchr(key, '.');
    unsigned mask = UINT8_MAX, value;
    if (dot) {
        if (dot[1] < '0' || dot[1] > '0' + HIGHEST_BIT || dot[2])
            return osdf_option_error(
                registers, key, "after the dot comes one bit's number; give 0 to %d", HIGHEST_BIT);
        target.end = dot;
        mask = 1U << (dot[1] - '0');
        value = mask * read_bit(registers, key);
    } else {
        value = (unsigned)osdf_option_int(registers, key, 0, UINT8_MAX, 0);
    }
    uint32_t address = 0;
    if (registers->failed || !osdf_find_address(encoder->font->part, target, &address,
                                                osdf_option_place(registers, key)))
        return false;
    osdf_apply_write(encoder->raw->values, osdf_bits_at((int)address, mask, value));
    encoder->raw->masks[address] |= (uint8_t)mask;
    return true;
}

bool osdf_read_raw_bits(struct osdf_encoder *encoder)
{
    struct osdf_options registers;
    if (!osdf_open_section(encoder, "registers", NULL, &registers))
        return !encoder->top.failed;
    const char *key;
    json_t *value;
    json_object_foreach (registers.object, key, value)
        if (!osdf_is_remark(key) && !read_entry(encoder, &registers, key))
            return false;
    return true;
}
