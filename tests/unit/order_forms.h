/* What the datasheets and their order forms ask of each byte of an order. It is worked out from the
 * address, as the forms list it, and shares nothing with the library's tables. */
#ifndef OSDF_TESTS_ORDER_FORMS_H
#define OSDF_TESTS_ORDER_FORMS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct form_byte {
    uint8_t mask, value; /* (byte & mask) must equal value; a steered byte is given it */
    bool is_steered;     /* free, but with a rule of its own: a vector, the caption space */
    const char *rule;    /* that a wrong bit breaks */
};

struct form {
    const char *part;
    bool has_name;
    uint32_t size, program_first, program_last;
    struct form_byte (*other_byte)(const struct form *form, uint32_t address);
};

enum { FORM_COUNT = 17 };
extern const struct form FORMS[FORM_COUNT];

struct form_byte form_byte_at(const struct form *form, uint32_t address);

/* A valid order with random program and glyphs, of `form->size` bytes. The caller frees it. */
uint8_t *form_random_order(const struct form *form, uint32_t *seed);

#endif
