/* Reading and writing JSON. */
#ifndef OSDF_BASE_JSON_H
#define OSDF_BASE_JSON_H

#include <jansson.h>
#include <string.h>

#include "base/buffer.h"
#include "base/file.h"

/* The version of font, screen, order and part JSON. */
enum { OSDF_FORMAT_VERSION = 1 };

/* The file's top-level object, whose "version" is one that we read; or NULL. */
json_t *osdf_json_read(const osdfont_file *file, osdfont_report *report);

static inline bool osdf_json_is(const json_t *value, const char *text)
{
    return json_is_string(value) && strcmp(json_string_value(value), text) == 0;
}

/* Writing JSON with a layout that suits diff: one member a line. */
struct osdf_json {
    struct osdf_buffer *out;
    int depth;
    bool has_members;
};

/* `key` is NULL inside an array and at the top. `bracket` is '{' or '[', or what closes those. */
void osdf_json_open(struct osdf_json *json, const char *key, char bracket);
void osdf_json_close(struct osdf_json *json, char bracket);

/* A NULL `value` is written as null. */
void osdf_json_string(struct osdf_json *json, const char *key, const char *value);
void osdf_json_format(struct osdf_json *json, const char *key, const char *format, ...)
    OSDF_PRINTF(3, 4);
void osdf_json_number(struct osdf_json *json, const char *key, int64_t value);
void osdf_json_bool(struct osdf_json *json, const char *key, bool value);

/* Opens an object, and writes the members that every finding has. */
void osdf_json_open_finding(struct osdf_json *json, const osdfont_finding *finding);

/* All findings of `report`, as an array. */
void osdf_json_findings(struct osdf_json *json, const char *key, const osdfont_report *report);

#endif
