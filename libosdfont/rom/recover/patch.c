/* osdfont_text_patch(): translations in place of a program's strings. */
#include <string.h>

#include "base/number.h"
#include "chip/parts.h"
#include "chip/rom.h"
#include "font/pack.h"
#include "image/write.h"
#include "rom/recover/recover.h"
#include "text/cells.h"
#include "text/encode.h"
#include "text/read.h"

struct patcher {
    struct osdf_table table; /* of two languages */
    size_t found, language;  /* the one that is in the ROM, and the other */
    struct osdf_encoded encoded;
    struct osdf_alphabet alphabet;
    struct osdf_image image, changes;
    bool is_told[UINT8_MAX + 1];
    size_t patched_count;
    osdfont_report *report;
};

static bool read_languages(struct patcher *patcher, osdfont_file *const *files, size_t count,
                           struct osdf_options *options)
{
    struct osdf_table *table = &patcher->table;
    const char *language = osdf_option_string(options, "language", NULL);
    if (language &&
        json_object_set_new(options->object, "language", json_pack("[ss]", "found", language)))
        return osdf_no_memory(patcher->report);
    if (!osdf_read_table(files, count, options, table))
        return false;
    struct osdf_place at = osdf_at(patcher->report, files[0]->name);
    if (!osdf_find_language(table, "found", &patcher->found, osdf_at(NULL, NULL)))
        return osdf_error(at, "the table has no column \"found\"; start from that of --find");
    patcher->language = !patcher->found;
    if (table->language_count == 1)
        return osdf_error(at, "the table has no translation; add a column, such as de");
    /* The reader fills an empty cell from the first column, which must not be a translation. */
    for (size_t string = 0; table->language_count == 2 && string < table->string_count; string++) {
        const struct osdf_translation *text = osdf_translation_at(table, string, patcher->language);
        if (text->was_empty && !text->is_borrowed && text->text)
            return osdf_error(at, "an empty cell would take another language's text; move the "
                                  "column found to the left of all translations");
    }
    return table->language_count == 2 ||
           osdf_error(at, "a ROM takes one language; choose one with --language");
}

static bool is_padded(const char *held, const char *text)
{
    size_t size = strlen(text);
    return strncmp(held, text, size) == 0 && !held[size + strspn(held + size, " ")];
}

/* The room must hold the text that was found, and after that only spaces. */
static bool is_still_there(const struct patcher *patcher, const char *found, const char *text,
                           struct osdf_range room, struct osdf_place at)
{
    struct osdf_buffer cells = {0};
    for (uint32_t address = room.first; address <= room.last; address++) {
        int code = osdf_image_get(&patcher->image, address);
        if (code != OSDF_ABSENT && patcher->alphabet.clusters[code].character)
            osdf_put_table_cell(&cells, patcher->alphabet.clusters[code]);
        else
            osdf_printf(&cells, "<%02X>", osdf_image_burnt(&patcher->image, address));
    }
    const char *held = osdf_buffer_text(&cells);
    bool is_there = is_padded(held, found);
    if (cells.failed)
        is_there = osdf_no_memory(at.report);
    else if (!is_there)
        osdf_error(osdf_at_rule(at, OSDF_RULE_FOUND_DIFFERS, -1),
                   "the %u bytes at 0x%04X read \"%.200s\", not \"%.200s\"; %s",
                   osdf_range_size(room), room.first, held, found,
                   is_padded(held, text)
                       ? "this image is already translated, so patch the original dump"
                       : "use the dump and font that --find read, and if a spreadsheet changed "
                         "this row, import its columns as text");
    osdf_buffer_free(&cells);
    return is_there;
}

static struct osdf_range room_of(const struct osdf_table *table, size_t string)
{
    uint32_t first, max = (uint32_t)osdf_string_at(table, string)->max;
    if (max == OSDF_NO_LIMIT ||
        !osdf_parse_number(osdf_span_of(osdf_string_id(table, string)), 10, &first))
        return (struct osdf_range){UINT32_MAX, UINT32_MAX};
    return (struct osdf_range){first, first + max - 1};
}

static void list_placeholders(const char *text, struct osdf_buffer *list)
{
    for (size_t size; *text; text += OSDF_MAX(size, 1)) {
        size = osdf_markup_size(text);
        if (*text == '%')
            osdf_buffer_add(list, text, size);
    }
}

/* A spreadsheet leaves formulas, errors such as #NAME?, and a ? for a letter that it cannot save.
 */
static bool seems_damaged(const char *text)
{
    const char *mark = strchr(text, '?');
    bool is_error = (*text == '#' && strpbrk(text, "?!/")) || strncmp(text, "Err:", 4) == 0;
    return *text == '=' || is_error || (mark && mark[1] && mark[1] != ' ');
}

static void warn_of_doubts(const char *found, const char *text, struct osdf_place at)
{
    struct osdf_buffer before = {0}, after = {0};
    list_placeholders(found, &before);
    list_placeholders(text, &after);
    if (strcmp(osdf_buffer_text(&before), osdf_buffer_text(&after)) != 0)
        osdf_warn(osdf_at_rule(at, OSDF_RULE_DOUBTFUL_TRANSLATION, -1),
                  "\"%.200s\" has other placeholders than \"%.200s\", and the firmware fills in "
                  "only its own; keep those, and add none",
                  text, found);
    else if (seems_damaged(text))
        osdf_warn(osdf_at_rule(at, OSDF_RULE_DOUBTFUL_TRANSLATION, -1),
                  "\"%.200s\" will be shown just so; if a spreadsheet changed it, type it again as "
                  "text, and save the table as UTF-8",
                  text);
    osdf_buffer_free(&before);
    osdf_buffer_free(&after);
}

/* Checks a row against the ROM. It then keeps only a text that is to be encoded and written. */
static bool check_row(struct patcher *patcher, size_t string)
{
    struct osdf_table *table = &patcher->table;
    const struct osdf_range *program = patcher->encoded.font->part->program;
    struct osdf_range room = room_of(table, string);
    struct osdf_place at = osdf_text_place(table, string, patcher->found, patcher->report);
    const char *found = osdf_text_at(table, string, patcher->found);
    const char *text = osdf_text_at(table, string, patcher->language);
    bool ok = (osdf_in_ranges(program, room.first) && osdf_in_ranges(program, room.last)) ||
              osdf_error(osdf_at_rule(at, OSDF_RULE_STRING_ADDRESS, -1),
                         "%.64s needs an address in the program as its id, such as 0x9A40, and a "
                         "max; check the row and the part",
                         osdf_string_id(table, string));
    ok = ok && is_still_there(patcher, found, text, room, at);
    bool changes = ok && !osdf_translation_at(table, string, patcher->language)->was_empty &&
                   strcmp(text, found) != 0;
    if (changes)
        warn_of_doubts(found, text, osdf_text_place(table, string, patcher->language, at.report));
    return osdf_table_replace_text(table, string, patcher->found, "", at) &&
           (changes || osdf_table_replace_text(table, string, patcher->language, "", at)) && ok;
}

/* The font may have gained a letter that the image has not. */
static void check_glyph(struct patcher *patcher, int code, struct osdf_place at)
{
    const osdfont_font *font = patcher->encoded.font;
    int bank = patcher->encoded.bank;
    struct osdf_glyph held;
    if (!patcher->is_told[code] &&
        osdf_unpack_glyph(font->part->banks[bank], code, &patcher->image, &held) ==
            OSDF_ALL_PRESENT &&
        !osdf_glyph_equal(&held, &font->slots[bank][code].glyph))
        osdf_warn(osdf_at_rule(at, OSDF_RULE_GLYPH_NOT_IN_ROM, -1),
                  "the image does not have the font's glyph at code 0x%02X yet; put it in with "
                  "osdbuild --base",
                  (unsigned)code);
    patcher->is_told[code] = true;
}

static bool put_cell(struct patcher *patcher, uint32_t address, int code, struct osdf_place at)
{
    const struct osdf_slot *slots = patcher->encoded.font->slots[patcher->encoded.bank];
    if (code == OSDF_LACKING_CELL)
        return false; /* the encoder has said so */
    if (code > UINT8_MAX)
        return osdf_error(osdf_at_rule(at, OSDF_RULE_LACKING_CELL, -1),
                          "this text needs a line break or a code above 0xFF, but a string in "
                          "place is one line of bytes; reword it, or move the glyph");
    /* The encoder takes a glyph with no label for ASCII's, and any blank one for the space. */
    if (code == OSDF_NO_CODE ||
        (patcher->alphabet.is_labelled && !osdf_slot_is_labelled(&slots[code])))
        return osdf_error(osdf_at_rule(at, OSDF_RULE_LACKING_CELL, -1),
                          "this text or its padding needs %s, which the font does not name; add "
                          "that glyph, or name it with osdextract --table",
                          code == OSDF_NO_CODE || osdf_glyph_is_blank(&slots[code].glyph)
                              ? "the space"
                              : osdf_character_name(osdf_character_at(patcher->encoded.font,
                                                                      patcher->encoded.bank, code))
                                    .text);
    if (osdf_image_get(&patcher->changes, address) != OSDF_ABSENT)
        return osdf_error(osdf_at_rule(at, OSDF_RULE_STRING_ADDRESS, -1),
                          "this string overlaps another at 0x%04X; remove one", address);
    check_glyph(patcher, code, at);
    return osdf_image_put(&patcher->changes, address, (uint8_t)code, &at) &&
           osdf_image_put(&patcher->image, address, (uint8_t)code, &at);
}

static bool patch_string(struct patcher *patcher, size_t string)
{
    const struct osdf_table *table = &patcher->table;
    size_t language = patcher->language;
    if (!*osdf_text_at(table, string, language))
        return true;
    struct osdf_range room = room_of(table, string);
    struct osdf_place at = osdf_text_place(table, string, language, patcher->report);
    struct osdf_codes codes = osdf_codes_at(&patcher->encoded, string, language);
    int space =
        osdf_find_cluster(patcher->encoded.font, patcher->encoded.bank, osdf_cluster_of(' '));
    for (uint32_t i = 0; i < osdf_range_size(room); i++)
        if (!put_cell(patcher, room.first + i, i < codes.count ? codes.items[i] : space, at))
            return false;
    patcher->patched_count++;
    return codes.count <= osdf_range_size(room) ||
           (patcher->encoded.faulty_count == 0 &&
            osdf_error(osdf_at_rule(at, OSDF_RULE_TOO_LONG, -1),
                       "this text passes its room; shorten it"));
}

static osdfont_result patch_strings(struct patcher *patcher, bool in_capitals, struct osdf_place at)
{
    bool ok = true;
    for (size_t string = 0; string < patcher->table.string_count; string++)
        ok &= check_row(patcher, string);
    if ((in_capitals && !osdf_capitalize_table(&patcher->table, at)) ||
        !osdf_encode_table(&patcher->encoded, at.report))
        return OSDFONT_FAILED;
    ok &= !patcher->encoded.faulty_count;
    for (size_t string = 0; string < patcher->table.string_count; string++)
        ok &= patch_string(patcher, string);
    if (!ok)
        return osdf_report_lacked_memory(at.report) ? OSDFONT_FAILED : OSDFONT_MISMATCH;
    if (patcher->patched_count)
        osdf_warn(osdf_at_rule(at, OSDF_RULE_FIRMWARE_SUM, -1),
                  "%zu string%s replaced; firmware may check its own sum, which is not corrected, "
                  "so try the image with osdrun before you burn it",
                  patcher->patched_count, patcher->patched_count == 1 ? " was" : "s were");
    return OSDFONT_OK;
}

osdfont_result osdfont_text_patch(const osdfont_font *font, osdfont_file *const *tables,
                                  size_t count, const osdfont_file *dump, const char *name,
                                  const char *const *options, osdfont_file **result,
                                  osdfont_report *report)
{
    *result = NULL;
    if (!font || !dump || osdf_lacks_a_file(tables, count))
        return OSDFONT_FAILED;
    struct osdf_options given;
    if (osdf_options_from_flags(&given, options, NULL, report))
        osdf_options_restrict(&given, "bank format " OSDF_TABLE_KEYS, "--patch");
    /* The column found must keep its case, so the capitals come after it has been checked. */
    bool in_capitals = osdf_option_switch(&given, "capitals", false);
    json_object_del(given.object, "capitals");
    struct patcher patcher = {.encoded = {.table = &patcher.table,
                                          .font = font,
                                          .bank = osdf_option_bank(&given, font->part)},
                              .report = report};
    osdf_alphabet_of(font, patcher.encoded.bank, &patcher.alphabet);
    bool ok = !given.failed && osdf_rom_read(font->part, dump, &patcher.image, report) &&
              read_languages(&patcher, tables, count, &given);
    osdfont_result outcome =
        ok ? patch_strings(&patcher, in_capitals, osdf_at(report, dump->name)) : OSDFONT_FAILED;
    if (outcome == OSDFONT_OK) {
        const struct osdf_write_style style = {.kind = OSDF_ROM_IMAGE, .symbol = "osd_rom"};
        *result = osdf_image_write(&patcher.image, style, name, &given);
        outcome = *result ? OSDFONT_OK : OSDFONT_FAILED;
    }
    osdf_image_free(&patcher.image);
    osdf_image_free(&patcher.changes);
    osdf_encoded_free(&patcher.encoded);
    osdf_table_free(&patcher.table);
    osdf_options_free(&given);
    return outcome;
}
