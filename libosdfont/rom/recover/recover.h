/* What the steps of recovering a set's ROM share. */
#ifndef OSDF_ROM_RECOVER_RECOVER_H
#define OSDF_ROM_RECOVER_RECOVER_H

#include "base/file.h"
#include "chip/map.h"
#include "font/font.h"

/* Labels the bank's glyphs that have no label, and notes the doubtful ones at `at`. `known` has the
 * samples of osdf_add_known_samples(). Fails only for lack of memory. */
bool osdf_recognize(osdfont_font *font, int bank, const struct osdf_buffer *known,
                    struct osdf_place at);

/* Labels the bank's glyphs from a .tbl file. */
bool osdf_read_tbl(osdfont_font *font, int bank, const osdfont_file *file, osdfont_report *report);

/* Bytes of some kind, and the first of them. */
struct osdf_byte_count {
    uint32_t count, first;
};

/* Those of this use, past the name, that do not have the value which the part fixes. */
struct osdf_byte_count osdf_wrong_bytes(const osdfont_part *part, const struct osdf_byte *map,
                                        const struct osdf_image *image, enum osdf_use use);

/* Makes `*image` of the program and glyphs of `file`, an image of any part of `part`'s family. The
 * caller frees it, also on failure. */
bool osdf_carry_image(const osdfont_part *part, const osdfont_file *file, struct osdf_image *image,
                      osdfont_report *report);

/* What each byte of a string shows. A font with no labels is taken to follow the default set. */
struct osdf_alphabet {
    struct osdf_cluster clusters[UINT8_MAX + 1]; /* all zero where that is not known */
    bool is_labelled, has_space;
};
void osdf_alphabet_of(const osdfont_font *font, int bank, struct osdf_alphabet *alphabet);

/* Adds a cell as a string table has it. */
void osdf_put_table_cell(struct osdf_buffer *out, struct osdf_cluster cluster);

#endif
