/* Intel HEX. */
#include "image/records.h"

enum { DATA, END, SEGMENT, START_SEGMENT, LINEAR, START_LINEAR };
enum { HEADER_SIZE = 4, SEGMENT_SIZE = 0x10000 };

static bool recognises(struct osdf_span line)
{
    return *line.start == ':' && osdf_hex_run((struct osdf_span){line.start + 1, line.end}) >= 8;
}

static bool read_ihex(struct osdf_reader *reader)
{
    static const int DATA_SIZES[] = {-1, 0, 2, 4, 2, 4};
    uint32_t base = 0;
    bool wraps = false;
    for (struct osdf_span line; osdf_next_line(reader, &line);) {
        if (*line.start != ':') {
            if (!osdf_skip_comment(reader, line))
                return false;
            continue;
        }
        uint8_t record[OSDF_LONGEST_RECORD];
        line.start++;
        if (!osdf_read_record(reader, line, OSDF_IHEX_OVERHEAD, OSDF_IHEX_SUM, record))
            return false;
        unsigned count = record[0], type = record[3];
        const uint8_t *data = record + HEADER_SIZE;
        if (type > START_LINEAR || (type != DATA && (int)count != DATA_SIZES[type]))
            return osdf_error(reader->at,
                              "Intel HEX has no record of type %02X with %u data bytes; export the "
                              "file again",
                              type, count);
        uint32_t offset = (uint32_t)record[1] << 8 | record[2];
        unsigned unwrapped = wraps ? OSDF_MIN(count, SEGMENT_SIZE - offset) : count;
        if (type == DATA && !(osdf_store_bytes(reader, base + offset, data, unwrapped) &&
                              osdf_store_bytes(reader, base, data + unwrapped, count - unwrapped)))
            return false;
        if (type == SEGMENT || type == LINEAR) {
            base = ((uint32_t)data[0] << 8 | data[1]) << (type == SEGMENT ? 4 : 16);
            wraps = type == SEGMENT;
        }
        if (type == END) {
            reader->end_line = reader->at.line;
            /* What follows is a second file, joined on; it starts with no base. */
            base = 0;
            wraps = false;
        }
    }
    return true;
}

const struct osdf_text_format osdf_ihex_format = {
    .name = "Intel HEX", .end_record = ":00000001FF", .recognises = recognises, .read = read_ihex};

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
