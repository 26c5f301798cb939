/* Screen JSON to snapshots: sharing the lines out among the blocks, and checking the result. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/json_read.h"
#include "chip/parts.h"
#include "screen/lines.h"
#include "screen/screen.h"

/* The first file is an image or font JSON; later ones add their glyphs to it. */
static osdfont_font *load_fonts(const osdfont_part *part, struct osdf_options *top)
{
    osdfont_report *report = top->at.report;
    size_t count = osdf_option_count(top, "font");
    osdfont_font *font = count ? NULL : osdfont_font_load(part, NULL, report);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        const char *path = osdf_option_item(top, "font", i);
        osdfont_file *file =
            path ? osdf_file_read_named(path, osdf_option_place(top, "font")) : NULL;
        if (file && !i)
            font = osdfont_font_load(part, file, report);
        ok = file && font && (!i || osdfont_font_add(font, file, NULL, report));
        osdfont_file_free(file);
    }
    if (!ok)
        osdfont_font_free(font);
    return ok ? font : NULL;
}

osdfont_font *osdfont_screen_font(const osdfont_part *part, const osdfont_file *json,
                                  osdfont_report *report)
{
    json_t *root = osdf_json_read(json, report);
    struct osdf_options top;
    bool ok = root && osdf_options_from_json(&top, root, NULL, osdf_at(report, json->name)) &&
              osdf_option_fits_part(&top, part);
    osdfont_font *font = ok ? load_fonts(part, &top) : NULL;
    json_decref(root);
    return font;
}

static bool check_color_names(struct osdf_encoder *encoder)
{
    struct osdf_options colors;
    if (!osdf_open_section(encoder, "colors", NULL, &colors))
        return !encoder->top.failed;
    const char *name;
    json_t *value;
    json_object_foreach (colors.object, name, value)
        osdf_option_string(&colors, name, NULL);
    return !colors.failed;
}

static bool read_top(struct osdf_encoder *encoder, json_t *root, struct osdf_place at)
{
    const struct osdf_display *display = encoder->display;
    const osdfont_part *part = encoder->font->part;
    char keys[256];
    snprintf(keys, sizeof keys, "version chip font x colors lines registers %s",
             display->screen_keys);
    if (!osdf_options_from_json(&encoder->top, root, NULL, at) ||
        !osdf_option_fits_part(&encoder->top, part) ||
        !osdf_options_restrict(&encoder->top, keys, part->name))
        return false;
    struct osdf_named_register found;
    for (size_t i = 0; osdf_register_at(part->family, i, &found); i++)
        if (found.address == display->x_register)
            encoder->x = osdf_option_int(&encoder->top, "x", display->lowest_x, display->highest_x,
                                         found.fallback);
    return check_color_names(encoder);
}

static bool check_overlaps(struct osdf_encoder *encoder, const struct osdf_lines *lines)
{
    for (const struct osdf_line *line = lines->items; line < lines->items + lines->count; line++) {
        for (const struct osdf_line *other = lines->items; other < line; other++) {
            if (other->layer != line->layer || other->priority != line->priority ||
                line->y >= osdf_line_end(encoder, other) ||
                other->y >= osdf_line_end(encoder, line))
                continue;
            if (line->y == other->y)
                return osdf_error(line->at,
                                  "%s is also at y %d, and the chip shows only one line there; "
                                  "join their texts, or move one",
                                  other->at.where, line->y);
            osdf_warn(
                osdf_at_rule(line->at, "overlap", -1),
                "this overlaps %s, which has y %d to %d, so the lower line cuts the upper one "
                "off; move one",
                other->at.where, other->y, osdf_line_end(encoder, other) - 1);
            break;
        }
    }
    return true;
}

/* Lines at one height keep their order. */
static void sort_by_height(struct osdf_lines *lines)
{
    for (int i = 1; i < lines->count; i++) {
        struct osdf_line line = lines->items[i];
        int place = i;
        for (; place > 0 && lines->items[place - 1].y > line.y; place--)
            lines->items[place] = lines->items[place - 1];
        lines->items[place] = line;
    }
}

/* How many of the lines from `first` on go in one snapshot. Two layers that overlap must share one;
 * 0 if they cannot. */
static int count_for_snapshot(struct osdf_encoder *encoder, const struct osdf_lines *lines,
                              int first)
{
    int count = OSDF_MIN(encoder->display->blocks, lines->count - first);
    for (bool parts_a_pair = true; parts_a_pair && count; count -= parts_a_pair) {
        parts_a_pair = false;
        for (int i = first; i < first + count; i++)
            for (int j = first + count; j < lines->count; j++)
                parts_a_pair |= lines->items[i].layer != lines->items[j].layer &&
                                lines->items[j].y < osdf_line_end(encoder, &lines->items[i]);
    }
    return count;
}

static bool encode_snapshot(struct osdf_encoder *encoder, struct osdf_snapshot *snapshot)
{
    memset(snapshot, 0, sizeof *snapshot);
    snprintf(snapshot->source, sizeof snapshot->source, "%s", encoder->top.at.file);
    encoder->snapshot = snapshot;
    struct osdf_named_register found;
    for (size_t i = 0; osdf_register_at(encoder->font->part->family, i, &found); i++)
        snapshot->given[found.address] = !found.group->is_the_boards;
    encoder->display->encode(encoder);
    return !encoder->top.failed;
}

static bool encode_lines(struct osdf_encoder *encoder, struct osdf_lines *lines,
                         osdfont_screen *screen)
{
    if (lines->count > encoder->display->blocks)
        sort_by_height(lines);
    int first = 0;
    do {
        encoder->lines = lines->items + first;
        encoder->line_count = count_for_snapshot(encoder, lines, first);
        if (lines->count && !encoder->line_count)
            return osdf_error(encoder->lines->at,
                              "more than %d lines from here on overlap across the layers, so no "
                              "block is free to be reused; leave a gap between two",
                              encoder->display->blocks);
        struct osdf_snapshot *snapshot =
            first ? osdf_add_snapshot(screen, encoder->top.at) : screen->snapshots;
        if (!snapshot || !encode_snapshot(encoder, snapshot))
            return false;
        first += encoder->line_count;
    } while (first < lines->count);
    return true;
}

static bool set_registers(struct osdf_encoder *encoder, osdfont_screen *screen)
{
    struct osdf_options registers;
    if (!osdf_open_section(encoder, "registers", NULL, &registers))
        return !encoder->top.failed;
    const char *name;
    json_t *value;
    json_object_foreach (registers.object, name, value) {
        if (strcmp(name, "comment") == 0)
            continue;
        int byte = osdf_option_int(&registers, name, 0, UINT8_MAX, 0);
        if (registers.failed || !osdf_screen_poke(screen, osdf_span_of(name), (uint8_t)byte,
                                                  osdf_option_place(&registers, name)))
            return false;
    }
    return true;
}

/* The decoder knows the datasheet's prohibitions. Who sets raw registers is only warned of them. */
static bool check_prohibitions(struct osdf_encoder *encoder, osdfont_screen *screen)
{
    struct osdf_place at = encoder->top.at;
    bool is_raw = osdf_option(&encoder->top, "registers");
    osdfont_report *found = osdf_report_aside(at.report);
    struct osdf_setting setting = {.standard = &osdf_ntsc};
    struct osdf_scene *scenes =
        found ? osdf_screen_decode(screen, encoder->font, setting, found) : NULL;
    bool ok = (scenes && !osdf_report_lacked_memory(found)) || osdf_no_memory(at.report);
    const osdfont_finding *finding;
    for (size_t i = 0; scenes && (finding = osdfont_report_finding(found, i)); i++) {
        bool is_fatal = finding->severity == OSDFONT_WARNING && !is_raw;
        osdf_report(osdf_at_rule(osdf_at_key(at, is_raw ? "registers" : "lines"), finding->rule,
                                 finding->address),
                    is_fatal ? OSDFONT_ERROR : finding->severity, "%s%s", finding->message,
                    is_fatal ? " (the lines become blocks 1, 2 and so on)" : "");
        ok &= !is_fatal;
    }
    free(scenes);
    osdfont_report_free(found);
    screen->was_checked = true;
    return ok;
}

osdfont_screen *osdfont_screen_compile(const osdfont_font *font, const osdfont_file *json,
                                       osdfont_report *report)
{
    struct osdf_encoder encoder = {.font = font, .display = osdf_display_of(font->part)};
    json_t *root = osdf_json_read(json, report);
    struct osdf_lines *lines = root ? osdf_allocate(1, sizeof *lines, report) : NULL;
    osdfont_screen *screen = lines ? osdfont_screen_new(font->part, report) : NULL;
    if (screen && !(read_top(&encoder, root, osdf_at(report, json->name)) &&
                    osdf_read_lines(&encoder, lines) && check_overlaps(&encoder, lines) &&
                    encode_lines(&encoder, lines, screen) && set_registers(&encoder, screen) &&
                    check_prohibitions(&encoder, screen))) {
        osdfont_screen_free(screen);
        screen = NULL;
    }
    free(lines);
    json_decref(root);
    return screen;
}
