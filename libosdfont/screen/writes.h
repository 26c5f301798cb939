/* Writes to some bits of an address, and lists of them. */
#ifndef OSDF_SCREEN_WRITES_H
#define OSDF_SCREEN_WRITES_H

#include "base/buffer.h"

/* To a port, `address` is the port's number, and the write takes no mask. */
struct osdf_write {
    uint16_t address;
    uint8_t mask, value;
    const char *why; /* a constant, or NULL */
};

struct osdf_writes {
    struct osdf_buffer bytes;
};

/* Bits of `value` outside `mask` are dropped, and so is a write with no bit. */
static inline struct osdf_write osdf_bits_at(int address, unsigned mask, unsigned value)
{
    return (struct osdf_write){
        .address = (uint16_t)address, .mask = (uint8_t)mask, .value = (uint8_t)(value & mask)};
}

static inline void osdf_add_write(struct osdf_writes *writes, struct osdf_write write)
{
    if (write.mask)
        osdf_buffer_add(&writes->bytes, &write, sizeof write);
}

static inline size_t osdf_write_count(const struct osdf_writes *writes)
{
    return writes->bytes.size / sizeof(struct osdf_write);
}

static inline struct osdf_write *osdf_write_at(const struct osdf_writes *writes, size_t index)
{
    return (struct osdf_write *)(void *)writes->bytes.data + index;
}

static inline void osdf_apply_write(uint8_t *memory, struct osdf_write write)
{
    memory[write.address] = (uint8_t)((memory[write.address] & ~write.mask) | write.value);
}

static inline void osdf_apply_writes(uint8_t *memory, const struct osdf_writes *writes)
{
    for (size_t i = 0; i < osdf_write_count(writes); i++)
        osdf_apply_write(memory, *osdf_write_at(writes, i));
}

#endif
