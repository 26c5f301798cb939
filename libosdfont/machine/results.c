/* The end of a run: what its last state tells, and the files that it gives. */
#include <inttypes.h>

#include "base/json.h"
#include "image/write.h"
#include "machine/machine.h"

/* Firmware waits up to a frame for VSYNC or the field flag, so only a longer wait is told. A loop
 * that reads its register less often than once in so many cycles is doing other work too. */
enum { LONG_WAIT_FIELDS = 2, LONGEST_SPIN_CYCLES = 64 };

static double fields_since(const osdfont_machine *machine, uint64_t ticks)
{
    return (double)(osdf_now(machine) - ticks) / osdf_field_ticks(machine);
}

static bool is_stuck(const osdfont_machine *machine, const struct osdf_poll *poll)
{
    return fields_since(machine, poll->first) > LONG_WAIT_FIELDS &&
           fields_since(machine, poll->last) <= 1 &&
           (poll->last - poll->first) / poll->reads / machine->ticks_per_cycle <=
               LONGEST_SPIN_CYCLES;
}

/* To wait for a key, a slow timer, a caption or a signal is no fault. Returns what the user can do
 * about such a wait, or NULL for any other. */
static const char *advice_on_input(const osdfont_machine *machine, unsigned address)
{
    enum osdf_role role = machine->registers[address].role;
    if (role == OSDF_PORT || role == OSDF_INPUT_PORT)
        return "it is a port, and --poke sets its pins";
    if (role == OSDF_REQUESTS)
        return "it holds interrupt requests, so check their source";
    if (role == OSDF_SYNC_COUNTER)
        return "it is the sync counter, which always has a perfect signal here";
    if (role == OSDF_COMPARATOR || role == OSDF_CONVERTER || role == OSDF_PULSE_TIMER)
        return "its input is not modelled, so it never changes";
    if (address == machine->model->slicer.latched.address)
        return "it belongs to the data slicer, which --captions feeds";
    return NULL;
}

static void report_spin(osdfont_machine *machine, const struct osdf_spin *spin)
{
    const struct osdf_poll *end = spin->polls + spin->count;
    bool may_end = false;
    for (const struct osdf_poll *poll = spin->polls; poll < end; poll++)
        may_end |= is_stuck(machine, poll) && advice_on_input(machine, poll->address);
    for (const struct osdf_poll *poll = spin->polls; poll < end; poll++) {
        if (!is_stuck(machine, poll))
            continue;
        const char *advice = advice_on_input(machine, poll->address);
        machine->cpu.instruction = poll->pc;
        osdf_event(machine, osdf_at_rule(OSDF_IN_RUN, OSDF_RULE_SPIN, poll->address),
                   may_end ? OSDFONT_NOTE : OSDFONT_WARNING, poll->address,
                   "the firmware has been polling the register at 0x%04X for %.0f fields; %s",
                   poll->address, fields_since(machine, poll->first),
                   advice ? advice : "check what should change it");
    }
}

static void report_sleep(osdfont_machine *machine)
{
    double fields = fields_since(machine, machine->wait_start);
    if (machine->activity != OSDF_WAITING || fields <= LONG_WAIT_FIELDS)
        return;
    bool can_wake = false;
    for (enum osdf_interrupt source = 0; source < OSDF_INTERRUPTS; source++)
        can_wake |= (osdf_enabled_interrupts(machine) & osdf_interrupt_sources[source].bit) &&
                    osdf_ends_wait(machine, source) && !osdf_timer_is_still(machine, source);
    can_wake &= !(machine->cpu.registers.status & OSDF_FLAG_I);
    osdf_event(machine, osdf_at_rule(OSDF_IN_RUN, OSDF_RULE_ASLEEP, -1),
               can_wake ? OSDFONT_NOTE : OSDFONT_WARNING, 0,
               "the CPU has been asleep after WIT for %.0f fields%s", fields,
               can_wake
                   ? ""
                   : ", and nothing can wake it; clear the I flag, and enable an INT or serial "
                     "interrupt, or that of a timer on XIN/16 or XCIN");
}

/* The sign of a forgotten CLI. Firmware that polls its requests on purpose need not enable them. */
static void report_unserved(osdfont_machine *machine)
{
    enum osdf_interrupt first = OSDF_INTERRUPTS;
    for (enum osdf_interrupt source = 0; source < OSDF_INTERRUPTS; source++) {
        if (machine->interrupts.counts[source])
            return;
        if (source < first && osdf_is_requested(machine, source))
            first = source;
    }
    if (first < OSDF_INTERRUPTS && machine->field > LONG_WAIT_FIELDS &&
        (machine->cpu.registers.status & OSDF_FLAG_I))
        osdf_event(machine, osdf_at_rule(OSDF_IN_RUN, OSDF_RULE_INTERRUPT_LOST, -1), OSDFONT_NOTE,
                   0,
                   "the %s interrupt is enabled but was never taken, because the I flag is set; "
                   "clear it with CLI",
                   osdf_interrupt_sources[first].name);
}

static void note_idle_inputs(const osdfont_machine *machine, struct osdf_place at)
{
    if (machine->next_poke < machine->poke_count)
        osdf_note(osdf_at_rule(at, OSDF_RULE_UNUSED_POKE, -1),
                  "the --poke for field %u was not made, because the run ended first; fields count "
                  "from 0",
                  machine->pokes[machine->next_poke].field);
    if (machine->has_captions && !machine->has_sliced)
        osdf_note(osdf_at_rule(at, OSDF_RULE_SLICER_OFF, -1),
                  "no caption was received, because the data slicer was off or locked to HSYNC");
}

osdfont_result osdfont_machine_finish(osdfont_machine *machine, osdfont_report *report)
{
    if (!machine)
        return OSDFONT_FAILED;
    if (!machine->is_finished) {
        if (machine->activity == OSDF_RUNNING) {
            report_unserved(machine);
            for (size_t i = 0; i < OSDF_COUNT(machine->spins); i++)
                report_spin(machine, &machine->spins[i]);
        }
        report_sleep(machine);
        if (machine->activity == OSDF_STOPPED)
            osdf_event(machine, osdf_at_rule(OSDF_IN_RUN, OSDF_RULE_STOPPED, -1), OSDFONT_NOTE, 0,
                       "STP ends the run");
        osdf_leave_interrupts(machine, true);
    }
    machine->is_finished = true;
    struct osdf_place at = osdf_at(report, machine->name.data);
    osdfont_result result = OSDFONT_OK;
    for (const struct osdf_event *event = machine->events;
         event < machine->events + machine->event_count; event++) {
        struct osdf_buffer message = {0};
        osdf_put_event(&message, event);
        osdf_report(osdf_at_rule(at, event->rule, event->address), event->severity, "%s",
                    osdf_buffer_text(&message));
        if (message.failed)
            osdf_report_no_memory(report);
        if (event->severity == OSDFONT_ERROR)
            result = OSDFONT_MISMATCH;
        osdf_buffer_free(&message);
    }
    note_idle_inputs(machine, at);
    const char *reason = osdf_why_recording_is_blank(machine->renderer, osdf_last_field(machine));
    if (reason)
        osdf_note(osdf_at_rule(at, OSDF_RULE_NOTHING_VISIBLE, -1),
                  "the last field is blank, because %s", reason);
    return report && osdf_report_lacked_memory(report) ? OSDFONT_FAILED : result;
}

static void put_summary(const osdfont_machine *machine, struct osdf_buffer *out)
{
    const struct osdf_interrupts *interrupts = &machine->interrupts;
    osdf_printf(out, "%s ran for %lu field%s and %" PRIu64 " cycles.\n", machine->part->name,
                machine->field, machine->field == 1 ? "" : "s", machine->cpu.cycles);
    const char *heading = "Interrupt       Count  Longest, in cycles\n";
    for (int source = 0; source < OSDF_INTERRUPTS; source++) {
        if (!interrupts->counts[source])
            continue;
        osdf_printf(out, "%s%-10s %10" PRIu64 "  %7" PRIu64 "\n", heading,
                    osdf_interrupt_sources[source].name, interrupts->counts[source],
                    interrupts->longest[source]);
        heading = "";
    }
}

/* Adds the time, place and count, if the finding is one of the run's. */
static void put_event_json(const osdfont_machine *machine, const osdfont_finding *finding,
                           struct osdf_json *json)
{
    struct osdf_buffer message = {0};
    for (const struct osdf_event *event = machine->events;
         event < machine->events + machine->event_count; event++) {
        message.size = 0;
        osdf_put_event(&message, event);
        if (strcmp(osdf_buffer_text(&message), finding->message) != 0)
            continue;
        osdf_json_number(json, "field", (int64_t)event->field);
        osdf_json_number(json, "line", event->line);
        osdf_json_number(json, "pc", event->pc);
        osdf_json_number(json, "count", (int64_t)event->count);
        break;
    }
    json->out->failed |= message.failed;
    osdf_buffer_free(&message);
}

static void put_json(const osdfont_machine *machine, const osdfont_report *report,
                     struct osdf_buffer *out)
{
    struct osdf_json json = {.out = out};
    osdf_json_open(&json, NULL, '{');
    osdf_json_string(&json, "chip", machine->part->name);
    osdf_json_number(&json, "fields", (int64_t)machine->field);
    osdf_json_number(&json, "cycles", (int64_t)machine->cpu.cycles);
    osdf_json_open(&json, "interrupts", '{');
    for (int source = 0; source < OSDF_INTERRUPTS; source++) {
        osdf_json_open(&json, osdf_interrupt_sources[source].name, '{');
        osdf_json_number(&json, "count", (int64_t)machine->interrupts.counts[source]);
        osdf_json_number(&json, "longest_cycles", (int64_t)machine->interrupts.longest[source]);
        osdf_json_close(&json, '}');
    }
    osdf_json_close(&json, '}');
    osdf_json_open(&json, "findings", '[');
    const osdfont_finding *finding;
    for (size_t i = 0; (finding = osdfont_report_finding(report, i)); i++) {
        osdf_json_open_finding(&json, finding);
        osdf_json_string(&json, "file", finding->file);
        put_event_json(machine, finding, &json);
        osdf_json_close(&json, '}');
    }
    osdf_json_close(&json, ']');
    struct osdf_assumptions assumptions = osdf_assumptions_on(machine->part, OSDF_ON_RUNNING);
    osdf_json_assumptions(&json, &assumptions);
    osdf_json_close(&json, '}');
}

static osdfont_file *export_dump(osdfont_machine *machine, const char *name, osdfont_report *report)
{
    struct osdf_place at = osdf_at(report, name);
    struct osdf_image image = {0};
    struct osdf_options options;
    osdfont_file *file = NULL;
    if (osdf_options_from_flags(&options, NULL, OSDF_WRITE_OPTIONS, report) &&
        osdf_image_put_bytes(&image, 0, osdfont_machine_memory(machine), OSDFONT_MEMORY_SIZE, &at))
        file = osdf_image_write(
            &image, (struct osdf_write_style){.kind = OSDF_RAM_IMAGE, .symbol = "osd_ram"}, name,
            &options);
    osdf_options_free(&options);
    osdf_image_free(&image);
    return file;
}

static osdfont_file *export_picture(osdfont_machine *machine, const char *name,
                                    osdfont_report *report)
{
    machine->picture = NULL;
    if (!machine->settings.animate)
        return osdf_recording_png(machine->renderer, osdf_last_field(machine), name, report);
    if (!machine->animation.first.rgba && osdfont_machine_picture(machine))
        osdf_animate_picture(machine->renderer, &machine->animation);
    return osdf_animation_finish(&machine->animation, name, report);
}

osdfont_file *osdfont_machine_export(osdfont_machine *machine, osdfont_machine_output output,
                                     const char *name, osdfont_report *report)
{
    if (!machine)
        return NULL;
    if (output == OSDFONT_MACHINE_PICTURE)
        return export_picture(machine, name, report);
    if (output == OSDFONT_MACHINE_DUMP)
        return export_dump(machine, name, report);
    if (output == OSDFONT_MACHINE_TRACE && !machine->has_trace) {
        osdf_report(osdf_at(report, name), OSDFONT_ERROR,
                    "the run has no trace; make the machine with the option trace");
        return NULL;
    }
    if (output == OSDFONT_MACHINE_TRACE)
        return osdf_file_from_spool(name, &machine->trace, report);
    struct osdf_buffer out = {0};
    if (output == OSDFONT_MACHINE_JSON)
        put_json(machine, report, &out);
    else
        put_summary(machine, &out);
    return osdf_file_from_buffer(name, &out, report);
}
