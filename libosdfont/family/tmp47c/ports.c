#include "family/tmp47c/ports.h"

enum {
    SELECT_COLOR = 0xA,
    SELECT_ADDRESS = 0xC,
    SELECT_CODE = 0xD,
    SELECT_DISABLE = 0xE,
    SELECT_ENABLE = 0xF
};
enum { DMA_ADDRESS = 0x7F, DMA_MBK = 0x80 };

/* The port latches. */
enum { SELECTOR, ADDRESS, CODE, IS_SECOND_ACCESS };

unsigned osdf_tmp47c_display_address(const struct osdf_port_latches *latches)
{
    return latches->values[ADDRESS] & DMA_ADDRESS;
}

static void store(const struct osdf_port_target *target, int address, unsigned value)
{
    target->store(target->context, osdf_bits_at(address, UINT8_MAX, value));
}

static struct osdf_write nibble_at(int address, bool is_second, unsigned nibble)
{
    return is_second ? osdf_bits_at(address, SECOND_ACCESS, nibble << 4)
                     : osdf_bits_at(address, FIRST_ACCESS, nibble);
}

/* Section 3.2.3 (6) [A:port-log] */
static bool store_cell(const struct osdf_port_target *target)
{
    uint8_t *latches = target->latches->values;
    int address = latches[ADDRESS] & DMA_ADDRESS, column = address % LINE_STRIDE;
    if (column >= COLUMNS)
        return false;
    if (!(latches[ADDRESS] & DMA_MBK))
        store(target, address * BYTES_PER_CELL, latches[CODE] & CODE_MASK);
    store(target, address * BYTES_PER_CELL + 1, target->memory[COLOR] & NIBBLE);
    if (column < COLUMNS - 1)
        latches[ADDRESS]++;
    return true;
}

static bool write_data(const struct osdf_port_target *target, unsigned nibble)
{
    uint8_t *latches = target->latches->values;
    int selector = latches[SELECTOR];
    bool is_second = latches[IS_SECOND_ACCESS], attribute_only = latches[ADDRESS] & DMA_MBK;
    latches[IS_SECOND_ACCESS] = !is_second;
    if (selector < SELECT_ADDRESS)
        target->store(target->context, nibble_at(SELECTORS + selector, is_second, nibble));
    else if (selector == SELECT_ADDRESS)
        osdf_apply_write(latches, nibble_at(ADDRESS, is_second, nibble));
    else if (selector == SELECT_CODE)
        osdf_apply_write(latches, nibble_at(CODE, is_second, nibble));
    bool ends_a_cell = attribute_only ? selector == SELECT_COLOR && !is_second
                                      : selector == SELECT_CODE && is_second;
    return !ends_a_cell || store_cell(target);
}

bool osdf_tmp47c_write_port(const struct osdf_port_target *target, unsigned port, unsigned value)
{
    unsigned nibble = value & NIBBLE;
    if (port == DATA_PORT)
        return write_data(target, nibble);
    if (port == SELECTOR_PORT) {
        target->latches->values[SELECTOR] = (uint8_t)nibble;
        target->latches->values[IS_SECOND_ACCESS] = false;
        if (nibble >= SELECT_DISABLE)
            store(target, ENABLE, nibble == SELECT_ENABLE);
    }
    return true;
}

/* What the writes so far have left in the chip; UNKNOWN at first, since an interrupt may come
 * between two lists. */
enum { UNKNOWN = -1 };
struct translator {
    struct osdf_writes *out;
    const uint8_t *memory;
    const char *why;
    int address, attribute, last_cell;
    bool takes_codes;
};

static void put(struct translator *translator, int port, unsigned nibble)
{
    struct osdf_write write = osdf_bits_at(port, NIBBLE, nibble);
    write.why = translator->why;
    osdf_add_write(translator->out, write);
}

static void put_register(struct translator *translator, unsigned selector, unsigned value,
                         bool has_second)
{
    put(translator, SELECTOR_PORT, selector);
    put(translator, DATA_PORT, value);
    if (has_second)
        put(translator, DATA_PORT, value >> 4);
    translator->takes_codes = false;
}

static void put_cell(struct translator *translator, int cell)
{
    const uint8_t *bytes = translator->memory + cell * BYTES_PER_CELL;
    if (cell == translator->last_cell)
        return;
    if (cell != translator->address)
        put_register(translator, SELECT_ADDRESS, (unsigned)cell, true);
    if (bytes[1] != translator->attribute)
        put_register(translator, SELECT_COLOR, bytes[1], false);
    if (!translator->takes_codes)
        put(translator, SELECTOR_PORT, SELECT_CODE);
    put(translator, DATA_PORT, bytes[0]);
    put(translator, DATA_PORT, (bytes[0] & CODE_MASK) >> 4);
    translator->takes_codes = true;
    translator->attribute = bytes[1];
    translator->last_cell = cell;
    translator->address = cell % LINE_STRIDE < COLUMNS - 1 ? cell + 1 : UNKNOWN;
}

static void put_write(struct translator *translator, const struct osdf_write *write)
{
    int address = write->address, cell = address / BYTES_PER_CELL;
    translator->why = write->why;
    if (address < SELECTORS && cell % LINE_STRIDE < COLUMNS) {
        put_cell(translator, cell);
    } else if (address == ENABLE) {
        put(translator, SELECTOR_PORT, write->value & 1 ? SELECT_ENABLE : SELECT_DISABLE);
        translator->takes_codes = false;
    } else if (address >= SELECTORS && address <= MODE) {
        /* With MBK set, a colour would go to the memory too. */
        if (address == COLOR && translator->last_cell == UNKNOWN)
            put_register(translator, SELECT_ADDRESS, 0, true);
        put_register(translator, (unsigned)(address - SELECTORS), translator->memory[address],
                     write->mask & SECOND_ACCESS);
        translator->attribute = UNKNOWN;
    }
}

void osdf_tmp47c_translate(const struct osdf_writes *writes, const uint8_t *memory,
                           struct osdf_writes *out)
{
    struct translator translator = {.out = out,
                                    .memory = memory,
                                    .address = UNKNOWN,
                                    .attribute = UNKNOWN,
                                    .last_cell = UNKNOWN};
    for (size_t i = 0; i < osdf_write_count(writes); i++)
        put_write(&translator, osdf_write_at(writes, i));
}
