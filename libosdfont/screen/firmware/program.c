/* A schedule as a program of bytes, for a loader such as that of examples/loader.c. */
#include <stdio.h>

#include "image/asm_source.h"
#include "image/c_source.h"
#include "screen/firmware/formats.h"
#include "screen/firmware/remarks.h"

enum { END = 0x00, LONGEST_RUN = 0x7F, SET_BITS = 0x80, WRITE_PORT = 0x81, STOP = 0xFF };
enum { RUN_HEADER = 3, BYTES_PER_LINE = 16 };

static const char FORMAT[] =
    "Written by osdfont: a screen, as a program of bytes. Its parts are the setup, the two\n"
    "parts of the field, and one for each OSD interrupt of a field. In hex:\n"
    "  01-7F LOW HIGH BYTE...    copy so many bytes to an address\n"
    "  80 LOW HIGH MASK VALUE    set those bits of an address, and keep the others\n"
    "  81 PORT COUNT VALUE...    write each value to a port\n"
    "  FF                        the end of a part\n"
    "  00                        the end of the program: later interrupts have no work";

struct language {
    void (*comment)(const struct osdf_firmware *firmware, const char *text);
    void (*bytes)(const struct osdf_firmware *firmware, const uint8_t *bytes, size_t count);
};

/* Whether `write` can share a record with the one before it. */
static bool continues(const struct osdf_firmware *firmware, const struct osdf_write *write)
{
    const struct osdf_write *before = write - 1;
    if (write->why != before->why)
        return false;
    if (firmware->has_ports)
        return write->address == before->address;
    return write->mask == UINT8_MAX && before->mask == UINT8_MAX &&
           write->address == before->address + 1;
}

/* Puts as many of the `count` writes as one record holds, and returns how many. */
static size_t put_record(const struct osdf_firmware *firmware, const struct language *language,
                         const struct osdf_write *writes, size_t count)
{
    uint8_t low = (uint8_t)writes->address, high = (uint8_t)(writes->address >> 8);
    if (!firmware->has_ports && writes->mask != UINT8_MAX) {
        const uint8_t record[] = {SET_BITS, low, high, writes->mask, writes->value};
        language->bytes(firmware, record, sizeof record);
        return 1;
    }
    uint8_t record[RUN_HEADER + LONGEST_RUN], length = 0;
    do
        record[RUN_HEADER + length] = writes[length].value;
    while (++length < OSDF_MIN(count, LONGEST_RUN) && continues(firmware, &writes[length]));
    record[0] = firmware->has_ports ? WRITE_PORT : length;
    record[1] = low;
    record[2] = firmware->has_ports ? length : high;
    language->bytes(firmware, record, RUN_HEADER + (size_t)length);
    return length;
}

static void put_writes(const struct osdf_firmware *firmware, const struct language *language,
                       const struct osdf_writes *writes)
{
    const char *why = NULL;
    for (size_t i = 0, count = osdf_write_count(writes); i < count;) {
        const struct osdf_write *write = osdf_write_at(writes, i);
        if (write->why && write->why != why)
            language->comment(firmware, write->why);
        why = write->why;
        i += put_record(firmware, language, write, count - i);
    }
}

static void put_byte(const struct osdf_firmware *firmware, const struct language *language,
                     uint8_t byte)
{
    language->bytes(firmware, &byte, 1);
}

static void put_program(const struct osdf_firmware *firmware, const struct language *language)
{
    const struct osdf_schedule *schedule = firmware->schedule;
    for (size_t i = 0; i < OSDF_STAGES; i++) {
        language->comment(firmware, osdf_stage_titles[i]);
        put_writes(firmware, language, &schedule->stages[i]);
        put_byte(firmware, language, STOP);
    }
    const struct osdf_update *update = schedule->updates, *end = update + schedule->update_count;
    for (int interrupt = 1; update < end; interrupt++) {
        struct osdf_remark title;
        snprintf(title.text, sizeof title.text, "Interrupt %d", interrupt);
        language->comment(firmware, title.text);
        for (; update < end && update->interrupt <= interrupt; update++) {
            language->comment(firmware, osdf_update_remark(schedule, update).text);
            put_writes(firmware, language, &update->writes);
        }
        put_byte(firmware, language, STOP);
    }
    put_byte(firmware, language, END);
}

/* The caller frees it. */
static struct osdf_buffer opening_comment(const struct osdf_firmware *firmware)
{
    struct osdf_buffer text = {0};
    osdf_puts(&text, FORMAT);
    osdf_put_duties(firmware->schedule, &text);
    firmware->out->failed |= text.failed;
    return text;
}

static void c_comment(const struct osdf_firmware *firmware, const char *text)
{
    osdf_printf(firmware->out, "    /* %s */%s", text, firmware->eol);
}

static void c_bytes(const struct osdf_firmware *firmware, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        bool starts_line = i % BYTES_PER_LINE == 0;
        bool ends_line = (i + 1) % BYTES_PER_LINE == 0 || i + 1 == count;
        osdf_printf(firmware->out, "%s0x%02X,%s", starts_line ? "    " : " ", bytes[i],
                    ends_line ? firmware->eol : "");
    }
}

void osdf_firmware_as_c(const struct osdf_firmware *firmware)
{
    struct osdf_buffer opening = opening_comment(firmware);
    osdf_c_comment(osdf_buffer_text(&opening), firmware->eol, firmware->out);
    osdf_buffer_free(&opening);
    osdf_printf(firmware->out, "const unsigned char %s[] = {%s", firmware->symbol, firmware->eol);
    put_program(firmware, &(struct language){.comment = c_comment, .bytes = c_bytes});
    osdf_printf(firmware->out, "};%s", firmware->eol);
}

static struct osdf_asm asm_of(const struct osdf_firmware *firmware)
{
    return (struct osdf_asm){.out = firmware->out, .eol = firmware->eol};
}

static void asm_comment(const struct osdf_firmware *firmware, const char *text)
{
    osdf_asm_comment(asm_of(firmware), "%s", text);
}

static void asm_bytes(const struct osdf_firmware *firmware, const uint8_t *bytes, size_t count)
{
    osdf_asm_bytes(asm_of(firmware), bytes, count);
}

void osdf_firmware_as_asm(const struct osdf_firmware *firmware)
{
    struct osdf_buffer opening = opening_comment(firmware);
    asm_comment(firmware, osdf_buffer_text(&opening));
    osdf_buffer_free(&opening);
    osdf_asm_label(asm_of(firmware), "%s", firmware->symbol);
    put_program(firmware, &(struct language){.comment = asm_comment, .bytes = asm_bytes});
}
