#include "font/build.h"

#include <stdlib.h>

#include "chip/map.h"
#include "chip/rom.h"
#include "font/pack.h"
#include "image/write.h"

enum { CPU_SPACE = 0x10000 };

/* In a base, a glyph whose dots stay the same keeps its bytes, whatever their fixed bits. */
static bool put_glyphs(const osdfont_font *font, bool has_base, struct osdf_image *image,
                       const struct osdf_place *at)
{
    for (int i = 0; i < osdf_bank_count(font->part); i++) {
        const struct osdf_bank *bank = font->part->banks[i];
        int erased = 0, first_erased = 0;
        for (int code = bank->first_code; code <= bank->last_code; code++) {
            const struct osdf_slot *slot = &font->slots[i][code];
            struct osdf_glyph old, unused = osdf_unused_glyph(bank);
            if (osdf_is_reserved(bank, code) || (has_base && slot->state == OSDF_UNDEFINED))
                continue;
            if (has_base && osdf_unpack_glyph(bank, code, image, &old) == OSDF_ALL_PRESENT) {
                if (osdf_glyph_equal(&old, &slot->glyph))
                    continue;
                if (slot->state == OSDF_EMPTY_CELL && !erased++)
                    first_erased = code;
            }
            if (!osdf_pack_glyph(bank, code, slot->state == OSDF_UNDEFINED ? &unused : &slot->glyph,
                                 image, at))
                return false;
        }
        if (erased)
            osdf_warn(osdf_at_rule(*at, "erased", -1),
                      "empty cells of a sheet erase %d glyph%s of bank %s, first %02X; to keep "
                      "them, crop the sheet to the cells that change",
                      erased, erased == 1 ? "" : "s", bank->name, (unsigned)first_erased);
    }
    return true;
}

/* What goes where nothing was given: the bytes that the datasheet fixes, and unused program. */
static bool fill_gaps(const osdfont_part *part, const struct osdf_byte *map,
                      struct osdf_range range, struct osdf_image *image,
                      const struct osdf_place *at)
{
    uint8_t gap[OSDF_PAGE_SIZE];
    for (uint32_t first = range.first; first <= range.last;) {
        size_t most = OSDF_MIN(sizeof gap, range.last + 1 - first), size = 0;
        size_t present = osdf_image_get_bytes(image, first, gap, most);
        for (uint32_t address = first;
             !present && size < most && osdf_image_get(image, address) == OSDF_ABSENT; address++) {
            struct osdf_byte byte = osdf_byte_at(part, map, address);
            /* The glyphs are in by now, unless they were to come from a base. */
            if (byte.use == OSDF_DOTS)
                return osdf_error(osdf_at_rule(*at, "missing-font", address),
                                  "the base lacks this byte (%s); give a base with the whole font",
                                  osdf_describe_address(part, map, address).text);
            gap[size++] =
                byte.use == OSDF_PROGRAM ? OSDF_ERASED : osdf_fixed_bits(part, byte, address).value;
        }
        if (size && !osdf_image_put_bytes(image, first, gap, size, at))
            return false;
        first += (uint32_t)(present + size);
    }
    return true;
}

static bool refuse_stray_byte(const osdfont_part *part, const struct osdf_byte *map,
                              uint32_t address, int value, struct osdf_place at)
{
    return osdf_error(osdf_at_rule(at, "program-area", address),
                      "the program has %02X %s (%s); the %s's program area is %04X-%04X%s. Link it "
                      "there and pad it with FF, or say where a raw binary starts with FILE@ADDR",
                      (unsigned)value,
                      osdf_in_ranges(part->osd_rom, address) ? "where it overlaps the font"
                                                             : "outside the program area",
                      osdf_describe_address(part, map, address).text, part->name,
                      part->program[0].first, part->program[0].last,
                      part->program[1].last ? " and the expansion ROM" : "");
}

/* `programs` holds the program bytes so far, apart from the image's padding. */
static bool merge_program(const osdfont_part *part, const struct osdf_byte *map,
                          const struct osdf_image *program, struct osdf_image *programs,
                          struct osdf_image *image, struct osdf_place at)
{
    for (uint64_t next = program->first; program->count && next <= program->last; next++) {
        uint32_t address = (uint32_t)next;
        int value = osdf_image_get(program, address);
        struct osdf_byte byte = osdf_byte_at(part, map, address);
        unsigned use = byte.use;
        if (value == OSDF_ABSENT || (use != OSDF_PROGRAM && value == OSDF_ERASED))
            continue;
        /* Firmware sources often write the product name themselves. */
        if (use == OSDF_NAME && value == osdf_fixed_bits(part, byte, address).value)
            continue;
        if (use != OSDF_PROGRAM)
            return refuse_stray_byte(part, map, address, value, at);
        int earlier = osdf_image_get(programs, address);
        if (earlier == OSDF_ABSENT && osdf_image_burnt(image, address) != OSDF_ERASED)
            earlier = osdf_image_get(image, address);
        if (earlier != OSDF_ABSENT && earlier != value)
            return osdf_error(
                osdf_at_rule(at, "program-overlap", address),
                "this program has %02X where an earlier program or the base has %02X; "
                "give each address once",
                (unsigned)value, (unsigned)earlier);
        if (!osdf_image_put(programs, address, (uint8_t)value, &at) ||
            !osdf_image_put(image, address, (uint8_t)value, &at))
            return false;
    }
    return true;
}

static bool place_program(const osdfont_part *part, struct osdf_loaded *loaded,
                          struct osdf_place at)
{
    if (!loaded->floating || !part->family->raw_program_at_top)
        return true;
    if (loaded->image.count > CPU_SPACE)
        return osdf_error(at,
                          "a raw program of %zu bytes cannot end at FFFF; say where it starts "
                          "with FILE@ADDR",
                          loaded->image.count);
    return osdf_image_move(&loaded->image, (uint32_t)(CPU_SPACE - loaded->image.count), at);
}

static bool add_programs(const struct osdf_build *build, const struct osdf_byte *map,
                         struct osdf_image *image, osdfont_report *report)
{
    const osdfont_part *part = build->font->part;
    struct osdf_image programs = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < build->program_count; i++) {
        struct osdf_place at = osdf_at(report, build->programs[i]->name);
        struct osdf_loaded loaded;
        ok = osdf_image_read(build->programs[i], build->flaw, &loaded, report) &&
             place_program(part, &loaded, at) &&
             merge_program(part, map, &loaded.image, &programs, image, at);
        osdf_image_free(&loaded.image);
    }
    osdf_image_free(&programs);
    return ok;
}

static bool read_base(const struct osdf_build *build, struct osdf_image *image,
                      osdfont_report *report)
{
    const osdfont_part *part = build->font->part;
    if (!osdf_rom_read(part, build->base, image, report))
        return false;
    struct osdf_range span = osdf_font_span(part), run;
    if (osdf_image_next_run(image, span.first, &run) && run.first <= span.last)
        return true;
    return osdf_error(osdf_at(report, build->base->name),
                      "the base has no byte of the %s's OSD ROM; check the part, or add firmware "
                      "with --program",
                      part->name);
}

bool osdf_build_image(const struct osdf_build *build, struct osdf_image *image,
                      osdfont_report *report)
{
    const osdfont_part *part = build->font->part;
    struct osdf_place at = osdf_at(report, build->base ? build->base->name : NULL);
    bool whole = build->whole || build->program_count;
    *image = (struct osdf_image){0};
    struct osdf_byte *map = osdf_map_new(part, report);
    bool ok = map && (!build->base || read_base(build, image, report)) &&
              put_glyphs(build->font, build->base != NULL, image, &at) &&
              add_programs(build, map, image, report);
    if (whole)
        ok = ok && fill_gaps(part, map, (struct osdf_range){0, part->image_size - 1}, image, &at);
    for (size_t i = 0; !whole && !build->base && i < OSDF_COUNT(part->osd_rom); i++)
        ok = ok && (!part->osd_rom[i].last || fill_gaps(part, map, part->osd_rom[i], image, &at));
    free(map);
    return ok;
}

osdfont_file *osdfont_build(const osdfont_font *font, const osdfont_file *base,
                            osdfont_file *const *programs, size_t program_count, const char *name,
                            const char *const *options, osdfont_report *report)
{
    struct osdf_options given;
    osdf_options_from_flags(&given, options, "eprom " OSDF_WRITE_OPTIONS, report);
    struct osdf_build build = {
        font,           base, programs, program_count, osdf_option_switch(&given, "eprom", false),
        OSDFONT_WARNING};
    struct osdf_image image = {0};
    osdfont_file *file = NULL;
    if (!given.failed && osdf_build_image(&build, &image, report))
        file = osdf_image_write(&image, (struct osdf_write_style){OSDF_ROM_IMAGE, "osd_rom", 0},
                                name, &given);
    osdf_image_free(&image);
    osdf_options_free(&given);
    return file;
}
