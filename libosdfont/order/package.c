/* The folder that goes to the factory. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/json_read.h"
#include "base/json_write.h"
#include "image/write.h"
#include "order/order.h"

enum { FOLDER_MODE = 0777 };

/* The first OSDF_MOST_COPIES are the image, in the forms that programmers and the vendor take. */
static const char *const NAMES[] = {"eprom.bin", "eprom.hex", "eprom.srec", "order.json",
                                    "order.html"};
enum { ORDER_FILE = OSDF_MOST_COPIES, SHEET_FILE };

static void put_order_file(const struct osdf_order *order, struct osdf_buffer *out)
{
    struct osdf_json json = {.out = out};
    osdf_json_open(&json, NULL, '{');
    osdf_json_number(&json, "version", OSDF_FORMAT_VERSION);
    osdf_json_string(&json, "chip", order->copies.part->name);
    osdf_json_open(&json, "copies", '[');
    for (size_t i = 0; i < OSDF_MOST_COPIES; i++)
        osdf_json_string(&json, NULL, NAMES[i]);
    osdf_json_close(&json, ']');
    osdf_json_format(&json, "checksum", "%04X", order->copies.items[0].checksum);
    if (order->mark) {
        osdf_json_open(&json, "mark", '{');
        osdf_json_string(&json, "text", order->mark);
        osdf_json_close(&json, '}');
    }
    if (order->customer) {
        const char *key;
        json_t *value;
        osdf_json_open(&json, "customer", '{');
        json_object_foreach (order->customer, key, value)
            osdf_json_string(&json, key, json_string_value(value));
        osdf_json_close(&json, '}');
    }
    osdf_json_close(&json, '}');
}

static osdfont_file *make_file(const struct osdf_order *order, size_t index, const char *folder,
                               struct osdf_options *options)
{
    struct osdf_buffer path = {0}, out = {0};
    osdf_printf(&path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
                NAMES[index]);
    osdfont_file *file = NULL;
    if (path.failed) {
        osdf_report_no_memory(options->at.report);
    } else if (index < ORDER_FILE) {
        file = osdf_image_write(&order->copies.items[0].loaded.image,
                                (struct osdf_write_style){OSDF_ROM_IMAGE, "osd_rom", 0}, path.data,
                                options);
    } else {
        (index == ORDER_FILE ? put_order_file : osdf_order_sheet)(order, &out);
        file = osdf_file_from_buffer(path.data, &out, options->at.report);
    }
    osdf_buffer_free(&path);
    return file;
}

static bool write_package(const struct osdf_order *order, const char *folder,
                          struct osdf_options *options)
{
    osdfont_report *report = options->at.report;
    osdfont_file *files[OSDF_COUNT(NAMES)] = {0};
    bool ok = true, is_new = false;
    for (size_t i = 0; ok && i < OSDF_COUNT(NAMES); i++)
        ok = (files[i] = make_file(order, i, folder, options)) != NULL;
    if (ok) {
        is_new = mkdir(folder, FOLDER_MODE) == 0;
        struct stat status;
        if (!is_new && errno != EEXIST)
            ok = osdf_error(osdf_at(report, folder), "cannot make the folder: %s; choose another",
                            strerror(errno));
        else if (stat(folder, &status) != 0 || !S_ISDIR(status.st_mode))
            ok = osdf_error(osdf_at(report, folder), "this is not a folder; choose another name");
    }
    ok = ok && osdfont_files_write(files, OSDF_COUNT(files), report);
    if (ok)
        osdf_note(osdf_at(report, folder), "the package for the %s has checksum %04X; print %s",
                  order->copies.part->name, order->copies.items[0].checksum, NAMES[SHEET_FILE]);
    else if (is_new)
        rmdir(folder);
    for (size_t i = 0; i < OSDF_COUNT(files); i++)
        osdfont_file_free(files[i]);
    return ok;
}

osdfont_result osdfont_order_package(const osdfont_part *part, const osdfont_file *order,
                                     const char *folder, const char *const *options,
                                     osdfont_report *report)
{
    struct osdf_options given;
    bool ok = osdf_options_from_flags(&given, options, "eol", report);
    if (ok && (!*folder || strcmp(folder, "-") == 0))
        ok = osdf_error(osdf_at(report, NULL), "a package is several files; name a folder with -o");
    osdfont_report *findings = ok ? osdf_report_aside(report) : NULL;
    struct osdf_order job = {0};
    osdfont_result result = OSDFONT_FAILED;
    if (findings && osdf_order_read(&job, part, order, findings) && osdf_order_check(&job, true) &&
        !osdf_report_lacked_memory(findings))
        result = osdf_report_count(findings, OSDFONT_ERROR) ? OSDFONT_MISMATCH : OSDFONT_OK;
    if (findings)
        osdf_report_append(report, findings);
    if (result == OSDFONT_MISMATCH)
        osdf_note(osdf_at(report, order->name),
                  "the order fails the check, so no package was written");
    if (result == OSDFONT_OK && !write_package(&job, folder, &given))
        result = OSDFONT_FAILED;
    osdf_order_free(&job);
    osdfont_report_free(findings);
    osdf_options_free(&given);
    return result;
}
