#include "order/rules.h"

#include "base/buffer.h"
#include "order/causes.h"

/* No code is this many bytes of FF, and hardly any table that many of 00 at the program's end. */
enum { MOST_RUNS = 64, ERASED_CODE_SIZE = 16, ZERO_PADDING_SIZE = 256 };

struct rule {
    const char *id, *cure;
};

static const struct rule *rule_at(const struct osdf_subject *subject, uint32_t address)
{
    static const struct rule
        NAME = {"name",
                "the factory refuses a wrong name, so build the image with osdbuild --eprom"},
        FILL = {"ff-area", "fill it with FF"},
        TEST = {"test-data",
                "a dump of a real part differs here, so extract the font and build it again"},
        SPACE = {"transparent-space", "move the glyph to another code"},
        BITS = {"fixed-bits", "extract the font and build it again"};
    struct osdf_byte byte = osdf_subject_byte(subject, address);
    if (byte.use == OSDF_NAME)
        return &NAME;
    if (byte.use == OSDF_RESERVED)
        return &TEST;
    if (byte.use != OSDF_DOTS)
        return &FILL;
    return osdf_fixed_bits(subject->part, byte, address).mask == 0xFF ? &SPACE : &BITS;
}

static void report_run(const struct osdf_subject *subject, struct osdf_range run)
{
    const struct rule *rule = rule_at(subject, run.first);
    struct osdf_fixed fixed =
        osdf_fixed_bits(subject->part, osdf_subject_byte(subject, run.first), run.first);
    struct osdf_buffer extent = {0};
    if (run.last > run.first)
        osdf_printf(&extent, " (the first of %u wrong bytes, up to %04X)", osdf_range_size(run),
                    run.last);
    osdf_error(osdf_at_rule(subject->at, rule->id, run.first),
               "%s: holds %02X but must %s %02X%s; %s",
               osdf_describe_address(subject->part, subject->map, run.first).text,
               osdf_image_burnt(&subject->loaded->image, run.first),
               fixed.mask == 0xFF ? "be" : "have the bits of", fixed.value,
               osdf_buffer_text(&extent), rule->cure);
    osdf_buffer_free(&extent);
}

static bool is_unexplained(const struct osdf_subject *subject,
                           const struct osdf_explained *explained, uint32_t address)
{
    return osdf_breaks_rule(subject, address) &&
           !(explained->zeros && osdf_image_get(&subject->loaded->image, address) == 0);
}

/* Past MOST_RUNS, one finding stands for the rest. */
struct overflow {
    size_t runs;
    uint32_t first_left_out;
};

static bool has_room(struct overflow *overflow, uint32_t address)
{
    if (overflow->runs++ == MOST_RUNS)
        overflow->first_left_out = address;
    return overflow->runs <= MOST_RUNS;
}

static void report_overflow(const struct osdf_subject *subject, struct overflow overflow,
                            const char *what)
{
    if (overflow.runs > MOST_RUNS)
        osdf_error(
            osdf_at_rule(subject->at, "more", overflow.first_left_out),
            "%s: from here on there are %zu more runs of %s bytes; mend those above and check "
            "again",
            osdf_describe_address(subject->part, subject->map, overflow.first_left_out).text,
            overflow.runs - MOST_RUNS, what);
}

static void check_fixed_bytes(const struct osdf_subject *subject,
                              const struct osdf_explained *explained)
{
    struct overflow overflow = {0};
    for (uint32_t address = explained->below; address < explained->above; address++) {
        if (!is_unexplained(subject, explained, address))
            continue;
        struct osdf_range run = {address, address};
        while (run.last + 1 < explained->above &&
               is_unexplained(subject, explained, run.last + 1) &&
               rule_at(subject, run.last + 1) == rule_at(subject, address))
            run.last++;
        if (has_room(&overflow, address))
            report_run(subject, run);
        address = run.last;
    }
    report_overflow(subject, overflow, "wrong");
}

/* A gap is burnt as FF, which is harmless only where FF is right. */
static bool must_be_present(const struct osdf_subject *subject, uint32_t address)
{
    struct osdf_byte byte = osdf_subject_byte(subject, address);
    return byte.use == OSDF_DOTS ||
           (byte.use != OSDF_PROGRAM &&
            osdf_fixed_bits(subject->part, byte, address).value != OSDF_ERASED);
}

static void check_gaps(const struct osdf_subject *subject, const struct osdf_explained *explained)
{
    const struct osdf_image *image = &subject->loaded->image;
    struct osdf_range scope = {0, subject->part->image_size - 1};
    if (subject->font_only)
        scope = osdf_font_span(subject->part);
    if (image->count == image->last + 1ULL && image->last >= scope.last)
        return;
    struct overflow overflow = {0};
    uint32_t harmless = 0, first_harmless = 0;
    for (uint32_t address = scope.first; address <= scope.last && address < explained->from;
         address++) {
        if (osdf_image_get(image, address) != OSDF_ABSENT)
            continue;
        if (!must_be_present(subject, address)) {
            first_harmless = harmless++ ? first_harmless : address;
            continue;
        }
        bool is_name = osdf_subject_use(subject, address) == OSDF_NAME;
        uint32_t first = address, last = is_name ? OSDF_NAME_AREA_SIZE - 1 : scope.last;
        while (address < last && osdf_image_get(image, address + 1) == OSDF_ABSENT)
            address++;
        if (has_room(&overflow, first))
            osdf_error(osdf_at_rule(subject->at, is_name ? "name" : "missing-font", first),
                       "%s: missing from the file, up to %04X; build the image again with osdbuild",
                       osdf_describe_address(subject->part, subject->map, first).text, address);
    }
    report_overflow(subject, overflow, "missing");
    if (harmless && !subject->font_only)
        osdf_warn(osdf_at_rule(subject->at, "gap", first_harmless),
                  "%s: from here on the file lacks %u byte%s, taken as FF; set the programmer "
                  "to fill with FF, or build the image with osdbuild --eprom",
                  osdf_describe_address(subject->part, subject->map, first_harmless).text, harmless,
                  harmless == 1 ? "" : "s");
}

static void check_past_end(const struct osdf_subject *subject)
{
    const osdfont_part *part = subject->part;
    const struct osdf_image *image = &subject->loaded->image;
    struct osdf_range run;
    if (!osdf_image_next_run(image, part->image_size, &run))
        return;
    uint64_t address = run.first;
    while (address <= image->last && address < osdf_eprom_size(part) &&
           osdf_image_burnt(image, (uint32_t)address) == OSDF_ERASED)
        address++;
    if (address <= image->last)
        osdf_error(
            osdf_at_rule(subject->at, "outside-image", (int64_t)address),
            "outside the image: the file has data up to %04X, but the %s's image ends at %04X; "
            "check the part and the file's addresses",
            image->last, part->name, part->image_size - 1);
}

static void check_advised_space(const struct osdf_subject *subject)
{
    const struct osdf_bank *bank = subject->part->banks[0];
    int64_t first = -1;
    for (int plane = 0; bank->space_rule == OSDF_SPACE_ADVISED && plane < bank->planes; plane++) {
        for (int row = 0; row < bank->height && osdf_holds_dots(bank, plane, row); row++) {
            for (int half = 0; half < osdf_halves(bank); half++) {
                uint32_t address = bank->address(bank->blank_code, plane, row, half);
                if (osdf_image_get(&subject->loaded->image, address) > 0 &&
                    (first < 0 || address < first))
                    first = address;
            }
        }
    }
    if (first >= 0)
        osdf_warn(osdf_at_rule(subject->at, "transparent-space", first),
                  "%s: has ink; move the glyph to another code if the firmware shows captions",
                  osdf_describe_address(subject->part, subject->map, (uint32_t)first).text);
}

/* A vector into erased ROM means that the code was left out, or linked for another address. */
static void check_entry(const struct osdf_subject *subject, uint32_t target)
{
    uint32_t last = OSDF_MIN(target + ERASED_CODE_SIZE, OSDF_RESET_VECTOR) - 1;
    if (osdf_is_erased(&subject->loaded->image, (struct osdf_range){target, last}))
        osdf_warn(osdf_at_rule(subject->at, "reset-vector", OSDF_RESET_VECTOR),
                  "the reset vector leads to %04X, where there is only FF; check that the whole "
                  "firmware is there, at the address that it was linked for",
                  target);
}

/* Toshiba asks for FF in the unused program area, which is at its end. */
static void check_unused_program(const struct osdf_subject *subject, uint32_t end)
{
    uint32_t first = end + 1;
    while (osdf_image_get(&subject->loaded->image, first - 1) == 0)
        first--;
    if (end == subject->part->program[0].last && end + 1 - first >= ZERO_PADDING_SIZE)
        osdf_warn(osdf_at_rule(subject->at, "zero-padding", first),
                  "program: the last %u bytes are 00, but the vendor asks for FF at unused "
                  "addresses; if they are unused, link with a fill of FF",
                  end + 1 - first);
}

static void check_program(const struct osdf_subject *subject)
{
    struct osdf_range area = subject->part->program[0];
    int64_t end = osdf_program_end(subject);
    uint32_t target;
    if (end < 0) {
        osdf_error(
            osdf_at_rule(subject->at, "empty-program", area.first),
            "program: the area %04X-%04X is empty; add the firmware with osdbuild --program, "
            "or check the font alone with --font",
            area.first, area.last);
    } else if (!subject->part->family->has_reset_vector) {
        check_unused_program(subject, (uint32_t)end);
    } else if (osdf_reset_vector(subject, &target)) {
        check_entry(subject, target);
    } else {
        struct osdf_place at = osdf_at_rule(subject->at, "reset-vector", OSDF_RESET_VECTOR);
        if (end < OSDF_RESET_VECTOR)
            osdf_error(at,
                       "the reset vector is erased (FFFF) and the program ends at %04X; it is "
                       "likely at the wrong offset, so place it to end at FFFF",
                       (unsigned)end);
        else
            osdf_error(at,
                       "the reset vector is %04X, outside the program area %04X-%04X; link the "
                       "firmware for this part, and check its offset",
                       target, area.first, area.last);
    }
}

void osdf_apply_rules(const struct osdf_subject *subject)
{
    struct osdf_explained explained = osdf_find_cause(subject);
    if (explained.everything)
        return;
    check_fixed_bytes(subject, &explained);
    check_gaps(subject, &explained);
    check_past_end(subject);
    check_advised_space(subject);
    if (!subject->font_only && !explained.program)
        check_program(subject);
}
