/* Choosing codes for letters that were given none. */
#ifndef OSDF_FONT_FREE_CODES_H
#define OSDF_FONT_FREE_CODES_H

#include "font/font.h"

/* The sources of font JSON from `first` on; all zero outside font JSON. */
struct osdf_later_sources {
    const json_t *sources;
    size_t first;
};

struct osdf_free_codes {
    const osdfont_font *font;
    int bank_index;
    bool is_free[OSDF_MAX_CODES];
    /* The "char" and "replace" of each later source that draws a glyph at the code. */
    struct {
        struct osdf_cluster clusters[OSDF_MOST_SHARERS];
        int count;
        bool replaces;
    } drawn[OSDF_MAX_CODES];
};

/* The codes from `first_code` on that no source has taken or, by drawing a glyph, will. The caller
 * frees it. */
struct osdf_free_codes *osdf_free_codes_new(const struct osdf_target *target, int first_code,
                                            struct osdf_later_sources later);

int osdf_count_free_codes(const struct osdf_free_codes *codes);

/* The code at which a later source draws the cluster, or OSDF_NO_CODE. */
int osdf_drawn_code(const struct osdf_free_codes *codes, struct osdf_cluster cluster);

/* The cluster's code in the default set if that is free, or else the best other; or OSDF_NO_CODE.
 */
int osdf_take_free_code(struct osdf_free_codes *codes, struct osdf_cluster cluster);

#endif
