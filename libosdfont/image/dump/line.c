#include "image/dump/line.h"

enum { FEWEST_ADDRESS_DIGITS = 3 };

static const char DAMAGED[] =
    "this line of the dump is damaged: expected hex bytes, then perhaps an ASCII column with a "
    "character for each; restore it, or put \"# \" before a comment";
static const char AMBIGUOUS[] =
    "the end of this line could be bytes or the ASCII column; put | on both sides of the column, "
    "or single spaces between all bytes";
static const char SWAPPED[] = "the ASCII column shows that these are little-endian words; dump "
                              "bytes, with plain xxd or hexdump -C";

bool osdf_dump_split(struct osdf_span text, struct osdf_dump_line *line)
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

/* Takes a group of at most `most` bytes off the front of `*rest`; it is empty if there is none. */
static struct osdf_span take_group(struct osdf_span *rest, size_t most)
{
    struct osdf_span group = osdf_trim(*rest);
    size_t digits = osdf_hex_run(group);
    group.end = group.start + digits;
    bool is_dashed = group.end + 1 < rest->end && *group.end == '-';
    if (!digits || digits % 2 || digits / 2 > most ||
        (group.end < rest->end && !osdf_is_blank(*group.end) && !is_dashed))
        return (struct osdf_span){group.start, group.start};
    rest->start = group.end + is_dashed;
    return group;
}

bool osdf_dump_starts_with_bytes(struct osdf_span text)
{
    return osdf_span_size(take_group(&text, OSDF_MOST_DUMP_BYTES)) > 0;
}

/* No tool's groups grow along a line, so a wider one is a column that looks like digits. */
static bool read_group(struct osdf_dump_bytes *reading, const char *line_end)
{
    struct osdf_span rest = {reading->end, line_end};
    size_t room = OSDF_MOST_DUMP_BYTES - reading->count;
    struct osdf_span group =
        take_group(&rest, reading->count ? OSDF_MIN(reading->group_size, room) : room);
    size_t size = osdf_span_size(group) / 2;
    osdf_hex_bytes(group.start, size, reading->bytes + reading->count);
    reading->count += size;
    reading->group_size = OSDF_MAX(reading->group_size, size);
    reading->end = rest.start;
    return size > 0;
}

static bool could_be_bytes(struct osdf_span rest, size_t group_size)
{
    while (osdf_span_size(take_group(&rest, group_size)))
        continue;
    return rest.start == rest.end;
}

static bool is_framed(struct osdf_span column)
{
    return osdf_span_size(column) >= 2 && ((*column.start == '|' && column.end[-1] == '|') ||
                                           (*column.start == '>' && column.end[-1] == '<'));
}

/* Whether there are no more characters than bytes. A debugger may show its own, in UTF-8. */
static bool fits(struct osdf_span column, const struct osdf_dump_bytes *reading)
{
    size_t width = 0;
    for (const char *c = column.start; c < column.end && width <= reading->count; c++)
        width += ((unsigned char)*c & 0xC0) != 0x80;
    return width <= reading->count;
}

/* Whether `column` is the bytes as ASCII. Its outer spaces were trimmed, so theirs are too. */
static bool shows(struct osdf_span column, const struct osdf_dump_bytes *reading)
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

/* xxd -e swaps each group, and only its ASCII column tells. */
static bool shows_swapped(struct osdf_span column, const struct osdf_dump_bytes *reading)
{
    struct osdf_dump_bytes swapped = *reading;
    for (size_t i = 0; i < reading->count; i++) {
        size_t first = i - i % reading->group_size;
        size_t end = OSDF_MIN(first + reading->group_size, reading->count);
        swapped.bytes[i] = reading->bytes[end - 1 - (i - first)];
    }
    return shows(column, &swapped);
}

static size_t gap_before(struct osdf_span rest, const struct osdf_dump_bytes *reading)
{
    return (size_t)(rest.start - reading->end) + (*reading->end == '\t');
}

enum rest { MORE_BYTES, COLUMN, COMMENT, EITHER, SWAPPED_COLUMN, NEITHER };

/* What `rest`, which is trimmed and not empty, is to the bytes before it. */
static enum rest classify(struct osdf_span rest, const struct osdf_dump_bytes *reading,
                          enum osdf_column usual)
{
    /* Many tools also put a wide gap after every fourth or eighth byte. */
    size_t gap = gap_before(rest, reading);
    bool is_apart = gap > 1 && gap > reading->first_gap;
    if (shows(rest, reading)) {
        if (usual == OSDF_COLUMN_PRESENT || !could_be_bytes(rest, reading->group_size))
            return COLUMN;
        if (usual == OSDF_COLUMN_ABSENT)
            return MORE_BYTES;
        return is_apart ? COLUMN : EITHER;
    }
    if (is_framed(rest))
        return fits(osdf_trim((struct osdf_span){rest.start + 1, rest.end - 1}), reading) ? COLUMN
                                                                                          : NEITHER;
    if (is_apart && fits(rest, reading)) {
        if (could_be_bytes(rest, reading->group_size))
            return usual == OSDF_COLUMN_ABSENT ? MORE_BYTES : EITHER;
        if (shows_swapped(rest, reading))
            return SWAPPED_COLUMN;
        /* A column that does not match was left as it was when a byte was edited. */
        if (usual != OSDF_COLUMN_ABSENT)
            return COLUMN;
    }
    bool is_marked = *rest.start == ';' || *rest.start == '#';
    rest.start++;
    /* "#3" may be a damaged byte, or the start of srec_cat's ASCII column. */
    bool is_column = is_apart && usual != OSDF_COLUMN_ABSENT && fits(rest, reading);
    return is_marked && (is_column || osdf_hex_run(rest) != 1) ? COMMENT : MORE_BYTES;
}

const char *osdf_dump_read_bytes(struct osdf_span text, enum osdf_column usual,
                                 struct osdf_dump_bytes *reading)
{
    *reading = (struct osdf_dump_bytes){.end = text.start};
    while (read_group(reading, text.end)) {
        struct osdf_span rest = osdf_trim((struct osdf_span){reading->end, text.end});
        if (rest.start == rest.end) {
            reading->column = shows(rest, reading) ? OSDF_COLUMN_UNKNOWN : OSDF_COLUMN_ABSENT;
            return NULL;
        }
        switch (classify(rest, reading, usual)) {
        case MORE_BYTES:
            if (reading->count == reading->group_size)
                reading->first_gap = gap_before(rest, reading);
            break;
        case COLUMN:
            reading->column = OSDF_COLUMN_PRESENT;
            return NULL;
        case COMMENT:
            return NULL;
        case EITHER:
            return AMBIGUOUS;
        case SWAPPED_COLUMN:
            return SWAPPED;
        case NEITHER:
            return DAMAGED;
        }
    }
    return DAMAGED;
}
