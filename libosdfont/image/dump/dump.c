/* Text dumps: xxd, hexdump -C, od -Ax -tx1, a debugger's "0800: 41 42  AB", a datasheet's
 * "0000/ 80 80". They have no checksums, so whatever has two readings is refused. */
#include "image/dump/line.h"
#include "image/records.h"

/* Unless told -Ax, od writes seven octal or decimal digits. */
enum { OD_ADDRESS_DIGITS = 7, LINES_TO_SAMPLE = 1000, SHORTEST_RULER = 8 };

/* A title may have this many digits: 2026-12-21 05:30:00. */
enum { LONGEST_DATE = 14 };

static bool recognises(struct osdf_span text)
{
    struct osdf_dump_line line;
    return osdf_dump_split(text, &line) && osdf_dump_starts_with_bytes(line.rest) &&
           osdf_is_blank(*line.rest.start);
}

/* What most lines show, so that one damaged line cannot decide. */
static enum osdf_column find_column(struct osdf_span text)
{
    size_t votes[OSDF_COLUMN_PRESENT + 1] = {0};
    while (text.start < text.end &&
           votes[OSDF_COLUMN_PRESENT] + votes[OSDF_COLUMN_ABSENT] < LINES_TO_SAMPLE) {
        struct osdf_span span = osdf_trim(osdf_take_field(&text, "\n"));
        struct osdf_dump_line line;
        struct osdf_dump_bytes reading;
        if (span.start < span.end && osdf_dump_split(span, &line) &&
            !osdf_dump_read_bytes(line.rest, OSDF_COLUMN_UNKNOWN, &reading))
            votes[reading.column]++;
    }
    if (votes[OSDF_COLUMN_ABSENT] > votes[OSDF_COLUMN_PRESENT])
        return OSDF_COLUMN_ABSENT;
    return votes[OSDF_COLUMN_PRESENT] ? OSDF_COLUMN_PRESENT : OSDF_COLUMN_UNKNOWN;
}

static bool has_decimal_digit(struct osdf_span word)
{
    for (const char *c = word.start; c < word.end; c++)
        if (*c >= '0' && *c <= '9')
            return true;
    return false;
}

/* A heading that numbers the columns: "Offset 00 01 02 ...". */
static bool is_ruler(struct osdf_span text)
{
    struct osdf_span rest = text;
    if (!has_decimal_digit(osdf_take_word(&rest)))
        text = rest;
    uint32_t count = 0, number;
    while (osdf_parse_number(osdf_take_word(&text), 16, &number) && number == count)
        count++;
    return count >= SHORTEST_RULER;
}

/* Whether a line with no readable address has bytes all the same. */
static bool has_lost_address(struct osdf_span text)
{
    struct osdf_span rest = text, first = osdf_take_word(&rest);
    if (osdf_is_marked_comment(text) && !osdf_hex_run((struct osdf_span){text.start + 1, text.end}))
        return false;
    if (!osdf_text_is_clean(text) ||
        (has_decimal_digit(first) && osdf_dump_starts_with_bytes(rest)))
        return true;
    size_t digits = 0;
    for (const char *c = text.start; c < text.end; c++)
        digits += osdf_hex_digit(*c) >= 0;
    if (digits > LONGEST_DATE && digits * 2 >= osdf_span_size(text))
        return true;
    int groups = 0, words = 0;
    for (; text.start < text.end; words++)
        groups += osdf_dump_starts_with_bytes(osdf_take_word(&text));
    return groups * 2 >= words;
}

struct progress {
    struct osdf_dump_bytes previous;
    size_t widest;
    uint64_t next_address;
    uint32_t previous_address;
    long previous_line;
    long star_line;     /* of a "*" that still waits for the address where its repeats end */
    long doubtful_line; /* of an address after a "*" that may not be hex */
    bool counts_in_hex; /* a step from one line to the next has shown it */
};

static bool refuse_radix(struct osdf_reader *reader)
{
    return osdf_error(reader->at,
                      "these addresses look octal or decimal; dump with plain xxd, or od -Ax -tx1");
}

static bool repeat_previous(struct osdf_reader *reader, struct progress *progress, uint32_t end)
{
    size_t count = progress->previous.count;
    if (!count || end < progress->next_address || (end - progress->next_address) % count)
        return osdf_error(reader->at, "the \"*\" above does not repeat whole lines up to this "
                                      "address; dump again with -v, in hex addresses");
    /* A few short lines could otherwise ask for the whole span again and again. */
    if (reader->repeats > OSDF_MAX_ADDRESS_SPAN)
        return osdf_error(
            reader->at, "the dump repeats more addresses than the limit of %d MiB; give each once",
            OSDF_MAX_ADDRESS_SPAN / OSDF_MIB);
    for (; progress->next_address < end; progress->next_address += count)
        if (!osdf_store_bytes(reader, (uint32_t)progress->next_address, progress->previous.bytes,
                              count))
            return false;
    progress->star_line = 0;
    return true;
}

/* What the address's hex digits would mean in decimal. */
static size_t as_decimal(uint32_t address)
{
    return address ? as_decimal(address / 16) * 10 + address % 16 : 0;
}

/* Checks the line's address against where the line before it ended. */
static bool check_step(struct osdf_reader *reader, const struct osdf_dump_line *line,
                       struct progress *progress)
{
    bool may_be_od = !line->has_separator && line->address_digits == OD_ADDRESS_DIGITS;
    size_t count = progress->previous.count;
    if (progress->star_line) {
        if (may_be_od)
            progress->doubtful_line = reader->at.line;
        return repeat_previous(reader, progress, line->address);
    }
    if (!count || line->address == progress->next_address) {
        progress->counts_in_hex |= count >= 10;
        return true;
    }
    /* xxd -d has eight digits, and a separator. */
    if (may_be_od || (line->address_digits > OD_ADDRESS_DIGITS && !progress->counts_in_hex &&
                      as_decimal(line->address) == as_decimal(progress->previous_address) + count))
        return refuse_radix(reader);
    if (!line->has_separator && line->rest.start == line->rest.end)
        return osdf_error(
            reader->at, "the dump should end at %X but its bytes end at %X; restore the lost ones",
            line->address, (uint32_t)progress->next_address);
    if (line->address == progress->next_address - count + progress->widest)
        osdf_report_short_line(reader, progress->previous_line, count, progress->widest);
    return true;
}

static bool read_line(struct osdf_reader *reader, const struct osdf_dump_line *line,
                      enum osdf_column column, struct progress *progress)
{
    if (!check_step(reader, line, progress))
        return false;
    struct osdf_dump_bytes *reading = &progress->previous;
    reading->count = 0;
    if (line->rest.start == line->rest.end)
        return true;
    const char *problem = osdf_dump_read_bytes(line->rest, column, reading);
    if (problem)
        return osdf_error(reader->at, "%s", problem);
    if (!line->has_separator && reading->group_size > 1)
        return osdf_error(reader->at, "these are words, whose byte order is not known; dump bytes, "
                                      "with hexdump -C or od -Ax -tx1");
    progress->next_address = (uint64_t)line->address + reading->count;
    progress->widest = OSDF_MAX(progress->widest, reading->count);
    progress->previous_address = line->address;
    progress->previous_line = reader->at.line;
    return osdf_store_bytes(reader, line->address, reading->bytes, reading->count);
}

static bool read_dump(struct osdf_reader *reader)
{
    enum osdf_column column = find_column(reader->text);
    struct progress progress = {0};
    for (struct osdf_span text; osdf_next_line(reader, &text);) {
        struct osdf_dump_line line;
        /* Before the first bytes, a title may start with a number or a word such as "Add". */
        bool is_data = osdf_dump_split(text, &line) && (reader->image->count || recognises(text));
        if (osdf_span_is(text, "*")) {
            progress.star_line = reader->at.line;
        } else if (is_ruler(text) && !reader->image->count) {
            continue;
        } else if (is_data) {
            if (!read_line(reader, &line, column, &progress))
                return false;
        } else if (has_lost_address(text) ||
                   (progress.star_line && !osdf_is_marked_comment(text))) {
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
    if (!progress.doubtful_line || progress.counts_in_hex)
        return true;
    reader->at.line = progress.doubtful_line;
    return refuse_radix(reader);
}

const struct osdf_text_format osdf_dump_format = {"a text dump", NULL, recognises, read_dump};
