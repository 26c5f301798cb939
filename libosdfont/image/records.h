/* What the text formats share: each has one file, with a reader and perhaps a writer. */
#ifndef OSDF_IMAGE_RECORDS_H
#define OSDF_IMAGE_RECORDS_H

#include "base/file.h"
#include "base/number.h"
#include "image/image.h"

/* The vendor's converter takes no longer record. */
enum { OSDF_RECORD_DATA_SIZE = 32, OSDF_LONGEST_RECORD = 260 };

/* The bytes of a record that its count leaves out, and what all its bytes add up to. */
enum { OSDF_IHEX_OVERHEAD = 5, OSDF_IHEX_SUM = 0, OSDF_SREC_OVERHEAD = 1, OSDF_SREC_SUM = 0xFF };

struct osdf_reader {
    const osdfont_file *file;
    struct osdf_span text, rest;
    struct osdf_place at; /* `at.line` is the line last taken */
    struct osdf_image *image;
    osdfont_severity flaw;
    long end_line, late_line; /* of the end record, and of the first data after it */
    long repeat_line;
    uint32_t first_repeat;
    size_t repeats;
    long commented_line; /* of the first record inside a comment */
    bool has_short_line;
};

struct osdf_text_format {
    const char *name;
    const char *end_record; /* as a message names it; NULL if the format has none */
    bool is_list;           /* it has bytes and no addresses, as a raw binary */
    bool (*recognises)(struct osdf_span line);
    bool (*read)(struct osdf_reader *reader);
};

extern const struct osdf_text_format osdf_ihex_format, osdf_srec_format, osdf_mos_format,
    osdf_titxt_format, osdf_dump_format, osdf_plain_hex_format, osdf_c_array_format,
    osdf_assembler_format;

/* Takes the next line that is not blank, trimmed. */
bool osdf_next_line(struct osdf_reader *reader, struct osdf_span *line);

/* Whether the line starts with ; # // or the like. */
bool osdf_is_marked_comment(struct osdf_span line);

/* Whether the text is nearly all hex digits, and has enough for a record. */
bool osdf_is_mostly_hex(struct osdf_span text);

/* Whether a line that is not empty starts as such a record does. */
bool osdf_looks_like_ihex(struct osdf_span line);
bool osdf_looks_like_srec(struct osdf_span line);

/* Whether it starts with S0 to S9. */
bool osdf_has_srec_type(struct osdf_span line);

/* Whether the line is a record of Intel HEX or S-records, with the right length and checksum. */
bool osdf_is_sound_record(struct osdf_span line);

/* Reports the first line of a format without checksums that may have lost bytes. */
void osdf_report_short_line(struct osdf_reader *reader, long line, size_t count, size_t usual);

/* Reports a count of records that is wrong. */
void osdf_report_record_count(struct osdf_reader *reader, uint32_t stated, size_t counted);

/* Accepts a line that is no record as a comment or title, unless it looks like a damaged record. */
bool osdf_skip_comment(struct osdf_reader *reader, struct osdf_span line);

/* Reads a record's hex digits: a count byte, then `count + overhead - 1` bytes that bring the sum
 * of all to `sum`. */
bool osdf_read_record(struct osdf_reader *reader, struct osdf_span digits, size_t overhead,
                      uint8_t sum, uint8_t bytes[OSDF_LONGEST_RECORD]);

/* The same address with another value is an error. */
bool osdf_store(struct osdf_reader *reader, uint32_t address, uint8_t value);
bool osdf_store_bytes(struct osdf_reader *reader, uint32_t address, const uint8_t *bytes,
                      size_t count);

/* Stores the next byte of a list. */
bool osdf_append(struct osdf_reader *reader, uint8_t value);

/* Errors that the formats without checksums share. Both return false. */
bool osdf_refuse_byte(struct osdf_reader *reader, struct osdf_span word, const char *forms);
bool osdf_refuse_unknown_order(struct osdf_place at);

/* Adds `prefix`, the bytes in hex, the byte that brings their sum to `sum`, and `eol`. */
void osdf_put_record(struct osdf_buffer *out, const char *prefix, const uint8_t *bytes,
                     size_t count, uint8_t sum, const char *eol);

/* Takes the next record's worth of present bytes at or after `*next`, within one aligned block of
 * OSDF_RECORD_DATA_SIZE, so none crosses 64 KiB. Returns their count, or 0 at the end. */
size_t osdf_next_chunk(const struct osdf_image *image, uint64_t *next, uint32_t *address,
                       uint8_t *bytes);

void osdf_ihex_write(const struct osdf_image *image, const char *eol, struct osdf_buffer *out);
void osdf_srec_write(const struct osdf_image *image, size_t least_address_size, const char *eol,
                     struct osdf_buffer *out);
void osdf_titxt_write(const struct osdf_image *image, const char *eol, struct osdf_buffer *out);

#endif
