#include "order_forms.h"

#include <stdlib.h>
#include <string.h>

#include "support.h"

static const struct form_byte FREE = {0, 0, false, NULL}, STEERED = {0, 0, true, NULL},
                              STEERED_TO_FF = {0, 0xFF, true, NULL},
                              FILL = {0xFF, 0xFF, false, "ff-area"},
                              RESERVED = {0xFF, 0xFF, false, "test-data"};

static bool within(uint32_t address, uint32_t first, uint32_t last)
{
    return address >= first && address <= last;
}

static bool is_part(const struct form *form, const char *name)
{
    return strcmp(form->part, name) == 0;
}

/* Section 8.11.5: 14FE-1501 and 1412-1413, and so on every 200h. */
static struct form_byte m37272_byte(const struct form *form, uint32_t address)
{
    static const uint8_t PRINTED[20][4] = {
        {0x09, 0x51, 0x90, 0xA1}, {0x00, 0x52, 0x00, 0xA2}, {0x12, 0x53, 0x48, 0xA3},
        {0x00, 0x54, 0x00, 0xA4}, {0x24, 0x55, 0x24, 0xA5}, {0x00, 0x56, 0x00, 0xA6},
        {0x88, 0x57, 0x12, 0xA7}, {0x00, 0x58, 0x00, 0xA8}, {0x90, 0x59, 0x09, 0xA9},
        {0x48, 0x5A, 0x00, 0xAA}, {0x24, 0x5B, 0x81, 0xAB}, {0x00, 0x5C, 0x18, 0xAC},
        {0x24, 0x5D, 0x00, 0xAD}, {0x48, 0x5E, 0x42, 0xAE}, {0x00, 0x5F, 0x24, 0xAF},
        {0x48, 0x50, 0x00, 0xB0}, {0x90, 0x51, 0x81, 0xB1}, {0x00, 0x52, 0x0C, 0xB2},
        {0x01, 0x53, 0x06, 0xB3}, {0x80, 0x54, 0x00, 0xB4},
    };
    if (!within(address, 0x1400, 0x3BFF))
        return FILL;
    uint32_t line = (address - 0x1400) / 0x200, offset = address % 0x200;
    struct form_byte test_data = RESERVED;
    if (!within(offset, 0xFE, 0x101))
        return within(offset, 0x12, 0x13) ? (struct form_byte){0xFF, 0, false, "transparent-space"}
                                          : FREE;
    if (is_part(form, "M37272E8"))
        test_data.value = PRINTED[line][offset - 0xFE];
    return test_data;
}

/* Page 3 of the form: 109FE-10A01 every 400h, 1803E-18041 every 80h, and the ends of the planes. */
static struct form_byte m37280_byte(const struct form *form, uint32_t address)
{
    if (within(address, 0x10800, 0x157FF)) {
        if (within(address % 0x400, 0x1FE, 0x201))
            return RESERVED;
        return within(address % 0x400, 0x12, 0x13) ? STEERED : FREE;
    }
    if (within(address, 0x18000, 0x1ACFF) && address % 0x1000 < 0xD00)
        return within(address % 0x80, 0x3E, 0x41) ? RESERVED : FREE;
    return address >= 0x1B000 && !is_part(form, "M37280MF") ? FREE : FILL;
}

/* Page 4 of the form: 10A80-10BFF and 18040-183FF, and so on every 400h. */
static struct form_byte m37271_byte(const struct form *form, uint32_t address)
{
    (void)form;
    if (within(address, 0x10800, 0x1567F) && address % 0x400 < 0x280)
        return within(address % 0x400, 0x12, 0x13) ? STEERED : FREE;
    return within(address, 0x18000, 0x1E43F) && address % 0x400 < 0x40 ? FREE : FILL;
}

/* Table 9: sixteen bytes of a code from 10000, and four from 12000, the last of them unused, as
 * we only assume. */
static struct form_byte m37267_byte(const struct form *form, uint32_t address)
{
    uint32_t codes = is_part(form, "M37267EE") ? 256 : 192;
    if (within(address, 0x10090, 0x1009F) || within(address, 0x12024, 0x12026))
        return STEERED;
    if (within(address, 0x12000, 0x12000 + 4 * codes - 1))
        return address % 4 == 3 ? STEERED_TO_FF : FREE;
    return within(address, 0x10000, 0x10000 + 16 * codes - 1) ? FREE : FILL;
}

/* The note under Fig. 3-8: ***9 to ***F are FF, and bit 7 is 1. Codes 7E and 7F have no ROM. */
static struct form_byte tmp47c_byte(const struct form *form, uint32_t address)
{
    (void)form;
    if (address < 0x4000 || address % 16 >= 9)
        return FILL;
    return address >= 0x56E0 ? RESERVED : (struct form_byte){0x80, 0x80, false, "fixed-bits"};
}

const struct form FORMS[FORM_COUNT] = {
    {"M3727GM6", true, 0x10000, 0xA000, 0xFFFF, m37272_byte},
    {"M37272M6", true, 0x10000, 0xA000, 0xFFFF, m37272_byte},
    {"M3727GM8", true, 0x10000, 0x8000, 0xFFFF, m37272_byte},
    {"M37272M8", true, 0x10000, 0x8000, 0xFFFF, m37272_byte},
    {"M37272E8", false, 0x10000, 0x8000, 0xFFFF, m37272_byte},
    {"M37280MF", true, 0x20000, 0x1000, 0xFFFF, m37280_byte},
    {"M37280MK", true, 0x20000, 0x1000, 0xFFFF, m37280_byte},
    {"M37280EK", false, 0x20000, 0x1000, 0xFFFF, m37280_byte},
    {"M37271MF", true, 0x20000, 0x1000, 0xFFFF, m37271_byte},
    {"M37271EF", false, 0x20000, 0x1000, 0xFFFF, m37271_byte},
    {"M37267M4", true, 0x20000, 0xC000, 0xFFFF, m37267_byte},
    {"M37267M6", true, 0x20000, 0xA000, 0xFFFF, m37267_byte},
    {"M37267M8", true, 0x20000, 0x8000, 0xFFFF, m37267_byte},
    {"M37267EE", false, 0x20000, 0x2000, 0xFFFF, m37267_byte},
    {"TMP47C1237", false, 0x5700, 0, 0x2FFF, tmp47c_byte},
    {"TMP47C1637", false, 0x5700, 0, 0x3FFF, tmp47c_byte},
    {"TMP47P1637", false, 0x5700, 0, 0x3FFF, tmp47c_byte},
};

struct form_byte form_byte_at(const struct form *form, uint32_t address)
{
    if (form->has_name && address < 16) {
        uint8_t value = address < 8 ? (uint8_t)form->part[address] : address == 8 ? 0x2D : 0xFF;
        return (struct form_byte){0xFF, value, false, "name"};
    }
    if (within(address, form->program_first, form->program_last))
        return address >= 0xFFDE ? STEERED : FREE;
    return form->other_byte(form, address);
}

uint8_t *form_random_order(const struct form *form, uint32_t *seed)
{
    uint8_t *order = malloc(form->size);
    REQUIRE(order);
    for (uint32_t address = 0; address < form->size; address++) {
        struct form_byte byte = form_byte_at(form, address);
        order[address] = byte.is_steered
                             ? byte.value
                             : (uint8_t)((next_random(seed) & ~(uint32_t)byte.mask) | byte.value);
    }
    if (form->program_last == 0xFFFF)
        order[0xFFFF] = 0xC0;
    return order;
}
