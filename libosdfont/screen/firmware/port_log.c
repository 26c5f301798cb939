/* A schedule as a log of port writes, which osdrender also reads. */
#include "screen/firmware/formats.h"
#include "screen/firmware/remarks.h"

static void put_writes(const struct osdf_firmware *firmware, const struct osdf_writes *writes)
{
    const char *why = NULL;
    for (size_t i = 0; i < osdf_write_count(writes); i++) {
        const struct osdf_write *write = osdf_write_at(writes, i);
        if (write->why && write->why != why)
            osdf_printf(firmware->out, "; %s%s", write->why, firmware->eol);
        why = write->why;
        osdf_printf(firmware->out, "%02X %X%s", write->address, write->value, firmware->eol);
    }
}

void osdf_firmware_as_port_log(const struct osdf_firmware *firmware)
{
    const struct osdf_schedule *schedule = firmware->schedule;
    const char *eol = firmware->eol, *duties = osdf_buffer_text(&schedule->duties);
    osdf_printf(firmware->out, "; Written by osdfont. Each line is a port and a value, in hex.%s",
                eol);
    for (struct osdf_remark duty; osdf_next_duty(&duties, &duty);)
        osdf_printf(firmware->out, "; The firmware must also %s%s", duty.text, eol);
    for (size_t i = 0; i < OSDF_STAGES; i++) {
        osdf_printf(firmware->out, "%s; %s%s", eol, osdf_stage_titles[i], eol);
        put_writes(firmware, &schedule->stages[i]);
    }
    for (size_t i = 0; i < schedule->update_count; i++) {
        const struct osdf_update *update = &schedule->updates[i];
        osdf_printf(firmware->out, "%s; Interrupt %d: %s%s", eol, update->interrupt,
                    osdf_update_remark(schedule, update).text, eol);
        put_writes(firmware, &update->writes);
    }
}
