#include "chip/map.h"

#include <stdio.h>
#include <string.h>

#include "base/prefault.h"

static void map_glyph(struct osdf_byte *map, const struct osdf_bank *bank, struct osdf_byte byte)
{
    int code = byte.code, halves = osdf_halves(bank);
    for (int plane = 0; plane < bank->planes; plane++) {
        for (int row = 0; row < bank->height; row++) {
            byte.use = osdf_is_reserved(bank, code)        ? OSDF_RESERVED
                       : osdf_holds_dots(bank, plane, row) ? OSDF_DOTS
                                                           : OSDF_SPARE;
            byte.plane = (unsigned)plane & 3;
            byte.row = (unsigned)row & 31;
            for (int half = 0; half < halves; half++) {
                byte.half = half != 0;
                map[osdf_glyph_address(bank, code, plane, row, half)] = byte;
            }
        }
    }
}

struct osdf_byte *osdf_map_new(const osdfont_part *part, osdfont_report *report)
{
    struct osdf_byte *map = osdf_allocate(part->image_size, sizeof *map, report);
    for (size_t i = 0; map && i < OSDF_COUNT(part->osd_rom); i++)
        osdf_prefault(map + part->osd_rom[i].first,
                      osdf_range_size(part->osd_rom[i]) * sizeof *map);
    for (int i = 0; map && i < osdf_bank_count(part); i++)
        for (int code = part->banks[i]->first_code; code <= part->banks[i]->last_code; code++)
            map_glyph(map, part->banks[i],
                      (struct osdf_byte){.bank = i != 0, .code = (unsigned)code & 511});
    return map;
}

uint8_t osdf_name_byte(const osdfont_part *part, uint32_t address)
{
    if (address < strlen(part->product_name))
        return (uint8_t)part->product_name[address];
    return OSDF_ERASED;
}

static void describe_glyph_byte(const struct osdf_bank *bank, struct osdf_byte byte, char *text,
                                size_t size)
{
    static const char *const COLOR_PLANES[] = {", plane 0", ", plane 1", ", plane 2"};
    static const char *const ROUNDING_PLANES[] = {", main dots", ", rounding dots"};
    static const char *const HALVES[] = {", left byte", ", right byte"};
    const char *plane = bank->kind == OSDF_COLOR_DOTS      ? COLOR_PLANES[byte.plane]
                        : bank->kind == OSDF_ROUNDING_DOTS ? ROUNDING_PLANES[byte.plane]
                                                           : "";
    const char *remark = "";
    if (byte.use == OSDF_RESERVED)
        remark = ", reserved for ";
    else if (byte.use == OSDF_SPARE)
        remark = ", unused";
    else if (bank->space_rule != OSDF_SPACE_FREE && byte.code == bank->blank_code)
        remark = ", the transparent space";
    snprintf(text, size, "%s %0*X, row %d%s%s%s%s", bank->name, osdf_code_digits(bank),
             (unsigned)byte.code, (int)byte.row, osdf_halves(bank) > 1 ? HALVES[byte.half] : "",
             plane, remark, byte.use == OSDF_RESERVED ? bank->reserved_for : "");
}

struct osdf_description osdf_describe_address(const osdfont_part *part, const struct osdf_byte *map,
                                              uint32_t address)
{
    struct osdf_description found = {"outside the image"};
    if (address >= part->image_size)
        return found;
    struct osdf_byte byte = osdf_byte_at(part, map, address);
    const char *text = osdf_region_at(part, address).name;
    if (byte.use == OSDF_FILL && osdf_in_ranges(part->osd_rom, address))
        text = "FF area between the OSD ROM's glyph bytes";
    else if (part->family->vectors && address - part->family->vectors->address < 2)
        text = "program: the reset vector";
    if (byte.use >= OSDF_DOTS)
        describe_glyph_byte(part->banks[byte.bank], byte, found.text, sizeof found.text);
    else
        snprintf(found.text, sizeof found.text, "%s", text);
    return found;
}

struct osdf_region osdf_region_at(const osdfont_part *part, uint32_t address)
{
    const struct osdf_region regions[] = {
        {{0, osdf_has_product_name(part) ? OSDF_NAME_AREA_SIZE - 1 : 0}, "product name"},
        {part->program[0], "program"},
        {part->program[1], "program (expansion ROM)"},
        {part->osd_rom[0], "OSD ROM"},
        {part->osd_rom[1], "OSD ROM"},
    };
    struct osdf_region gap = {{0, part->image_size - 1}, "FF area"};
    for (size_t i = 0; i < OSDF_COUNT(regions); i++) {
        struct osdf_range range = regions[i].range;
        if (!range.last)
            continue;
        if (osdf_in_range(range, address))
            return regions[i];
        if (range.last < address)
            gap.range.first = OSDF_MAX(gap.range.first, range.last + 1);
        else
            gap.range.last = OSDF_MIN(gap.range.last, range.first - 1);
    }
    return gap;
}
