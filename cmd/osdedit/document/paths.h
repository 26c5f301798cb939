/* File names. */
#ifndef OSDEDIT_PATHS_H
#define OSDEDIT_PATHS_H

#include <stdbool.h>

#include "../../base_name.h"

/* The length of `path` without its extension. */
int stem_length(const char *path);

bool is_json_name(const char *path);

/* True only if nothing has that name; a file that cannot be examined is not missing. */
bool is_missing(const char *path);

/* Whether the file may be replaced, or else made. That takes its folder too. */
bool can_be_saved(const char *path);

bool is_regular_file(const char *path);

/* The absolute path with links followed, even if the file does not exist yet. The caller frees it.
 */
char *real_name(const char *path);

bool is_same_file(const char *a, const char *b);

/* The file that JSON at `json_path` means by `name`. The caller frees it. */
char *path_named_in(const char *json_path, const char *name);

/* The absolute path of its folder, with a slash at the end; or NULL. The caller frees it. */
char *real_folder(const char *path);

/* What JSON at `json_path` calls the file at `path`. The caller frees it. */
char *name_for_use_in(const char *json_path, const char *path);

#endif
