/* A string table in a font's codes. */
#ifndef OSDF_TEXT_ENCODE_H
#define OSDF_TEXT_ENCODE_H

#include "font/font.h"
#include "text/table.h"

enum { OSDF_LACKING_CELL = UINT16_MAX };

/* A text's codes, from left to right. */
struct osdf_codes {
    const uint16_t *items;
    size_t count;
    size_t start; /* in the store */
};

struct osdf_encoded {
    const struct osdf_table *table;
    const osdfont_font *font;
    int bank;
    size_t languages[OSDF_MOST_LANGUAGES]; /* of the table, those that are wanted */
    size_t language_count;

    struct osdf_buffer
        store;      /* of uint16_t: each different text once, as its length and its codes */
    size_t *starts; /* for each wanted language, for each string */
    size_t stored_count, faulty_count;
};

/* The members before `store` say what to encode. Each text that is too long or lacks a cell is an
 * error and counts as faulty, but is no failure. The caller frees `*encoded`, also on failure. */
bool osdf_encode_table(struct osdf_encoded *encoded, osdfont_report *report);
void osdf_encoded_free(struct osdf_encoded *encoded);

/* `column` counts the wanted languages. */
struct osdf_codes osdf_codes_at(const struct osdf_encoded *encoded, size_t string, size_t column);

static inline size_t osdf_store_size(const struct osdf_encoded *encoded)
{
    return encoded->store.size / sizeof(uint16_t);
}

/* The most cells that the string may have. */
int osdf_room_of(const struct osdf_table *table, size_t string);

#endif
