/* A C header of a font's names and codes, for the firmware. */
#include <string.h>

#include "base/text.h"
#include "font/export/export.h"
#include "font/palette.h"
#include "image/write.h"

struct header {
    struct osdf_buffer *out;
    const char *prefix;
    struct osdf_buffer macro; /* the name being made, without the prefix */
    struct osdf_buffer taken; /* all so far, each between spaces */
};

/* Defines `macro` and `suffix`, unless that name is taken. Only a count has a suffix. */
static bool define(struct header *header, const char *suffix, unsigned value)
{
    size_t start = header->taken.size;
    osdf_printf(&header->taken, " %s%s ", osdf_buffer_text(&header->macro), suffix);
    if (header->taken.failed)
        return true;
    const char *entry = header->taken.data + start;
    if (strstr(header->taken.data, entry) != entry)
        return false;
    osdf_printf(header->out, "#define %s_%s", header->prefix, entry + 1);
    osdf_printf(header->out, *suffix ? "%u\n" : "0x%02X\n", value);
    return true;
}

static bool define_name(struct header *header, const struct osdf_bank *bank,
                        const struct osdf_slot *slot, int code)
{
    header->macro.size = 0;
    osdf_put_identifier(&header->macro, slot->name);
    bool ok = define(header, "", (unsigned)code);
    if (slot->columns * slot->rows == 1)
        return ok;
    ok = ok && define(header, "_COLUMNS", (unsigned)slot->columns) &&
         define(header, "_ROWS", (unsigned)slot->rows);
    /* Listed, since a run steps over reserved codes. */
    osdf_printf(header->out, "#define %s_%s_CODES", header->prefix,
                osdf_buffer_text(&header->macro));
    for (int cell = 0; cell < slot->columns * slot->rows; cell++, code = osdf_next_code(bank, code))
        osdf_printf(header->out, "%s 0x%02X", cell ? "," : "", (unsigned)code);
    osdf_putc(header->out, '\n');
    return ok;
}

static bool put_bank(const struct osdf_export *export, struct header *header, int index)
{
    const osdfont_font *font = export->font;
    const struct osdf_bank *bank = font->part->banks[index];
    osdf_printf(header->out, "\n/* Bank %s, %dx%d */\n", bank->name, bank->width, bank->height);
    for (int code = bank->first_code; code <= bank->last_code; code++) {
        const struct osdf_slot *slot = &font->slots[index][code];
        if (slot->name[0] && !define_name(header, bank, slot, code))
            return osdf_error(export->options->at,
                              "the name \"%s\" makes the same C macro as another; rename it",
                              slot->name);
        header->macro.size = 0;
        for (const char *c = bank->name; index && *c; c++)
            osdf_putc(&header->macro, osdf_upper(*c));
        osdf_printf(&header->macro, "%sU%04X", index ? "_" : "", slot->character);
        /* A character that has two codes is known by the first. */
        if (slot->character)
            define(header, "", (unsigned)code);
    }
    for (unsigned value = 0; bank->kind == OSDF_COLOR_DOTS && value < OSDF_DOT_VALUES; value++) {
        header->macro.size = 0;
        osdf_printf(&header->macro, "PALETTE_%u", value);
        if (font->palette_known >> value & 1)
            define(header, "", osdf_palette_register(font, bank, value));
    }
    return true;
}

bool osdf_export_map(const struct osdf_export *export)
{
    struct header header = {.out = export->out,
                            .prefix = osdf_option_symbol(export->options, "OSD")};
    osdf_printf(header.out,
                "/* Written by osdfont. Glyph codes for the %s, by name and by Unicode number. */\n"
                "#ifndef %s__MAP_INCLUDED\n#define %s__MAP_INCLUDED\n",
                export->font->part->name, header.prefix, header.prefix);
    bool ok = !export->options->failed;
    for (int bank = export->first_bank; ok && bank <= export->last_bank; bank++)
        ok = put_bank(export, &header, bank);
    osdf_puts(header.out, "\n#endif\n");
    header.out->failed |= header.macro.failed || header.taken.failed;
    osdf_buffer_free(&header.macro);
    osdf_buffer_free(&header.taken);
    return ok;
}
