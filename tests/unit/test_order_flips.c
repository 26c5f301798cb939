/* Every wrong bit of an order is found at its address, and no free bit is reported. */
#include <stdlib.h>
#include <string.h>

#include "order/rules.h"
#include "order_forms.h"
#include "support.h"

/* One check for each of 750,000 bytes would take too long. So each takes a comb of bytes with
 * gaps between them, too few to be blamed on one cause, and must give a finding for each. */
enum { TEETH = 16, NAME_SIZE = 16, SINGLE_FLIPS = 24 };

struct trial {
    const struct form *form;
    uint32_t seed;
    uint8_t *good;
    struct osdf_loaded loaded;
    struct osdf_byte *map;
    struct osdf_subject subject;
};

static void for_each_part(void (*run)(struct trial *trial))
{
    for (uint32_t i = 0; i < FORM_COUNT; i++) {
        const osdfont_part *part = part_named(FORMS[i].part);
        struct trial trial = {.form = &FORMS[i], .seed = i + 1};
        trial.good = form_random_order(trial.form, &trial.seed);
        trial.map = osdf_map_new(part, NULL);
        trial.subject = (struct osdf_subject){
            .part = part, .map = trial.map, .loaded = &trial.loaded, .at = osdf_at(NULL, "order")};
        REQUIRE(trial.map && osdf_image_put_bytes(&trial.loaded.image, 0, trial.good,
                                                  trial.form->size, &trial.subject.at));
        run(&trial);
        osdf_image_free(&trial.loaded.image);
        free(trial.map);
        free(trial.good);
    }
}

static void flip(struct trial *trial, uint32_t address, unsigned bits)
{
    REQUIRE(osdf_image_put(&trial->loaded.image, address, (uint8_t)(trial->good[address] ^ bits),
                           &trial->subject.at));
}

static uint8_t random_fixed_bit(struct trial *trial, uint32_t address)
{
    uint8_t mask = form_byte_at(trial->form, address).mask;
    return (uint8_t)(mask == 0xFF ? 1U << next_random(&trial->seed) % 8 : mask);
}

static void expect_errors(const struct trial *trial, const osdfont_report *report,
                          const uint32_t *addresses, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const osdfont_finding *finding = osdfont_report_finding(report, i);
        if (!finding || finding->address != addresses[i])
            fail_msg("%s: the flip at %X was not found", trial->form->part, addresses[i]);
        REQUIRE(finding && finding->severity == OSDFONT_ERROR);
        /* One bit turns the name of the M37272M8 into that of the M37272E8. */
        if (addresses[i] >= NAME_SIZE || strcmp(finding->rule, "other-part") != 0)
            assert_string_equal(finding->rule, form_byte_at(trial->form, addresses[i]).rule);
    }
    const osdfont_finding *extra = osdfont_report_finding(report, count);
    if (extra)
        fail_msg("%s: nothing is wrong here: %s", trial->form->part, extra->message);
}

/* Checks the image as it stands, and then mends these addresses. */
static void expect_and_mend(struct trial *trial, const uint32_t *addresses, size_t count)
{
    struct osdf_subject subject = trial->subject;
    subject.at.report = osdfont_report_new(NULL);
    REQUIRE(subject.at.report);
    osdf_apply_rules(&subject);
    expect_errors(trial, subject.at.report, addresses, count);
    osdfont_report_free(subject.at.report);
    for (size_t i = 0; i < count; i++)
        flip(trial, addresses[i], 0);
}

static void flip_constrained_bytes(struct trial *trial)
{
    for (uint32_t parity = 0; parity < 2; parity++) {
        uint32_t comb[TEETH];
        size_t count = 0;
        for (uint32_t address = (trial->form->has_name ? NAME_SIZE : 0) + parity;
             address < trial->form->size; address += 2) {
            if (!form_byte_at(trial->form, address).mask)
                continue;
            flip(trial, address, random_fixed_bit(trial, address));
            comb[count++] = address;
            if (count == TEETH) {
                expect_and_mend(trial, comb, count);
                count = 0;
            }
        }
        expect_and_mend(trial, comb, count);
    }
}

static void each_constrained_byte_is_found(void **state)
{
    (void)state;
    for_each_part(flip_constrained_bytes);
}

static void flip_name_bits(struct trial *trial)
{
    for (uint32_t address = 0; trial->form->has_name && address < NAME_SIZE; address++) {
        for (unsigned bit = 0; bit < 8; bit++) {
            flip(trial, address, 1U << bit);
            expect_and_mend(trial, &address, 1);
        }
    }
}

static void each_bit_of_the_name_is_found(void **state)
{
    (void)state;
    for_each_part(flip_name_bits);
}

static void judge_all_bits(struct trial *trial)
{
    for (uint32_t address = 0; address < trial->form->size; address++) {
        unsigned refused = 0;
        for (unsigned bit = 1; bit <= 0x80; bit *= 2)
            if (osdf_value_breaks_rule(&trial->subject, address, (int)(trial->good[address] ^ bit)))
                refused |= bit;
        if (refused != form_byte_at(trial->form, address).mask)
            fail_msg("%s: at %X the bits of %02X are fixed", trial->form->part, address, refused);
    }
}

static void exactly_the_fixed_bits_break_a_rule(void **state)
{
    (void)state;
    for_each_part(judge_all_bits);
}

static void flip_free_bits(struct trial *trial)
{
    for (unsigned bit = 1; bit <= 0x80; bit *= 2) {
        for (uint32_t address = 0; address < trial->form->size; address++) {
            struct form_byte byte = form_byte_at(trial->form, address);
            flip(trial, address, byte.is_steered ? 0 : bit & ~(unsigned)byte.mask);
        }
        expect_and_mend(trial, NULL, 0);
    }
}

static void no_free_bit_is_reported(void **state)
{
    (void)state;
    for_each_part(flip_free_bits);
}

static void flip_one_bit_of_a_file(struct trial *trial)
{
    for (int i = 0; i < SINGLE_FLIPS; i++) {
        uint32_t address =
            i ? next_random(&trial->seed) % trial->form->size : trial->form->size - 1;
        while (!form_byte_at(trial->form, address).mask)
            address = (address + 1) % trial->form->size;
        uint8_t bit = random_fixed_bit(trial, address);
        trial->good[address] ^= bit;
        osdfont_report *report = osdfont_report_new(NULL);
        osdfont_file *file = osdfont_file_new("order.bin", trial->good, trial->form->size, report);
        osdfont_file *verdict;
        assert_int_equal(osdfont_check(trial->subject.part, &file, 1, "-", NULL, &verdict, report),
                         OSDFONT_MISMATCH);
        expect_errors(trial, report, &address, 1);
        trial->good[address] ^= bit;
        osdfont_file_free(verdict);
        osdfont_file_free(file);
        osdfont_report_free(report);
    }
}

static void one_wrong_bit_fails_the_public_check(void **state)
{
    (void)state;
    for_each_part(flip_one_bit_of_a_file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_constrained_byte_is_found),
        cmocka_unit_test(each_bit_of_the_name_is_found),
        cmocka_unit_test(exactly_the_fixed_bits_break_a_rule),
        cmocka_unit_test(no_free_bit_is_reported),
        cmocka_unit_test(one_wrong_bit_fails_the_public_check),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
