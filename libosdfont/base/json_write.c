/* jansson reads our JSON but does not write it. It leaves DEL and U+0080 to U+009F as they are,
 * which a terminal obeys, unless it escapes every letter past ASCII, which nobody can read in a
 * font or a diff. It also refuses a string that is not UTF-8, and a verdict must not be lost for
 * one odd byte. */
#include "base/json.h"

#include <inttypes.h>

#include "base/report.h"
#include "base/text.h"

static void put_quoted(struct osdf_buffer *out, const char *text)
{
    osdf_putc(out, '"');
    while (*text) {
        int32_t character = osdf_utf8_next(&text);
        if (character == '"' || character == '\\')
            osdf_printf(out, "\\%c", (char)character);
        else if (osdf_is_control(character))
            osdf_printf(out, "\\u%04X", character < 0 ? 0xFFFDU : (unsigned)character);
        else
            osdf_put_utf8(out, (uint32_t)character);
    }
    osdf_putc(out, '"');
}

static void start_member(struct osdf_json *json, const char *key)
{
    if (json->depth)
        osdf_printf(json->out, "%s\n%*s", json->has_members ? "," : "", 2 * json->depth, "");
    if (key) {
        put_quoted(json->out, key);
        osdf_puts(json->out, ": ");
    }
    json->has_members = true;
}

void osdf_json_open(struct osdf_json *json, const char *key, char bracket)
{
    start_member(json, key);
    osdf_putc(json->out, bracket);
    json->depth++;
    json->has_members = false;
}

void osdf_json_close(struct osdf_json *json, char bracket)
{
    json->depth--;
    if (json->has_members)
        osdf_printf(json->out, "\n%*s", 2 * json->depth, "");
    osdf_printf(json->out, "%c%s", bracket, json->depth ? "" : "\n");
    json->has_members = true;
}

void osdf_json_string(struct osdf_json *json, const char *key, const char *value)
{
    start_member(json, key);
    if (value)
        put_quoted(json->out, value);
    else
        osdf_puts(json->out, "null");
}

void osdf_json_format(struct osdf_json *json, const char *key, const char *format, ...)
{
    struct osdf_buffer text = {0};
    va_list args;
    va_start(args, format);
    osdf_vprintf(&text, format, args);
    va_end(args);
    osdf_json_string(json, key, osdf_buffer_text(&text));
    json->out->failed |= text.failed;
    osdf_buffer_free(&text);
}

void osdf_json_number(struct osdf_json *json, const char *key, int64_t value)
{
    start_member(json, key);
    osdf_printf(json->out, "%" PRId64, value);
}

void osdf_json_bool(struct osdf_json *json, const char *key, bool value)
{
    start_member(json, key);
    osdf_puts(json->out, value ? "true" : "false");
}

void osdf_json_open_finding(struct osdf_json *json, const osdfont_finding *finding)
{
    osdf_json_open(json, NULL, '{');
    osdf_json_string(json, "severity", osdf_severity_name(finding->severity));
    osdf_json_string(json, "rule", finding->rule);
    if (finding->address >= 0)
        osdf_json_number(json, "address", finding->address);
    else
        osdf_json_string(json, "address", NULL);
    osdf_json_string(json, "message", finding->message);
}

void osdf_json_findings(struct osdf_json *json, const char *key, const osdfont_report *report)
{
    osdf_json_open(json, key, '[');
    const osdfont_finding *finding;
    for (size_t i = 0; (finding = osdfont_report_finding(report, i)); i++) {
        osdf_json_open_finding(json, finding);
        if (*finding->file)
            osdf_json_string(json, "file", finding->file);
        if (finding->line)
            osdf_json_number(json, "line", finding->line);
        if (*finding->where)
            osdf_json_string(json, "where", finding->where);
        osdf_json_close(json, '}');
    }
    osdf_json_close(json, ']');
    json->out->failed |= osdf_report_lacked_memory(report);
}
