/* The library opens every file that JSON names through one function. The linker sends those calls
 * here, where only the files of the working folder exist. */
#include <stdio.h>
#include <string.h>

#include "base/file.h"

osdfont_file *read_anywhere(const char *path,
                            struct osdf_place at) __asm__("__real_osdf_file_read_named");
osdfont_file *read_in_scratch(const char *path,
                              struct osdf_place at) __asm__("__wrap_osdf_file_read_named");

osdfont_file *read_in_scratch(const char *path, struct osdf_place at)
{
    char local[256];
    const char *slash = strrchr(path, '/');
    snprintf(local, sizeof local, "./%s", slash ? slash + 1 : path);
    at.file = NULL;
    return read_anywhere(local, at);
}
