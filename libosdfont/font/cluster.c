#include "font/cluster.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

#include "base/number.h"

enum { LAST_CHARACTER = 0x10FFFF, FIRST_MARK = 0x300, SOFT_HYPHEN = 0xAD };

/* Room for a cell's characters while they are taken apart. */
enum { MOST_TYPED = 8, MOST_DECOMPOSED = 4 * MOST_TYPED };

int osdf_compare_clusters(const void *a, const void *b)
{
    const struct osdf_cluster *first = a, *second = b;
    if (first->character != second->character)
        return first->character < second->character ? -1 : 1;
    for (int i = 0; i < OSDF_MOST_MARKS; i++)
        if (first->marks[i] != second->marks[i])
            return first->marks[i] < second->marks[i] ? -1 : 1;
    return 0;
}

static bool is_variation_selector(uint32_t character)
{
    const utf8proc_property_t *property = utf8proc_get_property((int32_t)character);
    return property->category == UTF8PROC_CATEGORY_MN && property->ignorable;
}

bool osdf_is_steering(uint32_t character)
{
    const utf8proc_property_t *property = utf8proc_get_property((int32_t)character);
    bool is_format = property->category == UTF8PROC_CATEGORY_CF && property->ignorable;
    return (is_format && character != SOFT_HYPHEN) || is_variation_selector(character);
}

bool osdf_is_mark(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    return (category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_ME) &&
           !is_variation_selector(character);
}

/* The vowel and final of a Hangul syllable are letters, but compose with its start. */
static bool continues(int32_t before, int32_t character)
{
    if (character < FIRST_MARK)
        return false;
    int kind = utf8proc_get_property(character)->boundclass;
    bool is_jamo = kind == UTF8PROC_BOUNDCLASS_V || kind == UTF8PROC_BOUNDCLASS_T;
    return (is_jamo || osdf_is_mark((uint32_t)character)) &&
           !utf8proc_grapheme_break(before, character);
}

static bool compose(const int32_t *typed, int count, struct osdf_cluster *cluster)
{
    utf8proc_uint8_t bytes[4 * MOST_TYPED];
    utf8proc_ssize_t size = 0;
    for (int i = 0; i < count; i++)
        size += utf8proc_encode_char(typed[i], bytes + size);
    int32_t points[MOST_DECOMPOSED];
    utf8proc_option_t form = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    utf8proc_ssize_t length = utf8proc_decompose(bytes, size, points, MOST_DECOMPOSED, form);
    if (length < 1 || length > MOST_DECOMPOSED)
        return false;
    length = utf8proc_normalize_utf32(points, length, form);
    if (length < 1 || length > 1 + OSDF_MOST_MARKS)
        return false;
    *cluster = osdf_cluster_of((uint32_t)points[0]);
    for (int i = 1; i < length; i++)
        cluster->marks[i - 1] = (uint32_t)points[i];
    return true;
}

bool osdf_next_cluster(const char **text, struct osdf_cluster *cluster)
{
    int32_t typed[MOST_TYPED] = {osdf_utf8_next(text)};
    int count = 1;
    if (typed[0] < 0)
        return false;
    /* Marks with no base are a list of marks, and each has a cell. */
    bool has_base = typed[0] < FIRST_MARK || !osdf_is_mark((uint32_t)typed[0]);
    for (const char *next = *text; has_base && *next; *text = next) {
        int32_t character = osdf_utf8_next(&next);
        if (!continues(typed[count - 1], character))
            break;
        if (count == MOST_TYPED)
            return false;
        typed[count++] = character;
    }
    *cluster = osdf_cluster_of((uint32_t)typed[0]);
    return count == 1 || compose(typed, count, cluster);
}

struct osdf_cluster osdf_composed(struct osdf_cluster cluster)
{
    int32_t typed = (int32_t)cluster.character;
    struct osdf_cluster composed;
    bool may_change = !cluster.marks[0] && typed >= FIRST_MARK && typed <= LAST_CHARACTER;
    return may_change && compose(&typed, 1, &composed) ? composed : cluster;
}

static bool has_unicode_prefix(struct osdf_span word)
{
    return osdf_span_size(word) > 2 && osdf_upper(word.start[0]) == 'U' && word.start[1] == '+';
}

bool osdf_parse_code_point(struct osdf_span word, unsigned bare_base, uint32_t *character)
{
    if (has_unicode_prefix(word)) {
        word.start += 2;
        bare_base = 16;
    }
    return osdf_parse_number(word, bare_base, character) && *character > 0 &&
           *character <= LAST_CHARACTER;
}

/* A bare digit stands for itself here, so a number needs its U+. */
static bool parse_prefixed(struct osdf_span word, uint32_t *character)
{
    return has_unicode_prefix(word) && osdf_parse_code_point(word, 16, character);
}

static bool parse_numbers(const char *text, struct osdf_cluster *cluster)
{
    struct osdf_span rest = osdf_trim(osdf_span_of(text));
    *cluster = (struct osdf_cluster){0};
    if (parse_prefixed(rest, &cluster->character))
        return true;
    if (!parse_prefixed(osdf_take_word(&rest), &cluster->character))
        return false;
    for (int i = 0; rest.start < rest.end; i++)
        if (i == OSDF_MOST_MARKS || !parse_prefixed(osdf_take_word(&rest), &cluster->marks[i]) ||
            !osdf_is_mark(cluster->marks[i]))
            return false;
    return true;
}

bool osdf_parse_cluster(const char *text, struct osdf_cluster *cluster)
{
    const char *rest = text;
    return *text && osdf_next_cluster(&rest, cluster) && (!*rest || parse_numbers(text, cluster));
}

void osdf_put_cluster(struct osdf_buffer *out, struct osdf_cluster cluster)
{
    osdf_put_utf8(out, cluster.character);
    for (int i = 0; i < OSDF_MOST_MARKS && cluster.marks[i]; i++)
        osdf_put_utf8(out, cluster.marks[i]);
}

void osdf_put_cluster_numbers(struct osdf_buffer *out, struct osdf_cluster cluster)
{
    osdf_printf(out, "U+%04X", cluster.character);
    for (int i = 0; i < OSDF_MOST_MARKS && cluster.marks[i]; i++)
        osdf_printf(out, " U+%04X", cluster.marks[i]);
}

struct osdf_cluster_name osdf_cluster_name(struct osdf_cluster cluster)
{
    struct osdf_cluster_name name;
    snprintf(name.text, sizeof name.text, "%s", osdf_character_name(cluster.character).text);
    if (!cluster.marks[0])
        return name;
    struct osdf_buffer text = {0};
    osdf_putc(&text, '\'');
    osdf_put_cluster(&text, cluster);
    osdf_puts(&text, "' (");
    osdf_put_cluster_numbers(&text, cluster);
    osdf_putc(&text, ')');
    if (!text.failed)
        snprintf(name.text, sizeof name.text, "%s", text.data);
    osdf_buffer_free(&text);
    return name;
}
