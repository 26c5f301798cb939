/* osdfont_identify(): which parts a dump can be of.
 *
 * A part is ruled out by the dump's size, by another part's name, or by a reset vector that leads
 * to no code. It is a candidate only if something speaks for it: its name, letters in its font
 * area, or a whole table of vectors. A dump of a real chip may hold anything where there is no ROM,
 * so flaws there count against a candidate only if another has none. */
#include <stdlib.h>
#include <string.h>

#include "base/json.h"
#include "chip/parts.h"
#include "chip/rom.h"
#include "font/pack.h"
#include "rom/recover/letters/samples.h"
#include "rom/recover/recover.h"

enum { FEWEST_LETTERS = 10, MOST_STRAY_VECTORS = 3, ERASED_VECTOR = 0xFFFF };

struct trial {
    const osdfont_part *part;
    struct osdf_buffer reasons; /* each on a line */
    bool is_ruled_out, has_support, has_flaw;
};

struct osdf_byte_count osdf_wrong_bytes(const osdfont_part *part, const struct osdf_byte *map,
                                        const struct osdf_image *image, enum osdf_use use)
{
    struct osdf_byte_count wrong = {0};
    for (uint64_t next = image->first; image->count && next <= image->last; next++) {
        uint32_t address = (uint32_t)next;
        struct osdf_byte byte = osdf_byte_at(part, map, address);
        int value = osdf_image_get(image, address);
        if (byte.use == use && value != OSDF_ABSENT && address >= OSDF_NAME_AREA_SIZE &&
            value != osdf_fixed_bits(part, byte, address).value && !wrong.count++)
            wrong.first = address;
    }
    return wrong;
}

static bool try_size(struct trial *trial, struct osdf_loaded *loaded, struct osdf_place at)
{
    const osdfont_part *part = trial->part;
    size_t size = loaded->image.count;
    const char *content = size == osdf_range_size(osdf_font_span(part)) ? "OSD ROM" : "whole image";
    if (loaded->floating && size == osdf_range_size(part->program[0])) {
        content = "program";
        osdf_image_move(&loaded->image, part->program[0].first, at);
    } else if (!loaded->floating || (!osdf_rom_place(part, loaded, at) && !loaded->is_raw)) {
        osdf_rom_lift_font(part, &loaded->image, osdf_at(NULL, NULL));
        return loaded->image.last < osdf_eprom_size(part);
    } else if (loaded->floating) {
        return false;
    }
    osdf_printf(&trial->reasons, "Its %zu bytes are the size of the %s.\n", size, content);
    return true;
}

static void try_name(struct trial *trial, const struct osdf_image *image)
{
    const char *name = trial->part->product_name;
    bool is_named = name != NULL;
    for (uint32_t address = 0; is_named && name[address]; address++)
        is_named = osdf_image_get(image, address) == (uint8_t)name[address];
    if (is_named)
        osdf_printf(&trial->reasons, "It starts with the name %s.\n", name);
    else if (name)
        osdf_puts(&trial->reasons, "It lacks the name that an order for this mask part has.\n");
    trial->has_support |= is_named;
    trial->is_ruled_out |= !is_named && osdf_part_in_image(image);
}

static uint32_t target_of(const struct osdf_image *image, const struct osdf_vector *vector)
{
    return (uint32_t)osdf_image_burnt(image, vector->address + 1) << 8 |
           osdf_image_burnt(image, vector->address);
}

static void try_vectors(struct trial *trial, const struct osdf_image *image)
{
    const struct osdf_vector *vectors = trial->part->family->vectors;
    if (!vectors || !target_of(image, vectors) || target_of(image, vectors) == ERASED_VECTOR)
        return;
    uint32_t reset = target_of(image, vectors);
    struct osdf_range program = trial->part->program[0];
    bool is_sound = osdf_in_range(program, reset) && osdf_image_burnt(image, reset) != OSDF_ERASED;
    int count = 0, inside = 0;
    for (; vectors[count].name; count++)
        inside += osdf_in_range(program, target_of(image, &vectors[count])) &&
                  target_of(image, &vectors[count]) != ERASED_VECTOR;
    osdf_printf(&trial->reasons,
                "The reset vector, 0x%04X, leads to %s; %d of %d vectors point into the program.\n",
                reset, is_sound ? "code" : "no code", inside, count);
    /* Random bytes point into a large program too, but never twice to one handler. */
    bool shares_handler = false;
    for (int i = 2; i < count; i++)
        shares_handler |= target_of(image, &vectors[i]) == target_of(image, &vectors[i - 1]);
    trial->has_support |= is_sound && shares_handler && count - inside <= MOST_STRAY_VECTORS;
    trial->is_ruled_out |= !is_sound && !trial->has_support;
}

static bool try_font(struct trial *trial, const struct osdf_image *image,
                     const struct osdf_buffer *known, osdfont_report *report)
{
    osdfont_font *font = osdfont_font_new(trial->part, report);
    const struct osdf_bank *bank = trial->part->banks[0];
    for (int code = bank->first_code; font && code <= bank->last_code; code++)
        osdf_unpack_glyph(bank, code, image, &font->slots[0][code].glyph);
    bool ok =
        font && (osdf_recognize(font, 0, known, osdf_at(NULL, NULL)) || osdf_no_memory(report));
    int letters = 0;
    for (int code = bank->first_code; ok && code <= bank->last_code; code++)
        letters += osdf_is_letter_or_digit(font->slots[0][code].character);
    osdfont_font_free(font);
    if (letters >= FEWEST_LETTERS)
        osdf_printf(&trial->reasons, "Its font of %dx%d dots has %d Latin letters and digits.\n",
                    bank->width, bank->height, letters);
    else
        osdf_puts(&trial->reasons, "No Latin alphabet was found where the font would be.\n");
    trial->has_support |= letters >= FEWEST_LETTERS;
    trial->has_flaw |= letters < FEWEST_LETTERS;
    return ok;
}

static bool try_fixed_bytes(struct trial *trial, const struct osdf_image *image,
                            osdfont_report *report)
{
    struct osdf_byte *map = osdf_map_new(trial->part, report);
    if (!map)
        return false;
    struct osdf_byte_count stray = osdf_wrong_bytes(trial->part, map, image, OSDF_FILL);
    struct osdf_byte_count test = osdf_wrong_bytes(trial->part, map, image, OSDF_RESERVED);
    free(map);
    if (stray.count)
        osdf_printf(&trial->reasons, "It has %u bytes where the part has no ROM, from 0x%04X on.\n",
                    stray.count, stray.first);
    if (test.count)
        osdf_printf(&trial->reasons, "%u bytes of the reserved codes are not this part's.\n",
                    test.count);
    if (!stray.count && !test.count)
        osdf_puts(&trial->reasons, "It has no data where the part has no ROM.\n");
    trial->has_flaw |= stray.count || test.count;
    return true;
}

/* A programmer that is set to a larger EPROM adds erased bytes, or reads the chip several times. */
static size_t size_without_excess(struct trial *trial, const osdfont_file *dump)
{
    size_t size = osdf_eprom_size(trial->part);
    if (dump->has_address || dump->size <= size || dump->size % size)
        return dump->size;
    const uint8_t *rest = dump->data + size;
    bool is_erased = *rest == OSDF_ERASED && memcmp(rest, rest + 1, dump->size - size - 1) == 0;
    if (!is_erased && memcmp(dump->data, rest, dump->size - size) != 0)
        return dump->size;
    osdf_printf(&trial->reasons, "Keep only its first %zu bytes: the rest is %s.\n", size,
                is_erased ? "erased" : "a copy");
    return size;
}

/* Each part reads the dump anew, since each may place it elsewhere. */
static bool try_part(struct trial *trial, const osdfont_file *dump, const struct osdf_buffer *known,
                     osdfont_report *report)
{
    struct osdf_loaded loaded;
    size_t size = size_without_excess(trial, dump);
    osdfont_file *cut =
        size < dump->size ? osdfont_file_new(dump->name, dump->data, size, report) : NULL;
    bool is_read = osdf_image_read(cut ? cut : dump, OSDFONT_WARNING, &loaded, NULL);
    osdfont_file_free(cut);
    if (!is_read)
        return osdf_no_memory(report);
    trial->is_ruled_out = !try_size(trial, &loaded, osdf_at(report, dump->name));
    try_name(trial, &loaded.image);
    try_vectors(trial, &loaded.image);
    bool ok = trial->is_ruled_out || (try_font(trial, &loaded.image, known, report) &&
                                      try_fixed_bytes(trial, &loaded.image, report));
    trial->is_ruled_out |= !trial->has_support;
    osdf_image_free(&loaded.image);
    return ok && (!trial->reasons.failed || osdf_no_memory(report));
}

static void put_trial(const struct trial *trial, struct osdf_json *json, bool as_json)
{
    if (as_json) {
        osdf_json_open(json, NULL, '{');
        osdf_json_string(json, "chip", trial->part->name);
        osdf_json_open(json, "reasons", '[');
    } else {
        osdf_printf(json->out, "%s (%s)\n", trial->part->name, osdf_kind_name(trial->part));
    }
    for (struct osdf_span rest = osdf_span_of(trial->reasons.data); rest.start < rest.end;) {
        struct osdf_span line = osdf_take_field(&rest, "\n");
        if (as_json)
            osdf_json_format(json, NULL, "%.*s", (int)osdf_span_size(line), line.start);
        else
            osdf_printf(json->out, "  %.*s\n", (int)osdf_span_size(line), line.start);
    }
    if (as_json) {
        osdf_json_close(json, ']');
        osdf_json_close(json, '}');
    }
}

/* Returns whether any part is listed. */
static bool put_trials(const struct trial *trials, size_t count, bool as_json,
                       struct osdf_buffer *out)
{
    bool has_any = false, has_flawless = false;
    for (size_t i = 0; i < count; i++) {
        has_any |= !trials[i].is_ruled_out;
        has_flawless |= !trials[i].is_ruled_out && !trials[i].has_flaw;
    }
    struct osdf_json json = {.out = out};
    if (as_json) {
        osdf_json_open(&json, NULL, '{');
        osdf_json_open(&json, "parts", '[');
    } else if (!has_any) {
        osdf_printf(out,
                    "The size, name, vectors and font of this dump %s%s.\n"
                    "If it is only a piece of a ROM, say where it starts with FILE@ADDR.\n",
                    count == 1 ? "do not fit the " : "fit none of the parts that osdinfo lists",
                    count == 1 ? trials->part->name : "");
    }
    for (size_t i = 0; i < count; i++)
        if (!trials[i].is_ruled_out && !(trials[i].has_flaw && has_flawless))
            put_trial(&trials[i], &json, as_json);
    if (as_json) {
        osdf_json_close(&json, ']');
        osdf_json_close(&json, '}');
    }
    return has_any;
}

osdfont_result osdfont_identify(const osdfont_part *part, const osdfont_file *dump,
                                const char *name, const char *const *options, osdfont_file **result,
                                osdfont_report *report)
{
    *result = NULL;
    struct osdf_loaded loaded;
    if (!dump || osdf_is_failure(part, report) ||
        !osdf_image_read(dump, OSDFONT_WARNING, &loaded, report))
        return OSDFONT_FAILED;
    osdf_image_free(&loaded.image);
    struct osdf_options given;
    if (osdf_options_from_flags(&given, options, NULL, report))
        osdf_options_restrict(&given, "json", "--identify");
    bool as_json = osdf_option_switch(&given, "json", false);
    size_t count = 1;
    while (!part && osdfont_part_at(count))
        count++;
    struct trial *trials = osdf_allocate(count, sizeof *trials, report);
    struct osdf_buffer known = {0}, out = {0};
    bool ok = trials && !given.failed && osdf_add_known_samples(&known, NULL, report);
    for (size_t i = 0; ok && i < count; i++) {
        trials[i].part = part ? part : osdfont_part_at(i);
        ok = try_part(&trials[i], dump, &known, report);
    }
    bool has_any = ok && put_trials(trials, count, as_json, &out);
    *result = ok ? osdf_file_from_buffer(name, &out, report) : NULL;
    for (size_t i = 0; trials && i < count; i++)
        osdf_buffer_free(&trials[i].reasons);
    free(trials);
    osdf_buffer_free(&known);
    osdf_options_free(&given);
    return !*result ? OSDFONT_FAILED : has_any ? OSDFONT_OK : OSDFONT_MISMATCH;
}
