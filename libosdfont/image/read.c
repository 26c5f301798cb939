#include "image/read.h"

#include <string.h>

#include "image/records.h"

static const struct osdf_text_format *const FORMATS[] = {&osdf_ihex_format, &osdf_srec_format,
                                                         &osdf_titxt_format, &osdf_dump_format};

enum { LINES_TO_SAMPLE = 200 };

/* Text may be damaged, or have comments in any code page; a binary may start as a record does. So
 * the share of the bytes that are plain text decides, and no single byte. */
static bool is_mostly_text(struct osdf_span text)
{
    size_t control = 0, high = 0, size = osdf_span_size(text);
    for (const char *c = text.start; c < text.end; c++) {
        unsigned char byte = (unsigned char)*c;
        control += (byte < ' ' && byte != '\n' && byte != '\t') || byte == 0xFF;
        high += byte > '~';
    }
    return control * 16 <= size && high * 2 <= size;
}

/* The format that most of the first lines have, so that a title cannot decide. */
static const struct osdf_text_format *detect_format(struct osdf_span text)
{
    size_t votes[OSDF_COUNT(FORMATS)] = {0}, best = 0, all_votes = 0;
    while (text.start < text.end && all_votes < LINES_TO_SAMPLE) {
        struct osdf_span line = osdf_trim(osdf_take_field(&text, "\n"));
        for (size_t i = 0; i < OSDF_COUNT(FORMATS) && line.start < line.end; i++) {
            if (FORMATS[i]->recognises(line)) {
                all_votes++;
                if (++votes[i] > votes[best])
                    best = i;
            }
        }
    }
    return all_votes ? FORMATS[best] : NULL;
}

static void report_flaws(const struct osdf_reader *reader, const struct osdf_text_format *format)
{
    struct osdf_place at = osdf_at_rule(reader->at, "end-record", -1);
    if (format->end_record && !reader->end_line)
        osdf_report(at, reader->flaw,
                    "there is no end record (%s), so the file may be truncated; copy or export it "
                    "again",
                    format->end_record);
    at.line = reader->late_line;
    if (reader->late_line)
        osdf_report(at, reader->flaw,
                    "data follows the end record; it is read here, but other tools would drop it, "
                    "so remove the early end record");
    at.line = reader->repeat_line;
    if (reader->repeats)
        osdf_warn(osdf_at_rule(at, "repeated-address", reader->first_repeat),
                  "%zu addresses are given twice with the same value, first %04X; remove the "
                  "repeated lines",
                  reader->repeats, reader->first_repeat);
}

static bool read_text(const osdfont_file *file, struct osdf_reader *reader,
                      const struct osdf_text_format *format, struct osdf_loaded *loaded)
{
    struct osdf_place at = reader->at;
    if (file->has_address && format->end_record)
        return osdf_error(at, "this is %s, which has its own addresses; remove @ADDR",
                          format->name);
    if (!format->read(reader))
        return false;
    report_flaws(reader, format);
    loaded->lacks_end = format->end_record && !reader->end_line;
    const struct osdf_image *image = &loaded->image;
    /* A dump of a file counts from 0, wherever the file belongs. */
    loaded->floating = !format->end_record && image->count == image->last + 1ULL;
    if (file->has_address && image->first != 0)
        return osdf_error(at, "this dump has its own addresses, from %04X; remove @ADDR",
                          image->first);
    return true;
}

static bool read_raw(const osdfont_file *file, struct osdf_loaded *loaded, struct osdf_place at)
{
    if (file->size > OSDF_MAX_ADDRESS_SPAN)
        return osdf_error(at,
                          "the binary is over the limit of %d MiB; check that it is the one you "
                          "meant",
                          OSDF_MAX_ADDRESS_SPAN / OSDF_MIB);
    loaded->is_raw = loaded->floating = true;
    return osdf_image_put_bytes(&loaded->image, 0, file->data, file->size, &at);
}

/* Lines of ASCII in no known format are a damaged or wrong file; as bytes they would be misread. */
static bool is_unknown_text(const osdfont_file *file, struct osdf_span text)
{
    if (file->has_address || osdf_has_extension(file->name, "bin rom ram") ||
        !osdf_text_is_clean(text))
        return false;
    for (const char *c = text.start; c < text.end; c++)
        if ((unsigned char)*c > '~')
            return false;
    return osdf_has_extension(file->name, "hex ihx s19 s28 s37 mot srec txt") ||
           (memchr(text.start, '\n', osdf_span_size(text)) &&
            osdf_span_size(text) * 4 > file->size);
}

static bool read_content(const osdfont_file *file, struct osdf_span text, osdfont_severity flaw,
                         struct osdf_loaded *loaded, struct osdf_place at)
{
    /* Decoding drops trailing NULs, which may be most of a binary. */
    bool is_padding = osdf_span_size(text) * 8 < file->size && !osdf_text_is_clean(text);
    const struct osdf_text_format *format =
        !is_padding && is_mostly_text(text) ? detect_format(text) : NULL;
    struct osdf_reader reader = {
        .text = text, .rest = text, .at = at, .image = &loaded->image, .flaw = flaw};
    if (format)
        return read_text(file, &reader, format, loaded);
    if (is_unknown_text(file, text))
        return osdf_error(at, "this text is not Intel HEX, S-records, TI-TXT or a dump with "
                              "addresses; convert it, or give FILE@ADDR if it is a raw binary");
    return read_raw(file, loaded, at);
}

bool osdf_image_read(const osdfont_file *file, osdfont_severity flaw, struct osdf_loaded *loaded,
                     osdfont_report *report)
{
    *loaded = (struct osdf_loaded){0};
    struct osdf_place at = osdf_at(report, file->name);
    if (!file->size)
        return osdf_error(at, "the file is empty; copy or export it again");
    if (!file->has_address && (osdf_file_is_png(file) || osdfont_file_is_json(file)))
        return osdf_error(at,
                          "this is %s, not a memory image; give Intel HEX, S-records, TI-TXT, a "
                          "dump or a binary",
                          osdf_file_is_png(file) ? "a PNG" : "JSON");
    struct osdf_buffer room = {0};
    struct osdf_span text = osdf_text_view(file->data, file->size, &room);
    bool ok = room.failed ? osdf_no_memory(report) : read_content(file, text, flaw, loaded, at);
    osdf_buffer_free(&room);
    if (ok && file->has_address) {
        loaded->floating = false;
        ok = osdf_image_move(&loaded->image, file->address, at);
    }
    if (!ok)
        osdf_image_free(&loaded->image);
    return ok;
}
