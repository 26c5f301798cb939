/* A growing byte string. A failed allocation sticks, so a writer checks once, at its end. */
#ifndef OSDF_BASE_BUFFER_H
#define OSDF_BASE_BUFFER_H

#include <stdarg.h>

#include "base/common.h"

struct osdf_buffer {
    char *data; /* NUL-terminated once anything was added */
    size_t size, capacity;
    bool failed;
};

/* Room for `size` more bytes, or NULL. The caller fills some and calls osdf_buffer_commit(). */
char *osdf_buffer_reserve(struct osdf_buffer *buffer, size_t size);
void osdf_buffer_commit(struct osdf_buffer *buffer, size_t size);

/* Tells a new buffer that about `size` bytes are coming. */
void osdf_buffer_expect(struct osdf_buffer *buffer, size_t size);

void osdf_buffer_add(struct osdf_buffer *buffer, const void *data, size_t size);
void osdf_puts(struct osdf_buffer *buffer, const char *text);
void osdf_putc(struct osdf_buffer *buffer, char c);
void osdf_printf(struct osdf_buffer *buffer, const char *format, ...) OSDF_PRINTF(2, 3);
void osdf_vprintf(struct osdf_buffer *buffer, const char *format, va_list args) OSDF_PRINTF(2, 0);

/* Adds an item to a comma-separated list. */
void osdf_list_item(struct osdf_buffer *buffer, const char *format, ...) OSDF_PRINTF(2, 3);

/* Adds words, broken into lines of at most 80 columns; later lines start at `indent`. */
void osdf_put_wrapped(struct osdf_buffer *buffer, const char *text, int indent);

/* Never NULL. */
const char *osdf_buffer_text(const struct osdf_buffer *buffer);
void osdf_buffer_free(struct osdf_buffer *buffer);

#endif
