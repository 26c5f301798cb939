#include "order/order.h"

#include <string.h>

#include "base/json_read.h"
#include "base/number.h"
#include "chip/parts.h"
#include "font/build.h"

enum { COPYRIGHT_SIGN = 0xA9, MOST_PROGRAMS = 16 };

static void read_checksum(struct osdf_order *order)
{
    const char *text = json_string_value(osdf_option(&order->top, "checksum"));
    uint32_t value = 0;
    if (!text)
        order->checksum = osdf_option_int(&order->top, "checksum", 0, 0xFFFF, -1);
    else if (osdf_parse_number(osdf_span_of(text), 16, &value) && value <= 0xFFFF)
        order->checksum = (int)value;
    else
        osdf_option_report(&order->top, "checksum", "expected four hex digits, such as \"A1B2\"");
}

static bool read_mark(struct osdf_order *order)
{
    json_t *object = osdf_option(&order->top, "mark");
    struct osdf_options mark;
    if (!object)
        return true;
    if (!osdf_options_from_json(&mark, object, "text", osdf_option_place(&order->top, "mark")))
        return false;
    order->mark = osdf_option_string(&mark, "text", NULL);
    return !mark.failed;
}

static bool read_customer(struct osdf_order *order)
{
    struct osdf_options customer;
    order->customer = osdf_option(&order->top, "customer");
    if (!order->customer)
        return true;
    if (!osdf_options_from_json(&customer, order->customer, NULL,
                                osdf_option_place(&order->top, "customer")))
        return false;
    const char *key;
    json_t *value;
    json_object_foreach (order->customer, key, value)
        osdf_option_string(&customer, key, NULL);
    return !customer.failed;
}

static bool read_part(struct osdf_order *order, const osdfont_part *given)
{
    const char *name = osdf_option_string(&order->top, "chip", given ? given->name : NULL);
    if (!name)
        return osdf_option_error(&order->top, "chip", "an order names its part; add \"chip\"");
    const osdfont_part *part = osdf_part_find(name, osdf_option_place(&order->top, "chip"));
    if (part && given && part != given)
        return osdf_option_error(&order->top, "chip",
                                 "the order is for the %s, not the %s; remove -c", part->name,
                                 given->name);
    order->copies.part = part;
    return part != NULL;
}

bool osdf_order_read(struct osdf_order *order, const osdfont_part *part, const osdfont_file *file,
                     osdfont_report *report)
{
    *order = (struct osdf_order){.root = osdf_json_read(file, report), .checksum = -1};
    struct osdf_place at = osdf_at(report, file->name);
    if (json_object_get(order->root, "sources"))
        return osdf_error(at, "this is font JSON, not an order file; build it with osdbuild first");
    if (!order->root ||
        !osdf_options_from_json(&order->top, order->root,
                                "version chip copies checksum mark customer program font", at))
        return false;
    read_checksum(order);
    return read_part(order, part) && read_mark(order) && read_customer(order) && !order->top.failed;
}

static osdfont_file *read_listed(struct osdf_order *order, const char *key, size_t index)
{
    const char *path = osdf_option_item(&order->top, key, index);
    return path ? osdf_file_read_named(path, osdf_option_place(&order->top, key)) : NULL;
}

static bool read_copies(struct osdf_order *order)
{
    size_t count = osdf_option_count(&order->top, "copies");
    const osdfont_part *part = order->copies.part;
    struct osdf_place at = osdf_at_rule(osdf_option_place(&order->top, "copies"), "copies", -1);
    if (!count || count > OSDF_MOST_COPIES)
        return osdf_error(at,
                          "list one to three image files, or else give \"font\" and \"program\"");
    if (part->kind == OSDF_MASK && count < (size_t)part->family->order_copies)
        osdf_warn(at,
                  "the factory wants three identical EPROMs; read each back and list all three");
    if (osdf_option(&order->top, "font") || osdf_option(&order->top, "program"))
        osdf_note(at, "the copies are checked; \"font\" and \"program\" are for osdorder");
    for (size_t i = 0; i < count; i++) {
        order->files[i] = read_listed(order, "copies", i);
        if (!order->files[i] || !osdf_copies_add(&order->copies, order->files[i], at.report))
            return false;
    }
    return true;
}

/* Packing would mend a faulty font image in silence, so it is checked first. */
static bool read_font(struct osdf_order *order)
{
    osdfont_report *report = order->top.at.report;
    if (osdf_option_count(&order->top, "font") != 1)
        return osdf_option_error(&order->top, "font", "name one font: font JSON or a ROM image");
    osdfont_file *file = read_listed(order, "font", 0);
    struct osdf_copies alone = {.part = order->copies.part, .font_only = true};
    bool ok = file && (osdfont_file_is_json(file) || (osdf_copies_add(&alone, file, report) &&
                                                      osdf_copies_check(&alone, report)));
    if (ok)
        order->font = osdfont_font_load(alone.part, file, report);
    osdf_copies_free(&alone);
    osdfont_file_free(file);
    return order->font != NULL;
}

static bool build_copy(struct osdf_order *order)
{
    size_t count = osdf_option_count(&order->top, "program");
    if (!count || count > MOST_PROGRAMS)
        return osdf_option_error(&order->top, "program", "name the firmware: one to %d image files",
                                 MOST_PROGRAMS);
    if (osdf_option(&order->top, "copies"))
        osdf_note(osdf_option_place(&order->top, "copies"),
                  "the image is built from \"font\" and \"program\"; the copies are for osdcheck");
    osdfont_file *programs[MOST_PROGRAMS] = {0};
    bool ok = read_font(order);
    for (size_t i = 0; ok && i < count; i++)
        ok = (programs[i] = read_listed(order, "program", i)) != NULL;
    struct osdf_build build = {order->font, NULL, programs, count, true, OSDFONT_ERROR};
    order->copies.items[0].name = order->top.at.file;
    order->copies.count = 1;
    ok = ok && osdf_build_image(&build, &order->copies.items[0].loaded.image, order->top.at.report);
    for (size_t i = 0; i < count; i++)
        osdfont_file_free(programs[i]);
    return ok;
}

static void check_mark(const struct osdf_order *order)
{
    const struct osdf_family *family = order->copies.part->family;
    struct osdf_place at = osdf_at_rule(osdf_option_place(&order->top, "mark.text"), "mark", -1);
    int length = 0;
    bool is_legal = true;
    for (const char *text = order->mark; *text; length++) {
        int32_t character = osdf_utf8_next(&text);
        if (is_legal && character != COPYRIGHT_SIGN &&
            (character > 'Z' || !strchr("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ+-/()&.,", character)))
            is_legal = osdf_error(at,
                                  "character %d of the mark is %s; use only 0-9 A-Z + - / ( ) & "
                                  "\xC2\xA9 . ,",
                                  length + 1, osdf_character_name((uint32_t)character).text);
    }
    if (!family->mark_length)
        osdf_note(
            at,
            "the mark's length was not checked: this package's form is lost, so ask the vendor");
    else if (length > family->mark_length)
        osdf_error(at, "the mark has %d characters, but the %s package takes %d; shorten it",
                   length, family->package, family->mark_length);
}

bool osdf_order_check(struct osdf_order *order, bool build)
{
    if (!(build ? build_copy(order) : read_copies(order)) ||
        !osdf_copies_check(&order->copies, order->top.at.report))
        return false;
    unsigned checksum = osdf_main_copy(&order->copies)->checksum;
    struct osdf_place at = osdf_at_rule(osdf_option_place(&order->top, "checksum"), "checksum", -1);
    if (order->checksum >= 0 && (unsigned)order->checksum != checksum)
        osdf_error(at,
                   "the declared checksum is %04X, but the image's is %04X [A:checksum]; find out "
                   "which is out of date",
                   (unsigned)order->checksum, checksum);
    else if (order->checksum < 0 && !build)
        osdf_warn(at, "the order declares no checksum; add \"checksum\": \"%04X\"", checksum);
    if (order->mark)
        check_mark(order);
    return true;
}

void osdf_order_free(struct osdf_order *order)
{
    osdf_copies_free(&order->copies);
    for (size_t i = 0; i < OSDF_MOST_COPIES; i++)
        osdfont_file_free(order->files[i]);
    osdfont_font_free(order->font);
    json_decref(order->root);
}
