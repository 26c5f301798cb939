/* What one cell shows: a character, with the marks that are set on it. */
#ifndef OSDF_FONT_CLUSTER_H
#define OSDF_FONT_CLUSTER_H

#include "base/text.h"

enum { OSDF_MOST_MARKS = 4 };

struct osdf_cluster {
    uint32_t character;
    uint32_t marks[OSDF_MOST_MARKS]; /* 0 past the last */
};

static inline struct osdf_cluster osdf_cluster_of(uint32_t character)
{
    return (struct osdf_cluster){.character = character};
}

/* Orders by character, then by marks. It suits qsort() on anything that starts with a cluster. */
int osdf_compare_clusters(const void *a, const void *b);

static inline bool osdf_same_cluster(struct osdf_cluster a, struct osdf_cluster b)
{
    return osdf_compare_clusters(&a, &b) == 0;
}

/* Whether it takes no room, and is set on the character before it. */
bool osdf_is_mark(uint32_t character);

/* Whether it only steers the layout, as a joiner, a direction mark or a variation selector does. */
bool osdf_is_steering(uint32_t character);

/* Reads the next cell of UTF-8 text, and moves `*text` past it. A character and its marks are
 * composed as far as Unicode has letters for them; a lone character stays as it is. Fails on bytes
 * that are not UTF-8, and on too many marks. */
bool osdf_next_cluster(const char **text, struct osdf_cluster *cluster);

/* The cluster in Unicode's composed form (NFC), where an ohm sign is an omega. */
struct osdf_cluster osdf_composed(struct osdf_cluster cluster);

/* Reads U+XXXX, or a number whose base is `bare_base` unless it says otherwise. */
bool osdf_parse_code_point(struct osdf_span word, unsigned bare_base, uint32_t *character);

/* Reads one cell, written as itself or as U+XXXX numbers between spaces. */
bool osdf_parse_cluster(const char *text, struct osdf_cluster *cluster);

void osdf_put_cluster(struct osdf_buffer *out, struct osdf_cluster cluster);

/* As U+0E2A U+0E35. */
void osdf_put_cluster_numbers(struct osdf_buffer *out, struct osdf_cluster cluster);

/* As messages show it: 'A' (U+0041). */
struct osdf_cluster_name {
    char text[80];
};
struct osdf_cluster_name osdf_cluster_name(struct osdf_cluster cluster);

#endif
