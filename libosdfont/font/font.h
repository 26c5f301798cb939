/* A font: the glyphs of a part's banks, and what they stand for. */
#ifndef OSDF_FONT_FONT_H
#define OSDF_FONT_FONT_H

#include "base/options.h"
#include "font/cluster.h"
#include "font/glyph.h"

enum { OSDF_LONGEST_GLYPH_NAME = 63, OSDF_MOST_SHARERS = 12 };

enum osdf_slot_state {
    OSDF_UNDEFINED,
    OSDF_EMPTY_CELL, /* a sheet's empty cell: blank, but any other source may take the code */
    OSDF_DEFINED,
};

/* A call of osdfont_font_add(), and an entry of that file's "sources". Both count from 1; 0 is
 * none. */
struct osdf_origin {
    int file, source;
};

struct osdf_slot {
    struct osdf_glyph glyph; /* the unused glyph while undefined */
    enum osdf_slot_state state;
    uint32_t character; /* the first of `clusters` that has no marks, or 0 */
    struct osdf_cluster clusters[OSDF_MOST_SHARERS]; /* all that it is known to show */
    int cluster_count;
    bool took_free_code; /* its code was not asked for, but chosen as free */
    char name[OSDF_LONGEST_GLYPH_NAME + 1];
    int columns, rows; /* with a name: the cells of the picture that starts here */
    struct osdf_origin origin;
};

struct osdfont_font {
    const osdfont_part *part;
    int32_t palette[OSDF_DOT_VALUES]; /* the colours of colour-dot values */
    unsigned palette_known;           /* a bit for each value that a source gave a colour */
    int file_count;
    struct osdf_origin adding; /* the source that is being added, if any */
    bool needs_freezing;       /* it has glyphs from a typeface or a sheet */
    char freetype_version[16]; /* as "2.12.1" if FreeType read a source; else "" */
    struct osdf_slot slots[OSDF_MAX_BANKS][OSDF_MAX_CODES];
};

/* Where a source puts its glyphs. */
struct osdf_target {
    osdfont_font *font;
    int bank_index;
    const struct osdf_bank *bank;
    bool replace, rounding;
    struct osdf_place at;
};

/* Defines a code by the datasheet's rules, for any number of characters. Returns its slot, or NULL.
 * A redrawn glyph still stands for all that it did, unless it is given other characters only. */
struct osdf_slot *osdf_define_clusters(const struct osdf_target *target, int code,
                                       const struct osdf_glyph *glyph,
                                       const struct osdf_cluster *clusters, int count);

/* Reads an array of exactly `height` strings of `width` dots, whose values are below `values`. */
bool osdf_read_rows(const json_t *rows, int width, int height, unsigned values,
                    struct osdf_glyph *glyph, struct osdf_place at);

/* Reads the "char" option of a drawn glyph, and returns how many it has. */
int osdf_option_clusters(struct osdf_options *options,
                         struct osdf_cluster clusters[OSDF_MOST_SHARERS]);

/* Lets the slot show one more. Fails, with no finding, if it has no room. */
bool osdf_share_slot(struct osdf_slot *slot, struct osdf_cluster cluster);

bool osdf_name_slot(const struct osdf_target *target, struct osdf_slot *slot, const char *name,
                    int columns, int rows);

/* A glyph that was looked for. */
struct osdf_found {
    int bank, code; /* OSDF_NO_CODE if there is none */
};
struct osdf_found osdf_find_name(const osdfont_font *font, const char *name);

/* The character that a code shows, or 0. A ROM does not say, so its glyphs are taken to follow the
 * default character set. */
uint32_t osdf_character_at(const osdfont_font *font, int bank, int code);

/* The code in `bank` that shows the cluster, or one that Unicode takes as the same; or
 * OSDF_NO_CODE. */
int osdf_find_cluster(const osdfont_font *font, int bank, struct osdf_cluster cluster);

/* Whether it has a character or a name. */
static inline bool osdf_slot_is_labelled(const struct osdf_slot *slot)
{
    return slot->cluster_count || slot->name[0];
}

/* Whether the slot is known to show it, rather than taken to by the default set. */
bool osdf_slot_shows(const struct osdf_slot *slot, struct osdf_cluster cluster);

/* A code with no dots, the bank's own blank code if possible; or OSDF_NO_CODE. */
int osdf_find_blank(const osdfont_font *font, int bank);

/* Whether any slot of the bank says which character it is. A ROM image has none that does. */
bool osdf_states_characters(const osdfont_font *font, int bank);

#endif
