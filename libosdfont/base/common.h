/* Small macros and the product's limits, which osdfont(7) states. */
#ifndef OSDF_BASE_COMMON_H
#define OSDF_BASE_COMMON_H

#include <osdfont/osdfont.h>

#define OSDF_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define OSDF_MIN(a, b) ((a) < (b) ? (a) : (b))
#define OSDF_MAX(a, b) ((a) > (b) ? (a) : (b))

#ifdef __GNUC__
#define OSDF_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#else
#define OSDF_PRINTF(format_at, first_at)
#endif

enum {
    OSDF_MIB = 1024 * 1024,
    OSDF_MAX_FILE_SIZE = 64 * OSDF_MIB,
    OSDF_MAX_ADDRESS_SPAN = 16 * OSDF_MIB,
    OSDF_MAX_JSON_SIZE = 16 * OSDF_MIB,
    OSDF_MAX_JSON_VALUES = 250000,
    OSDF_MAX_PNG_SIDE = 16384,
    OSDF_MAX_PNG_PIXELS = 4096 * 4096,
};

#endif
