/* The shapes that glyphs are compared with: the built-in font, other usual forms of its letters,
 * a typeface of the user's, and the accented letters that can be made of those. */
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "font/label.h"
#include "import/typeface/face.h"
#include "rom/recover/letters/samples.h"

enum { CAPITAL_ROWS = 7, CAPITAL_COLUMNS = 5, TYPEFACE_SIZE = 24, LAST_COMPARED = 0xFFFD };
enum {
    DOTLESS_I = 0x131,
    CYRILLIC_A = 0x410,
    CYRILLIC_U = 0x423,
    CYRILLIC_YA = 0x42F,
    CYRILLIC_I = 0x456
};
enum { FIRST_ACCENT = 0x300, LAST_ACCENT = 0x314, MOST_PARTS = 4 };

/* In capitals: the built-in x, and a capital that leaves room for its accent. */
static const float SMALL_HEIGHT = 5.0F / 7, SQUEEZED_HEIGHT = 0.78F;
static const float SMALL_CAPITAL_COST = 2, SQUEEZED_COST = 0.3F;

static void add_sample(struct osdf_buffer *samples, const struct osdf_shape *shape,
                       uint32_t character, struct osdf_ink_box capital)
{
    struct osdf_sample sample = osdf_sample_of(shape, character);
    osdf_scale_sample(&sample, capital);
    osdf_buffer_add(samples, &sample, sizeof sample);
    /* Most small Cyrillic letters are capitals of less height, and in some fonts the Latin ones. */
    bool is_latin = character >= 'A' && character <= 'Z';
    if (!is_latin && (character < CYRILLIC_A || character > CYRILLIC_YA))
        return;
    sample.character = (uint32_t)utf8proc_tolower((utf8proc_int32_t)character);
    sample.box.top = SMALL_HEIGHT;
    sample.rarity = is_latin ? SMALL_CAPITAL_COST : 0;
    osdf_buffer_add(samples, &sample, sizeof sample);
}

/* Adds it as drawn, and with the doubled stems of a bold bitmap font. */
static void add_drawn(struct osdf_buffer *samples, struct osdf_shape *shape, uint32_t character)
{
    shape->ascent = CAPITAL_ROWS;
    shape->width = OSDF_MAX_WIDTH;
    osdf_shape_trim(shape);
    for (int bold = 0; bold <= 1; bold++) {
        osdf_shape_embolden(shape, bold);
        add_sample(
            samples, shape, character,
            (struct osdf_ink_box){.top = CAPITAL_ROWS, .width = (float)(CAPITAL_COLUMNS + bold)});
    }
}

static bool add_built_in(struct osdf_buffer *samples, osdfont_report *report)
{
    struct osdf_labels *built_in = osdf_allocate(1, sizeof *built_in, report);
    bool ok = built_in && osdf_labels_start(built_in, report);
    for (uint32_t character = '!'; ok && character <= OSDF_LAST_ASCII; character++) {
        struct osdf_shape shape = osdf_shape_of_glyph(&built_in->glyphs[character],
                                                      OSDF_LABEL_COLUMNS, OSDF_LABEL_ROWS, 1);
        add_drawn(samples, &shape, character);
    }
    free(built_in);
    return ok;
}

/* Greek and Cyrillic letters are named only if the user gives a typeface that has them. */
static bool is_wanted(uint32_t character, const struct osdf_face *face)
{
    return !osdf_is_greek_or_cyrillic(character) || (face && osdf_face_index(face, character));
}

/* A form that is not wanted serves as a picture, to keep Latin names off its letter. */
static void add_other_form(struct osdf_buffer *samples, const char *form,
                           const struct osdf_face *face)
{
    uint32_t character = (uint32_t)osdf_utf8_next(&form);
    struct osdf_shape shape = {0};
    for (struct osdf_span rest = osdf_span_of(form + 1); rest.start < rest.end;) {
        struct osdf_span row = osdf_take_word(&rest);
        for (size_t x = 0; x < osdf_span_size(row); x++)
            shape.rows[shape.height] |= (uint64_t)(row.start[x] == '#') << x;
        shape.height++;
    }
    size_t first = osdf_sample_count(samples);
    add_drawn(samples, &shape, character);
    bool is_picture = character == ' ' || !is_wanted(character, face);
    for (size_t i = first; is_picture && i < osdf_sample_count(samples); i++)
        osdf_sample_at(samples, i)->character = 0;
}

/* Sets the accent's form on each of the first `count` forms that is of the letter. */
static void add_accented(struct osdf_buffer *samples, size_t count, uint32_t character,
                         uint32_t letter, struct osdf_sample accent)
{
    for (size_t i = 0; i < count; i++) {
        if (osdf_sample_at(samples, i)->character != letter ||
            osdf_sample_at(samples, i)->rarity > 0)
            continue;
        struct osdf_sample form = *osdf_sample_at(samples, i);
        form.character = character;
        form.has_accent = true;
        memcpy(form.accent, accent.edges, sizeof form.accent);
        osdf_buffer_add(samples, &form, sizeof form);
        form.box.top = SQUEEZED_HEIGHT;
        form.rarity = SQUEEZED_COST;
        if (utf8proc_isupper((utf8proc_int32_t)character))
            osdf_buffer_add(samples, &form, sizeof form);
    }
}

static void add_accented_letters(struct osdf_buffer *samples, const struct osdf_face *face)
{
    size_t count = osdf_sample_count(samples);
    for (uint32_t character = 0; character <= OSDF_LAST_CYRILLIC; character++) {
        utf8proc_int32_t parts[2];
        if (!osdf_is_european(character) || !is_wanted(character, face) ||
            utf8proc_decompose_char((utf8proc_int32_t)character, parts, 2, UTF8PROC_DECOMPOSE,
                                    NULL) != 2)
            continue;
        uint32_t letter =
            parts[0] == 'i' || parts[0] == CYRILLIC_I ? DOTLESS_I : (uint32_t)parts[0];
        for (size_t i = 0; i < count; i++)
            if (osdf_sample_at(samples, i)->character == (uint32_t)parts[1])
                add_accented(samples, count, character, letter, *osdf_sample_at(samples, i));
    }
}

static bool render(const struct osdf_face *face, uint32_t character, struct osdf_shape *shape)
{
    unsigned index = osdf_face_index(face, character);
    const struct osdf_rendering rendering = {.hinting = OSDF_HINT_DEFAULT};
    if (!index || osdf_face_render(face, index, rendering, shape))
        return false;
    osdf_shape_trim(shape);
    return shape->width && shape->height && osdf_shape_is_kept(shape);
}

/* Taken whole, a letter with an accent above could not be told from one with another accent. */
static bool has_accent_above(uint32_t character)
{
    if (character == U'ď' || character == U'Ľ' || character == U'ľ' || character == U'ť')
        return false; /* their caron stands beside them */
    utf8proc_int32_t parts[MOST_PARTS];
    utf8proc_ssize_t count = utf8proc_decompose_char((utf8proc_int32_t)character, parts, MOST_PARTS,
                                                     UTF8PROC_DECOMPOSE, NULL);
    for (utf8proc_ssize_t i = 1; i < OSDF_MIN(count, MOST_PARTS); i++)
        if (parts[i] >= FIRST_ACCENT && parts[i] <= LAST_ACCENT)
            return true;
    return false;
}

/* Letters of any script, and the signs of Latin-1, such as the inverted question mark. */
static bool is_compared(uint32_t character)
{
    const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)character);
    int category = property->category, form = property->decomp_type;
    if (form == UTF8PROC_DECOMP_TYPE_FONT || form == UTF8PROC_DECOMP_TYPE_COMPAT ||
        form == UTF8PROC_DECOMP_TYPE_WIDE || form == UTF8PROC_DECOMP_TYPE_NARROW ||
        property->comp_exclusion)
        return false; /* it is only another letter again */
    if (has_accent_above(character))
        return false;
    return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL ||
           category == UTF8PROC_CATEGORY_LO ||
           (character <= UINT8_MAX && category >= UTF8PROC_CATEGORY_ND &&
            category <= UTF8PROC_CATEGORY_SO);
}

/* Where the typeface draws a letter just as a Latin one, all forms of that one serve for it.
 * Bitmap fonts also draw Y as the Cyrillic U, which would otherwise pass for an upsilon. */
static void add_twin_forms(struct osdf_buffer *samples, const struct osdf_shape *shape,
                           uint32_t character, const struct osdf_shape *latin_shapes,
                           size_t drawn_count)
{
    for (uint32_t latin = 'A'; latin <= 'z'; latin++) {
        const struct osdf_shape *twin = &latin_shapes[latin - 'A'];
        bool is_same = twin->ascent == shape->ascent &&
                       memcmp(twin->rows, shape->rows, sizeof twin->rows) == 0;
        if (!is_same && !(character == CYRILLIC_U && latin == 'Y'))
            continue;
        for (size_t i = 0; i < drawn_count; i++) {
            if (osdf_sample_at(samples, i)->character != latin)
                continue;
            struct osdf_sample form = *osdf_sample_at(samples, i);
            form.character = character;
            osdf_buffer_add(samples, &form, sizeof form);
        }
    }
}

static void add_face(struct osdf_buffer *samples, struct osdf_face *face)
{
    /* A typeface of one script may have no H to measure. */
    int size = osdf_face_is_scalable(face)
                   ? TYPEFACE_SIZE
                   : osdf_strike_size(face, osdf_strike_for(face, TYPEFACE_SIZE));
    struct osdf_ink_box capital = {.top = 0.7F * (float)size, .width = 0.55F * (float)size};
    struct osdf_shape shape;
    if (render(face, 'H', &shape))
        capital = osdf_sample_of(&shape, 'H').box;
    size_t drawn_count = osdf_sample_count(samples);
    struct osdf_shape latin_shapes['z' - 'A' + 1] = {0}; /* blank where the typeface has none */
    for (uint32_t character = '!'; character <= LAST_COMPARED; character++) {
        if (!is_compared(character) || !render(face, character, &shape))
            continue;
        add_sample(samples, &shape, character, capital);
        if (character >= 'A' && character <= 'z')
            latin_shapes[character - 'A'] = shape;
        if (osdf_is_greek_or_cyrillic(character))
            add_twin_forms(samples, &shape, character, latin_shapes, drawn_count);
    }
}

static bool add_typeface(struct osdf_buffer *samples, struct osdf_face *face,
                         osdfont_report *report)
{
    size_t size_before = samples->size;
    if (osdf_face_set_size(face, TYPEFACE_SIZE, TYPEFACE_SIZE))
        add_face(samples, face);
    return samples->size > size_before || samples->failed ||
           osdf_error(osdf_at(report, face->name),
                      "this typeface has no letters of up to %d dots to compare with; give another",
                      OSDF_SHAPE_SIDE);
}

static int compare_samples(const void *a, const void *b)
{
    const struct osdf_sample *first = a, *second = b;
    return (first->character > second->character) - (first->character < second->character);
}

bool osdf_add_known_samples(struct osdf_buffer *samples, const osdfont_file *like,
                            osdfont_report *report)
{
    struct osdf_face face = {0};
    bool ok = add_built_in(samples, report) && (!like || osdf_face_open(like, NULL, &face, report));
    for (size_t i = 0; ok && osdf_other_forms[i]; i++)
        add_other_form(samples, osdf_other_forms[i], like ? &face : NULL);
    ok = ok && (!like || add_typeface(samples, &face, report));
    if (ok)
        add_accented_letters(samples, like ? &face : NULL);
    osdf_face_close(&face);
    if (!ok)
        return false;
    if (samples->failed)
        return osdf_no_memory(report);
    qsort(samples->data, osdf_sample_count(samples), sizeof(struct osdf_sample), compare_samples);
    return true;
}
