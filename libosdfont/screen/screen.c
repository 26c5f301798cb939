#include "screen/screen.h"

#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "chip/parts.h"
#include "chip/registers.h"
#include "image/write.h"

enum { DEFAULTS_TO_NAME = 8 };

osdfont_screen *osdfont_screen_new(const osdfont_part *part, osdfont_report *report)
{
    osdfont_screen *screen = osdf_allocate(1, sizeof *screen, report);
    struct osdf_snapshot *first = screen ? osdf_allocate(1, sizeof *first, report) : NULL;
    if (!first) {
        free(screen);
        return NULL;
    }
    *screen = (osdfont_screen){part, first, 1, false, false};
    const struct osdf_display *display = osdf_display_of(part);
    for (int block = 0; block < display->blocks; block++)
        for (int column = 0; column < display->columns; column++)
            first->bytes[display->code_address(block, column)] = (uint8_t)display->blank_code;
    osdf_settle_defaults(part, first);
    return screen;
}

void osdfont_screen_free(osdfont_screen *screen)
{
    if (screen)
        free(screen->snapshots);
    free(screen);
}

struct osdf_snapshot *osdf_add_snapshot(osdfont_screen *screen, struct osdf_place at)
{
    if (screen->count == OSDF_MOST_SNAPSHOTS) {
        osdf_error(at, "a screen has at most %d snapshots; give fewer", OSDF_MOST_SNAPSHOTS);
        return NULL;
    }
    struct osdf_snapshot *all = realloc(screen->snapshots, (screen->count + 1) * sizeof *all);
    if (!all) {
        osdf_report_no_memory(at.report);
        return NULL;
    }
    screen->snapshots = all;
    all[screen->count] = all[screen->count - 1];
    return &all[screen->count++];
}

/* A dump that switches some blocks on means the others to be off. */
void osdf_settle_defaults(const osdfont_part *part, struct osdf_snapshot *snapshot)
{
    struct osdf_named_register found;
    bool switches_any = false;
    for (size_t i = 0; osdf_register_at(part->family, i, &found); i++)
        switches_any |= found.group->switches_blocks && snapshot->given[found.address];
    for (size_t i = 0; osdf_register_at(part->family, i, &found); i++)
        if (!snapshot->given[found.address])
            snapshot->bytes[found.address] =
                found.group->switches_blocks && switches_any ? 0 : found.fallback;
}

static bool refuse_register(const osdfont_part *part, struct osdf_span target, struct osdf_place at)
{
    char name[32] = "";
    memcpy(name, target.start, OSDF_MIN(osdf_span_size(target), sizeof name - 1));
    struct osdf_named_register found, nearest = {.group = NULL};
    for (size_t i = 0; osdf_register_at(part->family, i, &found); i++)
        if (!i || osdf_distance(name, found.name) < osdf_distance(name, nearest.name))
            nearest = found;
    return osdf_error(at,
                      "the %s has no register \"%s\"; did you mean %s? (osdinfo lists them; "
                      "write an address as " OSDF_NUMBER_FORMS ")",
                      part->name, name, nearest.name);
}

bool osdf_find_address(const osdfont_part *part, struct osdf_span target, uint32_t *address,
                       struct osdf_place at)
{
    /* Names come first, since one may read as a number: CH. */
    struct osdf_named_register found;
    for (size_t i = 0; osdf_register_at(part->family, i, &found); i++) {
        *address = found.address;
        if (osdf_span_is(target, found.name))
            return true;
    }
    if (!osdf_parse_number(target, 10, address))
        return refuse_register(part, target, at);
    return *address < OSDFONT_MEMORY_SIZE ||
           osdf_error(at, "%04X is past the OSD RAM and registers; give an address below %04X",
                      *address, OSDFONT_MEMORY_SIZE);
}

bool osdfont_screen_set(osdfont_screen *screen, const char *assignment, osdfont_report *report)
{
    struct osdf_place at = osdf_at_key(osdf_at(report, NULL), "--set");
    struct osdf_span rest = osdf_span_of(assignment), target = osdf_take_field(&rest, "=");
    uint32_t value;
    if (!osdf_parse_number(osdf_trim(rest), 10, &value) || value > UINT8_MAX)
        return osdf_error(
            at,
            "\"%.64s\" gives no byte; write NAME=VALUE or ADDR=VALUE, with a value up "
            "to 255 as " OSDF_NUMBER_FORMS,
            assignment);
    uint32_t address = 0;
    if (!osdf_find_address(screen->part, osdf_trim(target), &address, at))
        return false;
    for (size_t i = 0; i < screen->count; i++) {
        screen->snapshots[i].bytes[address] = (uint8_t)value;
        screen->snapshots[i].given[address] = true;
    }
    screen->was_checked = false;
    return true;
}

const uint8_t *osdfont_screen_memory(const osdfont_screen *screen, size_t index)
{
    return index < screen->count ? screen->snapshots[index].bytes : NULL;
}

static bool put_snapshot(const osdfont_part *part, const struct osdf_snapshot *snapshot,
                         struct osdf_image *image, struct osdf_place at)
{
    bool ok = true;
    for (uint32_t address = 0; ok && address < OSDFONT_MEMORY_SIZE; address++)
        ok = !snapshot->given[address] ||
             osdf_image_put(image, address, snapshot->bytes[address], &at);
    struct osdf_named_register found;
    for (size_t i = 0; ok && osdf_register_at(part->family, i, &found); i++)
        ok = found.group->is_the_boards ||
             osdf_image_put(image, found.address, snapshot->bytes[found.address], &at);
    return ok;
}

osdfont_file *osdfont_screen_export(const osdfont_screen *screen, size_t index, const char *name,
                                    const char *const *options, osdfont_report *report)
{
    struct osdf_options given;
    struct osdf_image image = {0};
    struct osdf_place at = osdf_at(report, name);
    struct osdf_write_style style = {OSDF_RAM_IMAGE, "osd_screen",
                                     screen->count > 1 ? index + 1 : 0};
    bool ok =
        osdf_options_from_flags(&given, options, OSDF_WRITE_OPTIONS, report) &&
        (index < screen->count ||
         osdf_error(at, "the screen has %zu snapshots; ask for one of them", screen->count)) &&
        put_snapshot(screen->part, &screen->snapshots[index], &image, at);
    osdfont_file *file = ok ? osdf_image_write(&image, style, name, &given) : NULL;
    osdf_image_free(&image);
    osdf_options_free(&given);
    return file;
}

static void note_defaults(const osdfont_part *part, const struct osdf_snapshot *snapshot,
                          struct osdf_place at)
{
    struct osdf_buffer names = {0};
    struct osdf_named_register found;
    size_t lacking = 0, all = 0;
    for (size_t i = 0; osdf_register_at(part->family, i, &found); i++) {
        if (found.group->is_the_boards)
            continue;
        all++;
        if (!snapshot->given[found.address] && ++lacking <= DEFAULTS_TO_NAME)
            osdf_list_item(&names, "%s=%02Xh", found.name, snapshot->bytes[found.address]);
    }
    at = osdf_at_rule(at, "default-registers", -1);
    if (lacking == all)
        osdf_note(at,
                  "the dump has no registers, so defaults are taken: all blocks on and stacked, "
                  "in standard colours; --explain lists them, and --set changes them");
    else if (lacking)
        osdf_note(at, "the dump lacks %zu register%s, so defaults are taken: %s%s", lacking,
                  lacking == 1 ? "" : "s", osdf_buffer_text(&names),
                  lacking > DEFAULTS_TO_NAME ? " and more, which --explain lists" : "");
    osdf_buffer_free(&names);
}

/* A block that starts later ends the one in progress, also across snapshots. */
static void cut_off(struct osdf_scene *earlier, const struct osdf_scene *later)
{
    for (struct osdf_block *a = earlier->blocks; a < earlier->blocks + earlier->block_count; a++)
        for (const struct osdf_block *b = later->blocks; b < later->blocks + later->block_count;
             b++)
            if (a->layer == b->layer && a->has_priority <= b->has_priority && !osdf_is_hidden(b) &&
                b->y > a->y && b->y < a->shown.bottom)
                a->shown.bottom = b->y;
}

struct osdf_scene *osdf_screen_decode(const osdfont_screen *screen, const osdfont_font *font,
                                      struct osdf_setting setting, osdfont_report *report)
{
    struct osdf_scene *scenes = osdf_allocate(screen->count, sizeof *scenes, report);
    for (size_t i = 0; scenes && i < screen->count; i++) {
        const struct osdf_snapshot *snapshot = &screen->snapshots[i];
        struct osdf_place at = osdf_at(report, snapshot->source);
        if (!i)
            note_defaults(screen->part, snapshot, at);
        osdf_decode(font, snapshot->bytes, setting, &scenes[i], at);
        for (size_t earlier = 0; earlier < i; earlier++)
            cut_off(&scenes[earlier], &scenes[i]);
    }
    return scenes;
}

bool osdf_font_fits_screen(const osdfont_font *font, const osdfont_screen *screen,
                           osdfont_report *report)
{
    return font->part->family == screen->part->family ||
           osdf_error(osdf_at(report, NULL),
                      "the font is for the %s and the screen for the %s; make both for one part",
                      font->part->name, screen->part->name);
}
