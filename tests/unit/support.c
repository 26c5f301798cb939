#include "support.h"

#include <stdio.h>
#include <stdlib.h>

void fail_requirement(const char *condition, const char *file, int line)
{
    fail_msg("%s:%d: %s is false", file, line, condition);
    abort();
}

uint32_t next_random(uint32_t *state)
{
    *state ^= *state << 13;
    *state ^= *state >> 17;
    return *state ^= *state << 5;
}

const osdfont_part *part_named(const char *name)
{
    const osdfont_part *part = osdfont_part_find(name, NULL);
    REQUIRE(part);
    return part;
}

osdfont_file *source_file(const char *path)
{
    char full[4096];
    snprintf(full, sizeof full, "%s/%s", SOURCE_ROOT, path);
    osdfont_file *file = osdfont_file_read(full, NULL);
    REQUIRE(file);
    return file;
}
