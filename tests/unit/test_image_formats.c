/* Properties of the readers and writers, on seeded random images. */
#include <string.h>

#include "image/read.h"
#include "image/write.h"
#include "support.h"

enum { ROUNDS = 200 };

static const char *const TEXT_NAMES[] = {"a.hex", "a.s19", "a.s37", "a.txt"};

/* A few runs on both sides of a 64 KiB boundary, of any size of address. */
static struct osdf_image random_image(uint32_t *seed, uint32_t longest_run)
{
    static const uint32_t BOUNDARIES[] = {0x200, 0x10000, 0x1000000, 0xFFFF0000};
    struct osdf_image image = {0};
    struct osdf_place at = osdf_at(NULL, NULL);
    uint32_t address = BOUNDARIES[next_random(seed) % 4];
    address -= next_random(seed) % (2 * longest_run);
    for (int run = 0; run < 3; run++, address += next_random(seed) % 40)
        for (uint32_t left = next_random(seed) % longest_run + 1; left; left--)
            REQUIRE(osdf_image_put(&image, address++, (uint8_t)next_random(seed), &at));
    return image;
}

static osdfont_file *written(const struct osdf_image *image, const char *name, bool crlf)
{
    const char *flags[] = {crlf ? "eol=crlf" : "eol=lf", NULL};
    struct osdf_options options;
    REQUIRE(osdf_options_from_flags(&options, flags, NULL, NULL));
    osdfont_file *file = osdf_image_write(
        image, (struct osdf_write_style){.kind = OSDF_ROM_IMAGE, .symbol = "rom"}, name, &options);
    osdf_options_free(&options);
    REQUIRE(file);
    return file;
}

enum outcome { SAME, REPORTED, MISREAD };

static enum outcome read_back(const char *name, const void *data, size_t size,
                              const struct osdf_image *original)
{
    osdfont_report *report = osdfont_report_new(NULL);
    osdfont_file *file = osdfont_file_new(name, data, size, report);
    struct osdf_loaded loaded;
    bool is_read = osdf_image_read(file, OSDFONT_WARNING, &loaded, report);
    bool same = is_read && loaded.image.count == original->count;
    for (uint32_t address = original->first; same && address <= original->last; address++)
        same = osdf_image_get(&loaded.image, address) == osdf_image_get(original, address);
    bool is_reported = osdfont_report_finding(report, 0) != NULL;
    osdf_image_free(&loaded.image);
    osdfont_file_free(file);
    osdfont_report_free(report);
    if (is_reported)
        return REPORTED;
    return same ? SAME : MISREAD;
}

static void what_is_written_reads_back_under_any_name(void **state)
{
    (void)state;
    uint32_t seed = 1;
    for (size_t round = 0; round < ROUNDS; round++) {
        struct osdf_image image = random_image(&seed, round % 2 ? 200 : 4);
        for (size_t i = 0; i < OSDF_COUNT(TEXT_NAMES); i++) {
            osdfont_file *file = written(&image, TEXT_NAMES[i], round % 3 == 0);
            assert_int_equal(read_back("-", file->data, file->size, &image), SAME);
            assert_int_equal(read_back("a.bin", file->data, file->size, &image), SAME);
            osdfont_file_free(file);
        }
        osdf_image_free(&image);
    }
}

static void the_first_address_past_16_bits_widens_s_records(void **state)
{
    (void)state;
    struct osdf_place at = osdf_at(NULL, NULL);
    for (uint32_t address = 0xFFFF; address <= 0x10000; address++) {
        struct osdf_image image = {0};
        REQUIRE(osdf_image_put(&image, address, 0, &at));
        osdfont_file *file = written(&image, "a.s19", false);
        assert_non_null(strstr((char *)file->data, address > 0xFFFF ? "\nS2" : "\nS1"));
        osdfont_file_free(file);
        osdf_image_free(&image);
    }
}

/* Calls `damage` on small files of Intel HEX and S-records. */
static void for_record_files(void (*damage)(osdfont_file *file, const struct osdf_image *image))
{
    uint32_t seed = 2;
    for (size_t round = 0; round < ROUNDS / 4; round++) {
        struct osdf_image image = random_image(&seed, 30);
        osdfont_file *file = written(&image, TEXT_NAMES[round % 2], round % 3 == 0);
        damage(file, &image);
        osdfont_file_free(file);
        osdf_image_free(&image);
    }
}

static void flip_each_bit(osdfont_file *file, const struct osdf_image *image)
{
    for (size_t i = 0; i < file->size; i++) {
        for (unsigned bit = 1; bit <= 0x80; bit *= 2) {
            file->data[i] ^= (uint8_t)bit;
            /* No reader can tell S1, S2 and S3 apart: the checksum leaves out the type. */
            bool is_data_type =
                i && file->data[i - 1] == 'S' && file->data[i] >= '1' && file->data[i] <= '3';
            if (!is_data_type && read_back("a.bin", file->data, file->size, image) == MISREAD)
                fail_msg("misread, with bit %02X of byte %zu flipped:\n%s", bit, i, file->data);
            file->data[i] ^= (uint8_t)bit;
        }
    }
}

static void no_flipped_bit_of_a_record_file_is_misread(void **state)
{
    (void)state;
    for_record_files(flip_each_bit);
}

static void cut_at_each_byte(osdfont_file *file, const struct osdf_image *image)
{
    for (size_t size = 0; size < file->size; size++)
        if (read_back(file->name, file->data, size, image) == MISREAD)
            fail_msg("misread, cut at %zu:\n%s", size, file->data);
}

static void no_truncated_record_file_is_misread(void **state)
{
    (void)state;
    for_record_files(cut_at_each_byte);
}

static void lose_a_sector(osdfont_file *file, const struct osdf_image *image)
{
    enum { SECTOR = 32 };
    static const uint8_t BLANKS[] = {0x00, 0xFF, 0x1A};
    for (size_t i = 0; i + SECTOR <= file->size; i++) {
        uint8_t kept[SECTOR];
        memcpy(kept, file->data + i, SECTOR);
        for (size_t blank = 0; blank < OSDF_COUNT(BLANKS); blank++) {
            memset(file->data + i, BLANKS[blank], SECTOR);
            if (read_back("-", file->data, file->size, image) == MISREAD)
                fail_msg("misread, with %02X from %zu:\n%s", BLANKS[blank], i, file->data);
        }
        memcpy(file->data + i, kept, SECTOR);
    }
}

static void no_record_file_with_a_lost_sector_is_misread(void **state)
{
    (void)state;
    for_record_files(lose_a_sector);
}

static bool is_raw_ram(const char *name, const uint8_t *bytes, size_t size)
{
    osdfont_file *file = osdfont_file_new(name, bytes, size, NULL);
    struct osdf_loaded loaded;
    bool is_same = osdf_image_read_ram(file, &loaded, NULL) && loaded.image.count == size;
    for (uint32_t i = 0; is_same && i < size; i++)
        is_same = osdf_image_get(&loaded.image, i) == bytes[i];
    osdf_image_free(&loaded.image);
    osdfont_file_free(file);
    return is_same;
}

/* As OSD RAM is: text with some colour bytes, here made of what records and dumps start with. */
static void printable_binaries_stay_binaries(void **state)
{
    (void)state;
    static const char *const STARTS[] = {":12345678", "S1130000 ", "@800\n", "100 20 ", "{\"A\":"};
    static const char LETTERS[] = "VOLUME 0123456789ABCDEF:S@   \n\a\1";
    uint32_t seed = 3;
    for (size_t round = 0; round < 10 * (size_t)ROUNDS; round++) {
        uint8_t bytes[128];
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = (uint8_t)LETTERS[next_random(&seed) % (sizeof LETTERS - 1 - round % 4)];
        const char *start = STARTS[round % OSDF_COUNT(STARTS)];
        for (size_t i = 0; start[i]; i++)
            bytes[i] = (uint8_t)start[i];
        if (!is_raw_ram("ram.bin", bytes, sizeof bytes) ||
            !is_raw_ram("ram@0", bytes, sizeof bytes))
            fail_msg("not read as a binary:\n%.128s", bytes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_written_reads_back_under_any_name),
        cmocka_unit_test(the_first_address_past_16_bits_widens_s_records),
        cmocka_unit_test(no_flipped_bit_of_a_record_file_is_misread),
        cmocka_unit_test(no_truncated_record_file_is_misread),
        cmocka_unit_test(no_record_file_with_a_lost_sector_is_misread),
        cmocka_unit_test(printable_binaries_stay_binaries),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
