/* Text dumps: xxd, hexdump -C, od -Ax -tx1, a debugger's "0800: 41 42  AB", a datasheet's
 * "0000/ 80 80". The hard part is to know where the bytes end and the ASCII column starts. */
#include <string.h>

#include "image/records.h"

enum { MOST_BYTES = 256, FEWEST_ADDRESS_DIGITS = 3, OCTAL_ADDRESS_DIGITS = 7 };

struct line {
    uint32_t address;
    size_t address_digits;
    bool has_separator; /* ':' or '/' follows the address */
    struct osdf_span rest;
};

/* The bytes of a line if its hex groups are read up to `end`. */
struct reading {
    uint8_t bytes[MOST_BYTES];
    size_t count, widest_group;
    const char *end;
};

enum column { COLUMN_UNKNOWN, COLUMN_ABSENT, COLUMN_PRESENT };

static bool split_address(struct osdf_span text, struct line *line)
{
    if (*text.start == '$' || *text.start == '>')
        text.start++;
    else if (osdf_span_size(text) > 2 && text.start[0] == '0' && osdf_upper(text.start[1]) == 'X')
        text.start += 2;
    struct osdf_span digits = {text.start, text.start + osdf_hex_run(text)};
    line->address_digits = osdf_span_size(digits);
    line->rest = (struct osdf_span){digits.end, text.end};
    if (line->rest.start < text.end && osdf_upper(*line->rest.start) == 'H')
        line->rest.start++;
    bool at_end = line->rest.start == text.end;
    line->has_separator = !at_end && (*line->rest.start == ':' || *line->rest.start == '/');
    line->rest.start += line->has_separator;
    return line->address_digits + line->has_separator >= FEWEST_ADDRESS_DIGITS &&
           (at_end || line->has_separator || osdf_is_blank(*line->rest.start)) &&
           osdf_parse_number(digits, 16, &line->address);
}

/* Adds the next group of hex digits to `reading`, if there is one. */
static bool read_group(struct reading *reading, const char *line_end)
{
    struct osdf_span rest = {reading->end, line_end};
    if (reading->count && rest.start < rest.end && *rest.start == '-')
        rest.start++;
    rest = osdf_trim(rest);
    size_t digits = osdf_hex_run(rest);
    const char *end = rest.start + digits;
    if (!digits || digits % 2 || reading->count + digits / 2 > MOST_BYTES ||
        (end < line_end && !osdf_is_blank(*end) && *end != '-'))
        return false;
    osdf_hex_bytes(rest.start, digits / 2, reading->bytes + reading->count);
    reading->count += digits / 2;
    reading->widest_group = OSDF_MAX(reading->widest_group, digits / 2);
    reading->end = end;
    return true;
}

static bool recognises(struct osdf_span text)
{
    struct line line;
    if (!split_address(text, &line) || (line.has_separator && !osdf_is_blank(*line.rest.start)))
        return false;
    struct reading reading = {.end = line.rest.start};
    return read_group(&reading, text.end);
}

static bool is_framed(struct osdf_span column)
{
    return osdf_span_size(column) >= 2 && ((*column.start == '|' && column.end[-1] == '|') ||
                                           (*column.start == '>' && column.end[-1] == '<'));
}

/* Whether `column` is the bytes as ASCII. Its outer spaces were trimmed, so theirs are too. */
static bool shows(struct osdf_span column, const struct reading *reading)
{
    size_t first = 0, end = reading->count;
    while (first < end && reading->bytes[first] == ' ')
        first++;
    while (first < end && reading->bytes[end - 1] == ' ')
        end--;
    if (osdf_span_size(column) != end - first)
        return false;
    for (size_t i = first; i < end; i++) {
        uint8_t byte = reading->bytes[i];
        char shown = column.start[i - first];
        if (byte >= ' ' && byte <= '~' ? shown != (char)byte : osdf_hex_digit(shown) >= 0)
            return false;
    }
    return true;
}

static size_t gap_after(const struct reading *reading, const char *line_end)
{
    size_t gap = 0;
    for (const char *c = reading->end; c < line_end && osdf_is_blank(*c); c++)
        gap += *c == '\t' ? 2 : 1;
    return gap;
}

/* Whether more bytes follow a wide gap: many tools put one after every fourth or eighth byte. An
 * ASCII column that no longer matches, as after an edit, is told by its length. */
static bool continues_after_gap(const struct reading *reading, const char *line_end)
{
    size_t length = osdf_span_size(osdf_trim((struct osdf_span){reading->end, line_end}));
    struct reading further = *reading;
    return gap_after(reading, line_end) == 2 && length != reading->count &&
           read_group(&further, line_end) && further.count == reading->count + 1 &&
           reading->widest_group == 1;
}

/* Reads the line's bytes. `*column` says whether the file's lines have an ASCII column; where that
 * is unknown and this line shows it, it is set. Returns what is wrong, or NULL. */
static const char *read_bytes(struct osdf_span text, enum column *column, struct reading *reading)
{
    *reading = (struct reading){.end = text.start};
    while (read_group(reading, text.end)) {
        struct osdf_span rest = osdf_trim((struct osdf_span){reading->end, text.end});
        size_t gap = gap_after(reading, text.end);
        if (rest.start == rest.end) {
            if (*column == COLUMN_UNKNOWN && !shows(rest, reading))
                *column = COLUMN_ABSENT;
            return NULL;
        }
        bool matches = shows(rest, reading);
        if (matches && gap == 1) {
            struct reading further = *reading;
            while (read_group(&further, text.end))
                continue;
            if (further.end == text.end && *column == COLUMN_UNKNOWN)
                return "the end of this line could be bytes or the ASCII column; put two spaces "
                       "before the column, or remove it";
            matches = further.end != text.end || *column == COLUMN_PRESENT;
        }
        if (matches || is_framed(rest)) {
            *column = COLUMN_PRESENT;
            return NULL;
        }
        if (*rest.start == ';' || *rest.start == '#')
            return NULL;
        if (gap < 2 || continues_after_gap(reading, text.end))
            continue;
        if (reading->widest_group > 1 && osdf_span_size(rest) == reading->count) {
            /* xxd -e swaps each group, and only its ASCII column tells. */
            struct reading swapped = *reading;
            size_t group = reading->widest_group;
            for (size_t i = 0; reading->count % group == 0 && i < reading->count; i++)
                swapped.bytes[i] = reading->bytes[i - i % group + group - 1 - i % group];
            if (shows(rest, &swapped))
                return "the ASCII column shows that these are little-endian words; dump bytes, "
                       "with plain xxd or hexdump -C";
        }
        /* A debugger may show its own characters, in up to three bytes each. */
        if (osdf_span_size(rest) <= reading->count || (unsigned char)*rest.start > '~' ||
            (osdf_hex_digit(*rest.start) < 0 && osdf_span_size(rest) <= 3 * reading->count))
            return NULL;
        break;
    }
    return "this line of the dump is damaged: expected hex bytes, then perhaps an ASCII column; "
           "restore it, or start it with \"# \" if it is a comment";
}

static enum column find_column(struct osdf_span text)
{
    enum column column = COLUMN_UNKNOWN;
    while (text.start < text.end && column == COLUMN_UNKNOWN) {
        struct osdf_span span = osdf_trim(osdf_take_field(&text, "\n"));
        struct line line;
        struct reading reading;
        if (span.start < span.end && split_address(span, &line))
            read_bytes(line.rest, &column, &reading);
    }
    return column;
}

/* Whether a line with no readable address has bytes all the same. */
static bool has_lost_address(struct osdf_span text)
{
    int bytes = 0, words = 0;
    for (; text.start < text.end; words++) {
        struct osdf_span word = osdf_take_word(&text);
        size_t digits = osdf_hex_run(word);
        bytes += digits % 2 == 0 && digits == osdf_span_size(word);
    }
    return bytes * 2 >= words;
}

struct progress {
    struct reading previous;
    uint64_t next_address;
    long star_line; /* of a "*" that still waits for the address where its repeats end */
};

static bool repeat_previous(struct osdf_reader *reader, struct progress *progress, uint32_t end)
{
    size_t count = progress->previous.count;
    if (!count || end < progress->next_address || (end - progress->next_address) % count)
        return osdf_error(reader->at, "the \"*\" above does not repeat whole lines up to this "
                                      "address; dump again with -v, in hex addresses");
    for (uint64_t address = progress->next_address; address < end; address++)
        if (!osdf_store(reader, (uint32_t)address,
                        progress->previous.bytes[(address - progress->next_address) % count]))
            return false;
    progress->next_address = end;
    progress->star_line = 0;
    return true;
}

static bool read_line(struct osdf_reader *reader, const struct line *line, enum column column,
                      struct progress *progress)
{
    if (progress->star_line && !repeat_previous(reader, progress, line->address))
        return false;
    if (!line->has_separator && progress->previous.count &&
        line->address != progress->next_address) {
        if (line->address_digits == OCTAL_ADDRESS_DIGITS)
            return osdf_error(reader->at, "these addresses look octal; dump with od -Ax -tx1");
        if (line->rest.start == line->rest.end)
            return osdf_error(reader->at,
                              "the dump should end at %X but its bytes end at %X; "
                              "restore the lost ones",
                              line->address, (uint32_t)progress->next_address);
    }
    struct reading *reading = &progress->previous;
    reading->count = 0;
    if (line->rest.start == line->rest.end)
        return true;
    const char *problem = read_bytes(line->rest, &column, reading);
    if (problem)
        return osdf_error(reader->at, "%s", problem);
    if (!line->has_separator && reading->widest_group > 1)
        return osdf_error(reader->at, "these are words, whose byte order is not known; dump bytes, "
                                      "with hexdump -C or od -Ax -tx1");
    for (size_t i = 0; i < reading->count; i++)
        if (!osdf_store(reader, line->address + (uint32_t)i, reading->bytes[i]))
            return false;
    progress->next_address = (uint64_t)line->address + reading->count;
    return true;
}

static bool read_dump(struct osdf_reader *reader)
{
    enum column column = find_column(reader->text);
    struct progress progress = {0};
    for (struct osdf_span text; osdf_next_line(reader, &text);) {
        struct line line;
        bool has_address = split_address(text, &line);
        /* Before the first bytes, a title may start with a number or a word such as "Add". */
        bool is_data = reader->image->count ? has_address : recognises(text);
        if (osdf_span_is(text, "*")) {
            progress.star_line = reader->at.line;
        } else if (is_data) {
            if (!read_line(reader, &line, column, &progress))
                return false;
        } else if (!osdf_is_marked_comment(text) && has_lost_address(text)) {
            return osdf_error(reader->at,
                              "this line has bytes but no readable address; restore it, "
                              "or start it with \"# \" if it is a heading");
        }
    }
    if (progress.star_line) {
        reader->at.line = progress.star_line;
        return osdf_error(reader->at, "no address follows this \"*\", so the dump is cut short; "
                                      "restore its last line");
    }
    return true;
}

const struct osdf_text_format osdf_dump_format = {"a text dump", NULL, recognises, read_dump};
