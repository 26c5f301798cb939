/* Plain hex with no addresses, as xxd -p, od -An and Ghidra write it. */
#include "image/records.h"

/* A line of one short run is a word, as in a simulator's memory file. xxd -p writes 60 digits. */
enum { FEWEST_DIGITS = 8, MOST_WORD_DIGITS = 16 };

static bool recognises(struct osdf_span line)
{
    size_t digits = 0;
    for (struct osdf_span word; osdf_span_size(word = osdf_take_word(&line));) {
        if (osdf_hex_run(word) != osdf_span_size(word) || osdf_span_size(word) % 2)
            return false;
        digits += osdf_span_size(word);
    }
    return digits >= FEWEST_DIGITS;
}

/* A line is bytes between blanks, or one run of digits. Runs between blanks are words. */
static bool read_line(struct osdf_reader *reader, struct osdf_span line, bool has_long_runs,
                      size_t *count)
{
    const osdfont_file *file = reader->file;
    bool is_one_run = osdf_hex_run(line) == osdf_span_size(line);
    for (struct osdf_span word; osdf_span_size(word = osdf_take_word(&line));) {
        size_t size = osdf_span_size(word) / 2;
        if (osdf_span_is(word, "*"))
            return osdf_error(reader->at, "with no addresses, the lines that this \"*\" stands for "
                                          "cannot be counted; dump again with -v");
        if (osdf_hex_run(word) != 2 * size || osdf_span_size(word) % 2)
            return osdf_refuse_byte(reader, word, "4D");
        bool is_word = size > 1 && !(is_one_run && has_long_runs);
        if (is_word && !file->byte_order)
            return osdf_refuse_unknown_order(reader->at);
        bool is_reversed = is_word && file->byte_order == OSDF_LITTLE_ENDIAN;
        for (size_t i = 0; i < size; i++) {
            const char *digits = word.start + 2 * (is_reversed ? size - 1 - i : i);
            if (!osdf_append(reader, (uint8_t)osdf_hex_pair(digits)))
                return false;
        }
        *count += size;
    }
    return true;
}

static bool read_plain(struct osdf_reader *reader)
{
    size_t widest = 0, previous = 0;
    long previous_line = 0;
    bool has_long_runs = false;
    for (struct osdf_span line; osdf_next_line(reader, &line);) {
        if (osdf_is_marked_comment(line) &&
            !osdf_hex_run((struct osdf_span){line.start + 1, line.end}))
            continue;
        bool is_only_line = !widest && reader->rest.start == reader->rest.end;
        has_long_runs |= is_only_line || osdf_hex_run(line) > MOST_WORD_DIGITS;
        size_t count = 0;
        if (!read_line(reader, line, has_long_runs, &count))
            return false;
        widest = OSDF_MAX(widest, count);
        if (previous && previous < widest)
            osdf_report_short_line(reader, previous_line, previous, widest);
        previous = count;
        previous_line = reader->at.line;
    }
    return true;
}

const struct osdf_text_format osdf_plain_hex_format = {
    .name = "plain hex", .is_list = true, .recognises = recognises, .read = read_plain};
