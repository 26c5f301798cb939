/* Intel HEX. */
#include "image/records.h"

enum { DATA, END, SEGMENT, START_SEGMENT, LINEAR, START_LINEAR };
enum { HEADER_SIZE = 4, SEGMENT_SIZE = 0x10000 };

struct progress {
    uint32_t base;
    bool wraps;
    long closing_empty_line; /* of a data record with no bytes, if no record has followed */
};

static void end_file(struct osdf_reader *reader, struct progress *progress)
{
    reader->end_line = reader->at.line;
    /* What follows is a second file, joined on; it starts with no base. */
    *progress = (struct progress){0};
}

static bool read_record(struct osdf_reader *reader, struct osdf_span digits,
                        struct progress *progress)
{
    static const int DATA_SIZES[] = {[DATA] = -1,         [END] = 0,    [SEGMENT] = 2,
                                     [START_SEGMENT] = 4, [LINEAR] = 2, [START_LINEAR] = 4};
    uint8_t record[OSDF_LONGEST_RECORD];
    if (!osdf_read_record(reader, digits, OSDF_IHEX_OVERHEAD, OSDF_IHEX_SUM, record))
        return false;
    unsigned count = record[0], type = record[3];
    const uint8_t *data = record + HEADER_SIZE;
    if (type > START_LINEAR || (type != DATA && (int)count != DATA_SIZES[type]))
        return osdf_error(reader->at,
                          "Intel HEX has no record of type %02X with %u data bytes; export the "
                          "file again",
                          type, count);
    progress->closing_empty_line = type == DATA && !count ? reader->at.line : 0;
    if (type == SEGMENT || type == LINEAR) {
        progress->base = ((uint32_t)data[0] << 8 | data[1]) << (type == SEGMENT ? 4 : 16);
        progress->wraps = type == SEGMENT;
    }
    if (type == END)
        end_file(reader, progress);
    if (type != DATA)
        return true;
    uint32_t offset = (uint32_t)record[1] << 8 | record[2];
    unsigned unwrapped = progress->wraps ? OSDF_MIN(count, SEGMENT_SIZE - offset) : count;
    return osdf_store_bytes(reader, progress->base + offset, data, unwrapped) &&
           osdf_store_bytes(reader, progress->base, data + unwrapped, count - unwrapped);
}

static bool read_ihex(struct osdf_reader *reader)
{
    struct progress progress = {0};
    for (struct osdf_span line; osdf_next_line(reader, &line);) {
        struct osdf_span digits = {line.start + 1, line.end};
        if (osdf_span_is(line, ":00000001")) /* some old tools leave out its checksum */
            end_file(reader, &progress);
        else if (!(*line.start == ':' ? read_record(reader, digits, &progress)
                                      : osdf_skip_comment(reader, line)))
            return false;
    }
    /* CP/M's assemblers end a file on a data record with no bytes. */
    if (!reader->end_line)
        reader->end_line = progress.closing_empty_line;
    return true;
}

const struct osdf_text_format osdf_ihex_format = {.name = "Intel HEX",
                                                  .end_record = ":00000001FF",
                                                  .recognises = osdf_looks_like_ihex,
                                                  .read = read_ihex};

void osdf_ihex_write(const struct osdf_image *image, const char *eol, struct osdf_buffer *out)
{
    uint8_t record[HEADER_SIZE + OSDF_RECORD_DATA_SIZE] = {0};
    uint32_t address, upper = 0;
    size_t count;
    for (uint64_t next = 0;
         (count = osdf_next_chunk(image, &next, &address, record + HEADER_SIZE));) {
        if (address >> 16 != upper) {
            upper = address >> 16;
            uint8_t linear[] = {2, 0, 0, LINEAR, (uint8_t)(upper >> 8), (uint8_t)upper};
            osdf_put_record(out, ":", linear, sizeof linear, OSDF_IHEX_SUM, eol);
        }
        record[0] = (uint8_t)count;
        record[1] = (uint8_t)(address >> 8);
        record[2] = (uint8_t)address;
        osdf_put_record(out, ":", record, HEADER_SIZE + count, OSDF_IHEX_SUM, eol);
    }
    osdf_put_record(out, ":", (uint8_t[]){0, 0, 0, END}, HEADER_SIZE, OSDF_IHEX_SUM, eol);
}
