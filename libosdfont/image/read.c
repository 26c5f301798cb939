#include "image/read.h"

#include "image/detect.h"
#include "image/pasted.h"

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
                    "data follows the end record; it is read here, but other tools may drop it, "
                    "so remove the early end record");
    at.line = reader->repeat_line;
    if (reader->repeats)
        osdf_warn(
            osdf_at_rule(at, "repeated-address", reader->first_repeat),
            "address %04X is given twice with the same value (%zu such byte%s in all); remove the "
            "repeated lines",
            reader->first_repeat, reader->repeats, reader->repeats == 1 ? "" : "s");
    at.line = reader->commented_line;
    if (reader->commented_line)
        osdf_warn(osdf_at_rule(at, "commented-record", -1),
                  "this comment holds a whole record, which is not read; remove it, or give it a "
                  "line of its own");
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
    if (!loaded->image.count)
        return osdf_error(at, "the file has no data bytes; export it again");
    loaded->lacks_end = format->end_record && !reader->end_line;
    const struct osdf_image *image = &loaded->image;
    /* A dump of a file counts from 0, wherever the file belongs. */
    loaded->floating = !format->end_record && image->count == image->last + 1ULL;
    loaded->is_raw = format->is_list;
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

static bool read_content(const osdfont_file *file, struct osdf_span text, osdfont_severity flaw,
                         struct osdf_loaded *loaded, struct osdf_place at)
{
    const struct osdf_text_format *format = osdf_detect_format(file, text);
    struct osdf_reader reader = {
        .file = file, .text = text, .rest = text, .at = at, .image = &loaded->image, .flaw = flaw};
    if (format)
        return read_text(file, &reader, format, loaded);
    if (osdf_is_unknown_text(file, text))
        return osdf_error(at, "this text is not Intel HEX, S-records, TI-TXT or a dump with "
                              "addresses; export it again, or name it .bin if it is a raw binary");
    return read_raw(file, loaded, at);
}

/* Whether the file can only be a binary over the limit. Its start tells, and decoding all of it as
 * UTF-16 would take more memory than the file. */
static bool is_huge_binary(const osdfont_file *file)
{
    if (file->size <= OSDF_MAX_ADDRESS_SPAN)
        return false;
    struct osdf_buffer room = {0};
    bool is_text = osdf_detect_format(file, osdf_text_view(file->data, OSDF_MIB, &room)) != NULL;
    osdf_buffer_free(&room);
    return !is_text;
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
    if (is_huge_binary(file))
        return read_raw(file, loaded, at);
    struct osdf_buffer room = {0};
    struct osdf_span text = osdf_pasted_text(file, &room);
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

bool osdf_image_read_ram(const osdfont_file *file, struct osdf_loaded *loaded,
                         osdfont_report *report)
{
    return osdf_image_read(file, OSDFONT_WARNING, loaded, report);
}
