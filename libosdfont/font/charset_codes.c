/* Giving each character of a set its code. */
#include "base/text.h"
#include "chip/parts.h"
#include "font/charset.h"
#include "font/codes.h"
#include "font/default_set.h"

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
    bool fits = osdf_holds_ascii(bank);
    for (size_t i = 0; i < set->count; i++)
        fits &= set->items[i].code <= OSDF_MIN(bank->last_code, 0xFF);
    if (fits || set->has_own_codes)
        return keep_own_codes(options, bank, set);
    if (osdf_option(options, "text") || osdf_option(options, "charset"))
        osdf_note(options->at, "the characters are packed from code %02X; \"at\" moves them",
                  (unsigned)bank->first_code);
    return assign_run(options, bank, bank->first_code, set);
}
