#include "font/charset.h"

#include <string.h>

#include "base/number.h"
#include "chip/parts.h"
#include "font/font.h"

enum { FIRST_ASCII = 0x20, LAST_ASCII = 0x7E, FIRST_LATIN1 = 0xA0, LAST_CHARACTER = 0x10FFFF };

/* For banks too small for ASCII, largest first. Each is packed from the bank's first code. */
static const struct packed_set {
    const char *name, *text;
} PACKED_SETS[] = {
    {"tv80", " !\"%&'()*+,-./0123456789:<>?ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"},
    {"tv46", " %+-./0123456789:<>?ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
    {"tv32", " +-.:?ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
};

/* CEA-608's special characters, at the low four bits of their codes 1130-113F. That puts its
 * transparent space at 09, where the chips look for it. */
static const uint16_t CAPTION_SPECIALS[] = {0xAE, 0xB0, 0xBD, 0xBF, 0x2122, 0xA2, 0xA3, 0x266A,
                                            0xE0, 0,    0xE8, 0xE2, 0xEA,   0xEE, 0xF4, 0xFB};

/* Where its basic set is not ASCII. */
static const uint16_t CAPTION_CHANGES[0x80] = {
    [0x2A] = 0xE1, [0x5C] = 0xE9, [0x5E] = 0xED, [0x5F] = 0xF3, [0x60] = 0xFA,
    [0x7B] = 0xE7, [0x7C] = 0xF7, [0x7D] = 0xD1, [0x7E] = 0xF1, [0x7F] = 0x2588};

static bool holds_ascii(const struct osdf_bank *bank)
{
    return bank->first_code <= FIRST_ASCII && bank->last_code >= LAST_ASCII;
}

static const struct packed_set *default_packed_set(const struct osdf_bank *bank)
{
    size_t codes = (size_t)(bank->last_code - bank->first_code + 1 - bank->reserved_count), i = 0;
    while (i + 1 < OSDF_COUNT(PACKED_SETS) && strlen(PACKED_SETS[i].text) > codes)
        i++;
    return &PACKED_SETS[i];
}

uint32_t osdf_default_character(const struct osdf_bank *bank, int code)
{
    if (holds_ascii(bank))
        return code >= FIRST_ASCII && code <= LAST_ASCII ? (uint32_t)code : 0;
    int place = bank->first_code;
    for (const char *c = default_packed_set(bank)->text; *c;
         c++, place = osdf_next_code(bank, place))
        if (place == code)
            return (uint32_t)*c;
    return 0;
}

static bool add(struct osdf_charset *set, uint32_t character, uint32_t code)
{
    if (set->count == OSDF_COUNT(set->items))
        return false;
    set->items[set->count].character = character;
    set->items[set->count++].code = (int)code;
    return true;
}

static bool add_range(struct osdf_charset *set, uint32_t first, uint32_t last)
{
    for (uint32_t character = first; character <= last; character++)
        if (!add(set, character, character))
            return false;
    return true;
}

static bool add_captions(struct osdf_charset *set)
{
    bool ok = true;
    for (uint32_t code = 0; code < OSDF_COUNT(CAPTION_SPECIALS); code++)
        if (CAPTION_SPECIALS[code])
            ok &= add(set, CAPTION_SPECIALS[code], code);
    for (uint32_t code = FIRST_ASCII; code < OSDF_COUNT(CAPTION_CHANGES); code++)
        ok &= add(set, CAPTION_CHANGES[code] ? CAPTION_CHANGES[code] : code, code);
    return ok;
}

static bool refuse_count(struct osdf_options *options, const char *key)
{
    return osdf_option_error(
        options, key, "no bank has room for more than %d characters; give fewer", OSDF_MAX_CODES);
}

/* Marks that an editor shows as part of the character before: accents, Hangul vowels and finals,
 * joiners, kana voicing and variation selectors. Each would take a code, and shift the rest. */
static bool is_combining(int32_t character)
{
    static const struct osdf_range MARKS[] = {
        {0x0300, 0x036F}, {0x1160, 0x11FF}, {0x200B, 0x200F}, {0x3099, 0x309A}, {0xFE00, 0xFE0F}};
    for (size_t i = 0; i < OSDF_COUNT(MARKS); i++)
        if (osdf_in_range(MARKS[i], (uint32_t)character))
            return true;
    return false;
}

static bool add_text(struct osdf_options *options, const char *text, struct osdf_charset *set)
{
    while (*text) {
        int32_t character = osdf_utf8_next(&text);
        if (character < 0)
            return osdf_option_error(options, "text",
                                     "the text is not UTF-8; use a UTF-8 locale, or "
                                     "give a charset of U+XXXX numbers");
        if (is_combining(character))
            return osdf_option_error(options, "text",
                                     "the text has the combining mark U+%04X; use composed letters "
                                     "(NFC), or a charset if the mark is to have its own code",
                                     (unsigned)character);
        if (!add(set, (uint32_t)character, (uint32_t)character))
            return refuse_count(options, "text");
    }
    return set->count ||
           osdf_option_error(options, "text", "the text is empty; give some characters");
}

static bool parse_code_point(struct osdf_span text, unsigned bare_base, uint32_t *character)
{
    text = osdf_trim(text);
    if (osdf_span_size(text) > 2 && osdf_upper(text.start[0]) == 'U' && text.start[1] == '+') {
        text.start += 2;
        bare_base = 16;
    }
    return osdf_parse_number(text, bare_base, character) && *character > 0 &&
           *character <= LAST_CHARACTER;
}

bool osdf_parse_character(const char *text, uint32_t *character)
{
    const char *rest = text;
    int32_t first = *text ? osdf_utf8_next(&rest) : -1;
    *character = (uint32_t)first;
    return first > 0 && (!*rest || (osdf_upper(*text) == 'U' &&
                                    parse_code_point(osdf_span_of(text), 16, character)));
}

static bool add_item(struct osdf_options *options, struct osdf_span item, struct osdf_charset *set)
{
    for (size_t i = 0; i < OSDF_COUNT(PACKED_SETS); i++)
        if (osdf_span_is(item, PACKED_SETS[i].name))
            return add_text(options, PACKED_SETS[i].text, set);
    bool is_latin1 = osdf_span_is(item, "latin1"), fits;
    if (is_latin1 || osdf_span_is(item, "ascii")) {
        set->has_own_codes = true;
        fits = add_range(set, FIRST_ASCII, LAST_ASCII) &&
               (!is_latin1 || add_range(set, FIRST_LATIN1, 0xFF));
    } else if (osdf_span_is(item, "cea608")) {
        set->has_own_codes = true;
        fits = add_captions(set);
    } else {
        struct osdf_span rest = item, start = osdf_take_field(&rest, "-");
        uint32_t first, last;
        unsigned base = item.start < item.end && osdf_upper(*item.start) == 'U' ? 16 : 10;
        if (!parse_code_point(start, base, &first) ||
            !parse_code_point(start.end < item.end ? rest : start, base, &last) || last < first)
            return osdf_option_error(
                options, "charset",
                "unknown set \"%.*s\"; give ascii, latin1, cea608, tv80, tv46, "
                "tv32, or rising ranges such as U+0410-U+044F,U+20AC",
                (int)OSDF_MIN(osdf_span_size(item), 64), item.start);
        fits = add_range(set, first, last);
    }
    return fits || refuse_count(options, "charset");
}

bool osdf_charset_read(struct osdf_options *options, const struct osdf_bank *bank,
                       struct osdf_charset *set)
{
    set->count = 0;
    set->has_own_codes = false;
    const char *text = osdf_option_string(options, "text", NULL);
    const char *names = osdf_option_string(options, "charset", NULL);
    if (options->failed)
        return false;
    if (text && names)
        return osdf_option_error(options, "text", "give either a text or a charset, not both");
    if (text)
        return add_text(options, text, set);
    if (!names && !holds_ascii(bank)) {
        names = default_packed_set(bank)->name;
        if (!osdf_option(options, "at"))
            osdf_note(options->at,
                      "ASCII does not fit bank %s; the set %s is packed from code %02X", bank->name,
                      names, (unsigned)bank->first_code);
    }
    struct osdf_span rest = osdf_span_of(names ? names : "ascii");
    do {
        if (!add_item(options, osdf_trim(osdf_take_field(&rest, ",")), set))
            return false;
    } while (rest.start < rest.end);
    return true;
}

static bool refuse_overflow(struct osdf_options *options, const struct osdf_bank *bank,
                            const struct osdf_charset *set, size_t index)
{
    options->failed = true;
    return osdf_error(options->at,
                      "%s would be at code %02X, which is out of range; bank %s has %s, so give "
                      "fewer characters or another first code (\"at\")",
                      osdf_character_name(set->items[index].character).text,
                      (unsigned)set->items[index].code, bank->name, osdf_code_list(bank).text);
}

static bool assign_run(struct osdf_options *options, const struct osdf_bank *bank, int code,
                       struct osdf_charset *set)
{
    if (!osdf_require_code(bank, code, osdf_option_place(options, "at")))
        return false;
    for (size_t i = 0; i < set->count; i++, code = osdf_next_code(bank, code)) {
        set->items[i].code = code;
        if (code > bank->last_code)
            return refuse_overflow(options, bank, set, i);
    }
    return true;
}

static bool keep_own_codes(struct osdf_options *options, const struct osdf_bank *bank,
                           struct osdf_charset *set)
{
    uint32_t taken[OSDF_MAX_CODES] = {0};
    size_t kept = 0;
    for (size_t i = 0; i < set->count; i++) {
        int code = set->items[i].code;
        uint32_t character = set->items[i].character;
        if (osdf_is_reserved(bank, code) && osdf_next_code(bank, code) <= bank->last_code) {
            set->items[i].code = osdf_next_code(bank, code);
            osdf_warn(osdf_at_rule(options->at, "reserved-code", -1),
                      "code %02X is reserved, so %s is at %02X; the firmware must map it there",
                      (unsigned)code, osdf_character_name(character).text,
                      (unsigned)set->items[i].code);
            code = set->items[i].code;
        }
        if (!osdf_is_code(bank, code))
            return refuse_overflow(options, bank, set, i);
        if (taken[code] != character)
            set->items[kept++] = set->items[i];
        taken[code] = character;
    }
    set->count = kept;
    return true;
}

bool osdf_charset_assign(struct osdf_options *options, const struct osdf_bank *bank,
                         struct osdf_charset *set)
{
    int at = osdf_option_int(options, "at", 0, 0xFFFF, OSDF_NO_CODE);
    if (options->failed)
        return false;
    if (at != OSDF_NO_CODE)
        return assign_run(options, bank, at, set);
    bool fits = holds_ascii(bank);
    for (size_t i = 0; i < set->count; i++)
        fits &= set->items[i].code <= OSDF_MIN(bank->last_code, 0xFF);
    if (fits || set->has_own_codes)
        return keep_own_codes(options, bank, set);
    if (osdf_option(options, "text") || osdf_option(options, "charset"))
        osdf_note(options->at, "the characters are packed from code %02X; \"at\" moves them",
                  (unsigned)bank->first_code);
    return assign_run(options, bank, bank->first_code, set);
}
