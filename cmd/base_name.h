#ifndef OSD_BASE_NAME_H
#define OSD_BASE_NAME_H

#include <string.h>

/* The part of `path` after its last slash. */
static inline const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

#endif
