#include "font/bitmap/bdf_text.h"

#include <string.h>

#include "base/number.h"

enum { SNIFF_SIZE = 1024 };

/* Looks past the zeros and BOM of any Unicode form, and past lines of text before the header. */
bool osdf_looks_like_bdf(const osdfont_file *file)
{
    char start[SNIFF_SIZE + 1];
    size_t size = 0;
    for (size_t i = 0; i < OSDF_MIN(file->size, SNIFF_SIZE); i++) {
        char c = (char)file->data[i];
        if (c && file->data[i] < ' ' && !osdf_is_blank(c) && c != '\r' && c != '\n')
            break;
        if (c)
            start[size++] = c;
    }
    start[size] = '\0';
    return strstr(start, "STARTFONT") != NULL;
}

struct reader {
    struct osdf_place at;
    uint32_t depth;         /* bits a dot */
    uint32_t width, height; /* of the glyph being read */
    uint32_t rows;
    uint32_t declared, glyphs;
    bool has_started, in_bitmap, has_ended;
};

/* Word number `index` of `words` as a number, or `fallback`. */
static uint32_t number_at(struct osdf_span words, int index, uint32_t fallback)
{
    struct osdf_span word = osdf_take_word(&words);
    while (index--)
        word = osdf_take_word(&words);
    uint32_t number;
    return osdf_parse_number(word, 10, &number) ? number : fallback;
}

static bool check_row(struct reader *reader, struct osdf_span row)
{
    size_t digits = ((size_t)reader->width * reader->depth + 3) / 4;
    reader->rows++;
    if (osdf_hex_run(row) == osdf_span_size(row) && osdf_span_size(row) >= digits)
        return true;
    return osdf_error(reader->at, "expected ENDCHAR or a row of %zu hex digits; mend the line",
                      digits + digits % 2);
}

static bool end_glyph(struct reader *reader)
{
    bool ok = reader->rows == reader->height || !reader->width || !reader->height;
    if (!ok)
        osdf_error(reader->at, "this glyph has %u rows, but its BBX says %u; make them agree",
                   reader->rows, reader->height);
    reader->in_bitmap = false;
    reader->rows = reader->width = reader->height = 0;
    return ok;
}

static bool check_line(struct reader *reader, struct osdf_span line)
{
    struct osdf_span values = line, keyword = osdf_take_word(&values);
    if (osdf_span_is(keyword, "ENDCHAR"))
        return end_glyph(reader);
    if (reader->in_bitmap)
        return osdf_span_is(keyword, "COMMENT") || check_row(reader, line);
    if (osdf_span_is(keyword, "SIZE"))
        reader->depth = number_at(values, 3, 1);
    if (osdf_span_is(keyword, "CHARS"))
        reader->declared = number_at(values, 0, 0);
    if (osdf_span_is(keyword, "BBX")) {
        reader->width = number_at(values, 0, 0);
        reader->height = number_at(values, 1, 0);
    }
    reader->glyphs += osdf_span_is(keyword, "STARTCHAR");
    reader->in_bitmap = osdf_span_is(keyword, "BITMAP");
    reader->has_ended = osdf_span_is(keyword, "ENDFONT");
    return true;
}

static void put_line(struct osdf_buffer *text, struct osdf_span line)
{
    while (line.start < line.end) {
        struct osdf_span word = osdf_take_word(&line);
        osdf_buffer_add(text, word.start, osdf_span_size(word));
        osdf_putc(text, line.start < line.end ? ' ' : '\n');
    }
}

static bool copy_lines(struct osdf_span rest, struct reader *reader, struct osdf_buffer *text)
{
    while (rest.start < rest.end && !reader->has_ended) {
        struct osdf_span line = osdf_trim(osdf_take_field(&rest, "\n")), words = line;
        reader->at.line++;
        reader->has_started |= osdf_span_is(osdf_take_word(&words), "STARTFONT");
        if (!reader->has_started || line.start == line.end || *line.start == '#')
            continue;
        if (!check_line(reader, line))
            return false;
        put_line(text, line);
    }
    if (!reader->has_ended)
        return osdf_error(reader->at, "the BDF ends before ENDFONT; check that the file is whole");
    if (reader->glyphs > reader->declared)
        return osdf_error(reader->at, "the BDF has %u glyphs, but CHARS says %u; correct CHARS",
                          reader->glyphs, reader->declared);
    return true;
}

bool osdf_bdf_clean(const osdfont_file *file, struct osdf_buffer *text, osdfont_report *report)
{
    struct osdf_buffer decoded = {0};
    osdf_text_decode(file->data, file->size, &decoded);
    struct reader reader = {.at = osdf_at(report, file->name), .depth = 1};
    const char *start = osdf_buffer_text(&decoded);
    bool ok = decoded.failed ||
              copy_lines((struct osdf_span){start, start + decoded.size}, &reader, text);
    if (decoded.failed || text->failed)
        ok = osdf_no_memory(report);
    osdf_buffer_free(&decoded);
    return ok;
}
