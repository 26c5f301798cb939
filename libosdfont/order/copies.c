#include "order/copies.h"

#include <stdlib.h>

#include "chip/parts.h"
#include "chip/rom.h"
#include "order/rules.h"

enum { MOST_RUNS = 16 };

bool osdf_copies_add(struct osdf_copies *copies, const osdfont_file *file, osdfont_report *report)
{
    struct osdf_copy *copy = &copies->items[copies->count];
    copy->name = file->name;
    if (!osdf_image_read(file, OSDFONT_ERROR, &copy->loaded, report))
        return false;
    copies->count++;
    return true;
}

static uint8_t byte_of(const struct osdf_copies *copies, int copy, uint32_t address)
{
    return osdf_image_burnt(&copies->items[copy].loaded.image, address);
}

static bool agree(const struct osdf_copies *copies, int a, int b)
{
    for (uint32_t address = 0; address < copies->part->image_size; address++)
        if (byte_of(copies, a, address) != byte_of(copies, b, address))
            return false;
    return true;
}

static void choose_copy(struct osdf_copies *copies)
{
    copies->used = copies->count == 1 ? 0 : -1;
    copies->odd = -1;
    for (int a = 0; a < (int)copies->count && copies->used < 0; a++) {
        for (int b = a + 1; b < (int)copies->count && copies->used < 0; b++) {
            int third = OSDF_MOST_COPIES - a - b;
            if (!agree(copies, a, b))
                continue;
            copies->used = a;
            if (copies->count == OSDF_MOST_COPIES && !agree(copies, a, third))
                copies->odd = third;
        }
    }
}

/* The copy that stands alone at this address, the last if all do; or -1 if all agree. */
static int odd_at(const struct osdf_copies *copies, uint32_t address)
{
    int last = (int)copies->count - 1;
    uint8_t first = byte_of(copies, 0, address), second = byte_of(copies, 1, address);
    uint8_t third = byte_of(copies, last, address);
    if (first == second)
        return first == third ? -1 : last;
    if (last == 1 || first == third)
        return 1;
    return second == third ? 0 : last;
}

static void report_difference(const struct osdf_copies *copies, const struct osdf_byte *map,
                              int odd, struct osdf_range run, osdfont_report *report)
{
    int other = copies->used >= 0 ? copies->used : odd == 0;
    struct osdf_place at =
        osdf_at_rule(osdf_at(report, copies->items[odd].name), "copies", run.first);
    osdf_error(
        at, "%s: copy %d (%s) has %02X where copy %d has %02X, in a run of %u byte%s; %s",
        osdf_describe_address(copies->part, map, run.first).text, odd + 1, copies->items[odd].name,
        byte_of(copies, odd, run.first), other + 1, byte_of(copies, other, run.first),
        osdf_range_size(run), run.first == run.last ? "" : "s",
        copies->used >= 0 ? "the other two agree and the factory would use their data, so find "
                            "out which is right and burn again"
                          : "no two copies agree, so the factory could make no mask; burn them "
                            "again");
}

static void report_differences(const struct osdf_copies *copies, const struct osdf_byte *map,
                               osdfont_report *report)
{
    size_t runs = 0;
    uint32_t first_left_out = 0;
    for (uint32_t address = 0; address < copies->part->image_size; address++) {
        int odd = odd_at(copies, address);
        if (odd < 0)
            continue;
        uint32_t first = address;
        while (address + 1 < copies->part->image_size && odd_at(copies, address + 1) == odd)
            address++;
        if (runs < MOST_RUNS)
            report_difference(copies, map, odd, (struct osdf_range){first, address}, report);
        if (runs++ == MOST_RUNS)
            first_left_out = first;
    }
    if (runs > MOST_RUNS)
        osdf_error(
            osdf_at_rule(osdf_at(report, NULL), "copies", first_left_out),
            "%s: from here on the copies differ in %zu more runs; osddiff compares two in full",
            osdf_describe_address(copies->part, map, first_left_out).text, runs - MOST_RUNS);
}

/* Copies with the same data may still differ as files: one may be cut short, or run on. */
static bool needs_own_check(const struct osdf_copies *copies, const struct osdf_copy *copy)
{
    const struct osdf_image *image = &copy->loaded.image,
                            *main = &osdf_main_copy(copies)->loaded.image;
    return image == main || image->count != main->count || image->last != main->last ||
           image->last >= copies->part->image_size;
}

/* The part that two copies name, or else the first that one names. */
static const osdfont_part *named_part(const struct osdf_copies *copies)
{
    const osdfont_part *named[OSDF_MOST_COPIES] = {0};
    for (size_t i = 0; i < copies->count; i++)
        named[i] = osdf_part_in_image(&copies->items[i].loaded.image);
    if (named[1] && (!named[0] || named[1] == named[2]))
        return named[1];
    return named[0] ? named[0] : named[2];
}

bool osdf_copies_check(struct osdf_copies *copies, osdfont_report *report)
{
    if (!copies->part)
        copies->part = named_part(copies);
    const osdfont_part *part = copies->part;
    if (!part)
        return osdf_error(
            osdf_at(report, copies->items[0].name),
            "the image does not name its part; give -c PART (osdinfo lists the parts)");
    struct osdf_byte *map = osdf_map_new(part, report);
    if (!map)
        return false;
    struct osdf_range summed = {0, part->image_size - 1};
    for (struct osdf_copy *copy = copies->items; copy < copies->items + copies->count; copy++) {
        struct osdf_place at = osdf_at(report, copy->name);
        if (osdf_rom_place(part, &copy->loaded, at) && copies->font_only)
            osdf_rom_lift_font(part, &copy->loaded.image, at);
        copy->checksum = osdf_image_checksum(&copy->loaded.image,
                                             copies->font_only ? osdf_font_span(part) : summed);
    }
    choose_copy(copies);
    if (copies->used < 0 || copies->odd >= 0)
        report_differences(copies, map, report);
    for (struct osdf_copy *copy = copies->items; copy < copies->items + copies->count; copy++)
        if (needs_own_check(copies, copy))
            osdf_apply_rules(&(struct osdf_subject){part, map, &copy->loaded, copies->font_only,
                                                    osdf_at(report, copy->name)});
    free(map);
    return true;
}

void osdf_copies_free(struct osdf_copies *copies)
{
    for (size_t i = 0; i < OSDF_MOST_COPIES; i++)
        osdf_image_free(&copies->items[i].loaded.image);
    copies->count = 0;
}
