#include "paths.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "memory.h"

const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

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

bool is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static char *beside(const char *path, const char *name)
{
    return format_text("%.*s%s", (int)(base_name(path) - path), path, name);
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

char *name_for_use_in(const char *json_path, const char *path)
{
    const char *short_names[] = {base_name(path), path};
    for (size_t i = 0; i < sizeof short_names / sizeof *short_names; i++) {
        char *meant = path_named_in(json_path, short_names[i]);
        bool fits = is_same_file(meant, path);
        free(meant);
        if (fits)
            return format_text("%s", short_names[i]);
    }
    char *absolute = realpath(path, NULL);
    return absolute ? absolute : format_text("%s", path);
}
