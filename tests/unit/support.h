/* cmocka, and what the unit tests share. */
#ifndef OSDF_TESTS_SUPPORT_H
#define OSDF_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <osdfont/osdfont.h>

/* cmocka's assertions do not tell a static analyser that they never return on failure. */
_Noreturn void fail_requirement(const char *condition, const char *file, int line);
#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : fail_requirement(#condition, __FILE__, __LINE__))

/* A generator that gives the same numbers on every machine. `*state` is any seed but 0. */
uint32_t next_random(uint32_t *state);

const osdfont_part *part_named(const char *name);

/* A file of the source tree, such as "samples/font.json". */
osdfont_file *source_file(const char *path);

#endif
