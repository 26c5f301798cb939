/* TI-TXT: "@ADDR" lines, lines of hex bytes, and "q". */
#include <string.h>

#include "image/records.h"

enum { BYTES_PER_LINE = 16 };

static bool parse_address(struct osdf_span line, uint32_t *address)
{
    struct osdf_span digits = {line.start + 1, line.end};
    return *line.start == '@' && osdf_hex_run(digits) == osdf_span_size(digits) &&
           osdf_parse_number(digits, 16, address);
}

static bool recognises(struct osdf_span line)
{
    uint32_t address;
    return parse_address(line, &address);
}

static bool is_byte(struct osdf_span word)
{
    return osdf_span_size(word) == 2 && osdf_hex_run(word) == 2;
}

struct section {
    bool has_address, is_open; /* is_open: "q" has not followed its address or bytes */
    uint32_t address;
    size_t lines, widest;
    size_t last_count; /* the bytes of its latest line */
    long last_line;
};

/* No line has a checksum or its own address, so one that is skipped would shift all that follow:
 * within a section only "# " and the like mark a comment. */
static bool is_comment(struct osdf_span line, const struct section *section)
{
    struct osdf_span rest = line, first = osdf_take_word(&rest);
    if (!osdf_is_marked_comment(line))
        return !section->is_open && !is_byte(first);
    first.start++;
    return first.start == first.end || osdf_hex_run(first) < osdf_span_size(first);
}

/* Lost bytes would shift the rest too. Only a section's last line is short, or a first one that
 * brings the address into line. */
static void check_length(struct osdf_reader *reader, struct section *section, size_t count)
{
    section->widest = OSDF_MAX(section->widest, count);
    if (section->lines && section->last_count < section->widest &&
        (section->lines > 1 || (section->address - count) % section->widest))
        osdf_report_short_line(reader, section->last_line, section->last_count, section->widest);
    section->lines++;
    section->last_count = count;
    section->last_line = reader->at.line;
}

static bool read_bytes(struct osdf_reader *reader, struct osdf_span line, struct section *section)
{
    if (!section->has_address)
        return osdf_error(reader->at, "data before any address; restore its @ADDR line");
    size_t count = 0;
    for (; line.start < line.end; count++) {
        struct osdf_span word = osdf_take_word(&line);
        if (!is_byte(word))
            return osdf_error(reader->at,
                              "\"%.*s\" is not a byte of two hex digits; restore the line, or "
                              "start it with \"# \" if it is a comment",
                              (int)OSDF_MIN(osdf_span_size(word), 20), word.start);
        uint8_t value;
        osdf_hex_bytes(word.start, 1, &value);
        if (!osdf_store(reader, section->address++, value))
            return false;
    }
    section->is_open = true;
    check_length(reader, section, count);
    return true;
}

static bool read_titxt(struct osdf_reader *reader)
{
    struct section section = {0};
    for (struct osdf_span line; osdf_next_line(reader, &line);) {
        uint32_t address;
        if (parse_address(line, &address)) {
            section = (struct section){.has_address = true, .is_open = true, .address = address};
        } else if (osdf_span_is(line, "q")) {
            reader->end_line = reader->at.line;
            section.is_open = false;
        } else if (!is_comment(line, &section) && !read_bytes(reader, line, &section)) {
            return false;
        }
    }
    return true;
}

const struct osdf_text_format osdf_titxt_format = {
    .name = "TI-TXT", .end_record = "q", .recognises = recognises, .read = read_titxt};

void osdf_titxt_write(const struct osdf_image *image, const char *eol, struct osdf_buffer *out)
{
    struct osdf_range run;
    for (uint64_t from = 0; osdf_image_next_run(image, from, &run); from = run.last + 1ULL) {
        osdf_printf(out, "@%04X%s", run.first, eol);
        for (uint64_t address = run.first; address <= run.last; address += BYTES_PER_LINE) {
            uint8_t bytes[BYTES_PER_LINE];
            char line[3 * BYTES_PER_LINE];
            size_t count = osdf_image_get_bytes(image, (uint32_t)address, bytes, sizeof bytes);
            memset(line, ' ', sizeof line);
            for (size_t i = 0; i < count; i++)
                osdf_spell_byte(line + 3 * i, bytes[i]);
            osdf_buffer_add(out, line, 3 * count - 1);
            osdf_puts(out, eol);
        }
    }
    osdf_printf(out, "q%s", eol);
}
