/* Screen JSON to snapshots: sharing the lines out among the blocks, and checking the result. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/json_read.h"
#include "chip/parts.h"
#include "chip/registers.h"
#include "screen/compile/lines.h"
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
        if (!osdf_is_remark(name))
            osdf_option_string(&colors, name, NULL);
    return !colors.failed;
}

static bool read_top(struct osdf_encoder *encoder, json_t *root, struct osdf_place at)
{
    const struct osdf_display *display = encoder->display;
    const osdfont_part *part = encoder->font->part;
    if (json_object_get(root, "sources"))
        return osdf_error(
            at, "this is font JSON, not a screen; give it with -r, or as a screen's \"font\"");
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

static bool is_lower(const struct osdf_line *a, const struct osdf_line *b)
{
    return a->y > b->y;
}

static bool yields(const struct osdf_line *a, const struct osdf_line *b)
{
    return b->priority && !a->priority;
}

/* Unlike qsort(), this keeps equal lines in their order. */
static void sort(struct osdf_line *lines, int count,
                 bool (*goes_after)(const struct osdf_line *, const struct osdf_line *))
{
    for (int i = 1; i < count; i++) {
        struct osdf_line line = lines[i];
        int place = i;
        for (; place > 0 && goes_after(&lines[place - 1], &line); place--)
            lines[place] = lines[place - 1];
        lines[place] = line;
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

static bool set_registers(struct osdf_encoder *encoder)
{
    struct osdf_options registers;
    if (!osdf_open_section(encoder, "registers", NULL, &registers))
        return !encoder->top.failed;
    const char *name;
    json_t *value;
    json_object_foreach (registers.object, name, value) {
        if (osdf_is_remark(name))
            continue;
        int byte = osdf_option_int(&registers, name, 0, UINT8_MAX, 0);
        uint32_t address = 0;
        if (registers.failed || !osdf_find_address(encoder->font->part, osdf_span_of(name),
                                                   &address, osdf_option_place(&registers, name)))
            return false;
        osdf_poke(encoder, (int)address, (unsigned)byte);
    }
    return true;
}

static void note_blocks(const struct osdf_encoder *encoder)
{
    struct osdf_buffer places = {0};
    for (int i = 0; i < encoder->line_count; i++)
        osdf_list_item(&places, "%d is %s", i + 1, encoder->lines[i].at.where);
    osdf_note(osdf_option_place(&encoder->top, "lines"), "of the chip's blocks, %s",
              osdf_buffer_text(&places));
    osdf_buffer_free(&places);
}

/* The decoder knows the datasheet's prohibitions. Who sets raw registers is only warned of them. */
static bool check_prohibitions(const struct osdf_encoder *encoder)
{
    osdfont_report *report = encoder->top.at.report, *found = osdf_report_aside(report);
    struct osdf_scene *scene = found ? osdf_allocate(1, sizeof *scene, report) : NULL;
    if (scene)
        osdf_decode(encoder->font, encoder->snapshot->bytes,
                    (struct osdf_setting){.standard = &osdf_ntsc}, scene, osdf_at(found, NULL));
    bool is_raw = osdf_option(&encoder->top, "registers"), ok = scene != NULL;
    struct osdf_place at = osdf_option_place(&encoder->top, is_raw ? "registers" : "lines");
    const osdfont_finding *finding;
    for (size_t i = 0; scene && (finding = osdfont_report_finding(found, i)); i++) {
        osdfont_severity severity =
            finding->severity == OSDFONT_WARNING && !is_raw ? OSDFONT_ERROR : finding->severity;
        osdf_report(osdf_at_rule(at, finding->rule, finding->address), severity, "%s",
                    finding->message);
        ok &= severity != OSDFONT_ERROR;
    }
    if (scene && !ok)
        note_blocks(encoder);
    free(scene);
    osdfont_report_free(found);
    return ok;
}

static bool encode_lines(struct osdf_encoder *encoder, struct osdf_lines *lines,
                         osdfont_screen *screen)
{
    bool reuses_blocks = lines->count > encoder->display->blocks;
    if (reuses_blocks)
        sort(lines->items, lines->count, is_lower);
    int first = 0;
    do {
        encoder->lines = lines->items + first;
        encoder->line_count = count_for_snapshot(encoder, lines, first);
        if (lines->count && !encoder->line_count)
            return osdf_error(encoder->lines->at,
                              "more than %d lines from here on overlap across the layers, so no "
                              "block is free to be reused; leave a gap between two",
                              encoder->display->blocks);
        if (reuses_blocks)
            sort(lines->items + first, encoder->line_count, yields);
        struct osdf_snapshot *snapshot =
            first ? osdf_add_snapshot(screen, encoder->top.at) : screen->snapshots;
        if (!snapshot || !encode_snapshot(encoder, snapshot) || !set_registers(encoder) ||
            !check_prohibitions(encoder))
            return false;
        first += encoder->line_count;
    } while (first < lines->count);
    screen->was_checked = true;
    return true;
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
                    encode_lines(&encoder, lines, screen))) {
        osdfont_screen_free(screen);
        screen = NULL;
    }
    free(lines);
    json_decref(root);
    return screen;
}
