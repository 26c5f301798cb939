/* Source for ca65, the 6502 assembler, which also serves the 740 family's data. */
#ifndef OSDF_IMAGE_ASM_SOURCE_H
#define OSDF_IMAGE_ASM_SOURCE_H

#include "base/buffer.h"
#include "image/image.h"

struct osdf_asm {
    struct osdf_buffer *out;
    const char *eol;
};

/* Whether a C identifier is an instruction or a register to the assembler, and so no label. */
bool osdf_asm_is_reserved(const char *name);

/* One line, as it is. */
void osdf_asm_line(struct osdf_asm source, const char *format, ...) OSDF_PRINTF(2, 3);

/* A comment for each line of the text, which may be a user's. */
void osdf_asm_comment(struct osdf_asm source, const char *format, ...) OSDF_PRINTF(2, 3);

/* An exported label, after a blank line. */
void osdf_asm_label(struct osdf_asm source, const char *format, ...) OSDF_PRINTF(2, 3);

/* An exported constant. */
void osdf_asm_constant(struct osdf_asm source, uint32_t value, const char *format, ...)
    OSDF_PRINTF(3, 4);

/* Lines of .byte; none if `count` is 0. */
void osdf_asm_bytes(struct osdf_asm source, const uint8_t *bytes, size_t count);

/* One list from the first address to the last, with gaps FF. */
void osdf_asm_write_block(struct osdf_asm source, const struct osdf_image *image,
                          const char *symbol);

/* A list for each run of bytes, and a table of them. */
void osdf_asm_write_runs(struct osdf_asm source, const struct osdf_image *image,
                         const char *symbol);

#endif
