/* Writing JSON with a layout that suits diff: one member a line. */
#ifndef OSDF_BASE_JSON_WRITE_H
#define OSDF_BASE_JSON_WRITE_H

#include "base/buffer.h"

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

/* All findings of `report`, as an array. */
void osdf_json_findings(struct osdf_json *json, const char *key, const osdfont_report *report);

#endif
