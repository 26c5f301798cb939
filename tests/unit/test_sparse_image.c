/* The sparse image, against a plain array. */
#include <string.h>

#include "image/image.h"
#include "support.h"

enum { WINDOW = 50000, LONGEST_RUN = 700, ROUNDS = 40, RUNS = 60 };

struct model {
    int values[WINDOW];
    uint32_t origin;
};

static void put_random_runs(struct osdf_image *image, struct model *model, uint32_t *seed)
{
    struct osdf_place at = osdf_at(NULL, NULL);
    for (int run = 0; run < RUNS; run++) {
        uint8_t bytes[LONGEST_RUN];
        uint32_t count = run % 3 ? next_random(seed) % LONGEST_RUN + 1 : 1;
        uint32_t offset = next_random(seed) % (WINDOW - count + 1);
        for (uint32_t i = 0; i < count; i++)
            model->values[offset + i] = bytes[i] = (uint8_t)next_random(seed);
        assert_true(count == 1
                        ? osdf_image_put(image, model->origin + offset, bytes[0], &at)
                        : osdf_image_put_bytes(image, model->origin + offset, bytes, count, &at));
    }
}

static void compare(const struct osdf_image *image, const struct model *model)
{
    size_t count = 0, run = 0;
    unsigned sum = 0;
    for (uint32_t i = WINDOW; i-- > 0;) {
        int value = model->values[i];
        run = value < 0 ? 0 : run + 1;
        count += value >= 0;
        sum += value < 0 ? 0xFF : (unsigned)value;
        assert_int_equal(osdf_image_get(image, model->origin + i), value);
        uint8_t bytes[20];
        size_t got = osdf_image_get_bytes(image, model->origin + i, bytes, sizeof bytes);
        assert_int_equal(got, OSDF_MIN(run, sizeof bytes));
        assert_true(!got || bytes[got - 1] == model->values[i + got - 1]);
    }
    assert_int_equal(image->count, count);
    assert_int_equal(
        osdf_image_checksum(image, (struct osdf_range){model->origin, model->origin + WINDOW - 1}),
        sum % 0x10000);
}

static void holds_what_was_put_also_after_a_move(void **state)
{
    (void)state;
    static struct model model;
    for (uint32_t round = 1; round <= ROUNDS; round++) {
        uint32_t seed = round * 2654435761U;
        struct osdf_image image = {0};
        memset(model.values, -1, sizeof model.values);
        model.origin = next_random(&seed) / 2;
        put_random_runs(&image, &model, &seed);
        uint32_t distance =
            round == 1 ? UINT32_MAX - WINDOW + 1 - model.origin : next_random(&seed) / 4;
        assert_true(osdf_image_move(&image, distance, osdf_at(NULL, NULL)));
        model.origin += distance;
        put_random_runs(&image, &model, &seed);
        compare(&image, &model);
        osdf_image_free(&image);
    }
}

static void the_span_ends_at_16_mib(void **state)
{
    (void)state;
    struct osdf_place at = osdf_at(NULL, NULL);
    struct osdf_image image = {0};
    assert_true(osdf_image_put(&image, 5, 1, &at));
    assert_true(osdf_image_put(&image, 0x1000004, 2, &at));
    assert_false(osdf_image_put(&image, 0x1000005, 3, &at));
    assert_false(osdf_image_put(&image, 4, 3, &at));
    assert_int_equal(osdf_image_get(&image, 5), 1);
    assert_int_equal(image.count, 2);
    osdf_image_free(&image);
}

static void nothing_wraps_past_the_last_address(void **state)
{
    (void)state;
    struct osdf_place at = osdf_at(NULL, NULL);
    struct osdf_image image = {0};
    assert_false(osdf_image_put_bytes(&image, UINT32_MAX, (const uint8_t *)"AB", 2, &at));
    assert_true(osdf_image_put_bytes(&image, UINT32_MAX - 1, (const uint8_t *)"AB", 2, &at));
    assert_false(osdf_image_move(&image, 1, at));
    assert_int_equal(osdf_image_get(&image, UINT32_MAX), 'B');
    osdf_image_free(&image);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(holds_what_was_put_also_after_a_move),
        cmocka_unit_test(the_span_ends_at_16_mib),
        cmocka_unit_test(nothing_wraps_past_the_last_address),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
