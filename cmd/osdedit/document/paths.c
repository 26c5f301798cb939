#include "paths.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "memory.h"

int stem_length(const char *path)
{
    const char *name = base_name(path), *dot = strrchr(name, '.');
    return (int)(dot && dot > name ? (size_t)(dot - path) : strlen(path));
}

bool is_json_name(const char *path)
{
    return strcasecmp(path + stem_length(path), ".json") == 0;
}

bool is_missing(const char *path)
{
    struct stat status;
    return lstat(path, &status) != 0 && errno == ENOENT;
}

bool is_regular_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static char *beside(const char *path, const char *name)
{
    return format_text("%.*s%s", (int)(base_name(path) - path), path, name);
}

bool can_be_saved(const char *path)
{
    char *target = realpath(path, NULL), *folder = beside(target ? target : path, ".");
    bool is_allowed = (!target || access(target, W_OK) == 0) && access(folder, W_OK) == 0;
    free(folder);
    free(target);
    return is_allowed;
}

char *path_named_in(const char *json_path, const char *name)
{
    char *path = beside(*name == '/' ? "" : json_path, name);
    bool may_be_system_font = base_name(name) == name && !is_json_name(name);
    if (!may_be_system_font || !is_missing(path) || !is_missing(name))
        return path;
    free(path);
    return format_text("%s", name);
}

char *real_folder(const char *path)
{
    char *folder = beside(path, "."), *real = realpath(folder, NULL);
    char *result = real ? format_text("%s/", strcmp(real, "/") == 0 ? "" : real) : NULL;
    free(real);
    free(folder);
    return result;
}

char *real_name(const char *path)
{
    char *name = realpath(path, NULL), *folder = name ? NULL : real_folder(path);
    if (!name)
        name = format_text("%s%s", folder ? folder : "", folder ? base_name(path) : path);
    free(folder);
    return name;
}

bool is_same_file(const char *a, const char *b)
{
    char *first = real_name(a), *second = real_name(b);
    bool is_same = strcmp(first, second) == 0;
    free(second);
    free(first);
    return is_same;
}

char *name_for_use_in(const char *json_path, const char *path)
{
    char *from = real_folder(json_path), *to = real_folder(path);
    struct bytes name;
    bytes_open(&name);
    /* The name of a font of the system is missing here. */
    if (!from || !to || is_missing(path) || (*path == '/' && strcmp(from, to) != 0)) {
        fputs(path, name.stream);
    } else {
        size_t shared = 0;
        for (size_t i = 0; from[i] && from[i] == to[i]; i++)
            shared = from[i] == '/' ? i + 1 : shared;
        for (const char *c = from + shared; *c; c++)
            fputs(*c == '/' ? "../" : "", name.stream);
        fprintf(name.stream, "%s%s", to + shared, base_name(path));
    }
    bytes_close(&name);
    free(to);
    free(from);
    return name.data;
}
