#include "family/tmp47c/port_log.h"

#include <string.h>

#include "base/number.h"
#include "family/tmp47c/registers.h"
#include "image/records.h"

/* Table 3-3 */
enum { SELECTOR_PORT = 0x0C, DATA_PORT = 0x1A, NIBBLE = 0x0F };
enum { SELECT_COLOR = 0xA, SELECT_ADDRESS = 0xC, SELECT_CODE = 0xD, SELECT_DISABLE = 0xE };
enum { DMA_ADDRESS = 0x7F, DMA_MBK = 0x80 };

#define SEPARATORS " \t=:,"

/* Takes the next word; a comment ends the line. */
static struct osdf_span take_token(struct osdf_span *line)
{
    while (line->start < line->end && strchr(SEPARATORS, *line->start))
        line->start++;
    if (osdf_is_marked_comment(*line))
        line->start = line->end;
    struct osdf_span token = {line->start, line->start};
    while (token.end < line->end && !strchr(SEPARATORS ";#/", *token.end))
        token.end++;
    line->start = token.end;
    return token;
}

/* Takes the port off the front of `*line`, written as 0C, 0x0C, 0Ch or OP0C; or returns 0. */
static uint32_t take_port(struct osdf_span *line)
{
    struct osdf_span token = take_token(line);
    if (osdf_span_size(token) > 2 &&
        osdf_span_is((struct osdf_span){token.start, token.start + 2}, "OP"))
        token.start += 2;
    uint32_t port;
    return osdf_parse_number(token, 16, &port) && (port == SELECTOR_PORT || port == DATA_PORT)
               ? port
               : 0;
}

/* Whether most lines that are no comment are port writes. */
static bool is_port_log(struct osdf_span text)
{
    size_t writes = 0, others = 0;
    while (text.start < text.end) {
        struct osdf_span line = osdf_trim(osdf_take_field(&text, "\n"));
        if (line.start == line.end || osdf_is_marked_comment(line))
            continue;
        /* A dump's address has more digits than a port's number. */
        bool is_write = osdf_hex_run(line) <= 2 && take_port(&line);
        writes += is_write;
        others += !is_write;
    }
    return writes > others;
}

static void store(struct osdf_snapshot *snapshot, int address, unsigned value)
{
    snapshot->bytes[address] = (uint8_t)value;
    snapshot->given[address] = true;
}

static unsigned with_nibble(unsigned byte, bool is_high, unsigned nibble)
{
    return is_high ? (byte & NIBBLE) | nibble << 4 : (byte & ~(unsigned)NIBBLE) | nibble;
}

/* Section 3.2.3 (6) [A:port-log] */
static void store_cell(struct osdf_snapshot *snapshot, struct osdf_place at)
{
    struct osdf_ports *ports = &snapshot->ports;
    int address = ports->address & DMA_ADDRESS, column = address % LINE_STRIDE;
    if (column >= COLUMNS) {
        osdf_warn(osdf_at_rule(at, "display-address", -1),
                  "display address %02X has no column, so this write is lost; a line has 00-13",
                  (unsigned)address);
        return;
    }
    if (!(ports->address & DMA_MBK))
        store(snapshot, address * BYTES_PER_CELL, ports->code & CODE_MASK);
    store(snapshot, address * BYTES_PER_CELL + 1, snapshot->bytes[COLOR] & NIBBLE);
    if (column < COLUMNS - 1)
        ports->address++;
}

static void write_data(struct osdf_snapshot *snapshot, unsigned nibble, struct osdf_place at)
{
    struct osdf_ports *ports = &snapshot->ports;
    bool is_second = ports->is_second_access, attribute_only = ports->address & DMA_MBK;
    int address = SELECTORS + ports->selector;
    ports->is_second_access = !is_second;
    if (ports->selector < SELECT_ADDRESS)
        store(snapshot, address,
              with_nibble(snapshot->given[address] ? snapshot->bytes[address] : 0, is_second,
                          nibble));
    else if (ports->selector == SELECT_ADDRESS)
        ports->address = (uint8_t)with_nibble(ports->address, is_second, nibble);
    else if (ports->selector == SELECT_CODE)
        ports->code = (uint8_t)with_nibble(ports->code, is_second, nibble);
    if (attribute_only ? ports->selector == SELECT_COLOR && !is_second
                       : ports->selector == SELECT_CODE && is_second)
        store_cell(snapshot, at);
}

static void write_selector(struct osdf_snapshot *snapshot, unsigned nibble)
{
    snapshot->ports.selector = (uint8_t)nibble;
    snapshot->ports.is_second_access = false;
    if (nibble >= SELECT_DISABLE)
        store(snapshot, ENABLE, nibble != SELECT_DISABLE);
}

static bool replay_line(struct osdf_span line, struct osdf_snapshot *snapshot, struct osdf_place at)
{
    uint32_t port = take_port(&line), value;
    struct osdf_span token = take_token(&line);
    do {
        if (!port || !osdf_parse_number(token, 16, &value) || value > NIBBLE)
            return osdf_error(at,
                              "this is no port write; give port 0C or 1A and a hex digit, as in "
                              "\"1A 7\", or start a comment with ; or #");
        if (port == SELECTOR_PORT)
            write_selector(snapshot, value);
        else
            write_data(snapshot, value, at);
        token = take_token(&line);
    } while (token.start < token.end);
    return true;
}

static bool replay_port_log(struct osdf_span text, struct osdf_snapshot *snapshot,
                            struct osdf_place at)
{
    while (text.start < text.end) {
        struct osdf_span line = osdf_trim(osdf_take_field(&text, "\n"));
        at.line++;
        if (line.start < line.end && !osdf_is_marked_comment(line) &&
            !replay_line(line, snapshot, at))
            return false;
    }
    return true;
}

const struct osdf_port_log osdf_tmp47c_port_log = {.is_one = is_port_log,
                                                   .replay = replay_port_log};
