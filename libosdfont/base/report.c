#include "base/report.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"

struct entry {
    osdfont_finding finding;
    char strings[];
};

struct input {
    dev_t device;
    ino_t inode;
    char path[];
};

struct list {
    void **items;
    size_t count, capacity;
};

struct osdfont_report {
    const osdfont_report *parent;
    osdfont_report *input_keeper;
    struct list entries, inputs;
    bool lacked_memory;
};

/* A constant, since there may be no memory to say it in. */
static const osdfont_finding NO_MEMORY = {
    OSDFONT_ERROR, "memory", "", 0, "", -1, "out of memory; close other programs and try again"};

/* Takes `item`, also when it fails. */
static bool list_add(struct list *list, void *item)
{
    if (item && list->count == list->capacity) {
        size_t capacity = list->capacity * 2 + 8;
        void **items = realloc(list->items, capacity * sizeof *items);
        if (!items) {
            free(item);
            return false;
        }
        list->items = items;
        list->capacity = capacity;
    }
    if (item)
        list->items[list->count++] = item;
    return item != NULL;
}

static void list_free(struct list *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i]);
    free(list->items);
}

osdfont_report *osdfont_report_new(const osdfont_report *parent)
{
    osdfont_report *report = calloc(1, sizeof *report);
    if (report) {
        report->parent = parent;
        report->input_keeper = report;
    }
    return report;
}

osdfont_report *osdf_report_aside(osdfont_report *owner)
{
    osdfont_report *report = osdfont_report_new(owner);
    if (!report)
        osdf_report_no_memory(owner);
    else if (owner)
        report->input_keeper = owner->input_keeper;
    return report;
}

void osdfont_report_free(osdfont_report *report)
{
    if (!report)
        return;
    list_free(&report->entries);
    list_free(&report->inputs);
    free(report);
}

const osdfont_finding *osdfont_report_finding(const osdfont_report *report, size_t index)
{
    if (index < report->entries.count)
        return report->entries.items[index];
    return report->lacked_memory && index == report->entries.count ? &NO_MEMORY : NULL;
}

const char *osdfont_report_input(const osdfont_report *report, size_t index)
{
    for (size_t i = 0; i < report->inputs.count; i++) {
        const struct input *input = report->inputs.items[i];
        if (strcmp(input->path, "-") != 0 && index-- == 0)
            return input->path;
    }
    return NULL;
}

struct osdf_place osdf_at(osdfont_report *report, const char *file)
{
    return (struct osdf_place){.report = report, .rule = "input", .file = file, .address = -1};
}

struct osdf_place osdf_at_key(struct osdf_place at, const char *key)
{
    size_t used = strlen(at.where);
    snprintf(at.where + used, sizeof at.where - used, "%s%s", used ? "." : "", key);
    return at;
}

struct osdf_place osdf_at_index(struct osdf_place at, size_t index)
{
    size_t used = strlen(at.where);
    snprintf(at.where + used, sizeof at.where - used, "[%zu]", index);
    return at;
}

struct osdf_place osdf_at_pixel(struct osdf_place at, int x, int y)
{
    snprintf(at.where, sizeof at.where, "pixel %d,%d", x, y);
    return at;
}

struct osdf_place osdf_at_rule(struct osdf_place at, const char *rule, int64_t address)
{
    at.rule = rule;
    at.address = address;
    return at;
}

static void add_finding(osdfont_report *report, const osdfont_finding *finding)
{
    const char *texts[] = {finding->file, finding->where, finding->message};
    size_t offsets[OSDF_COUNT(texts)];
    struct osdf_buffer strings = {0};
    for (size_t i = 0; i < OSDF_COUNT(texts); i++) {
        offsets[i] = strings.size;
        osdf_put_printable(&strings, texts[i]);
        osdf_putc(&strings, '\0');
    }
    struct entry *entry = strings.failed ? NULL : malloc(sizeof *entry + strings.size);
    if (entry) {
        memcpy(entry->strings, strings.data, strings.size);
        entry->finding = *finding;
        entry->finding.file = entry->strings + offsets[0];
        entry->finding.where = entry->strings + offsets[1];
        entry->finding.message = entry->strings + offsets[2];
    }
    if (!list_add(&report->entries, entry))
        report->lacked_memory = true;
    osdf_buffer_free(&strings);
}

void osdf_vreport(struct osdf_place at, osdfont_severity severity, const char *format, va_list args)
{
    if (!at.report)
        return;
    struct osdf_buffer message = {0};
    osdf_vprintf(&message, format, args);
    if (message.failed)
        at.report->lacked_memory = true;
    else
        add_finding(at.report,
                    &(osdfont_finding){severity, at.rule, at.file ? at.file : "", at.line, at.where,
                                       at.address, osdf_buffer_text(&message)});
    osdf_buffer_free(&message);
}

void osdf_report(struct osdf_place at, osdfont_severity severity, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    osdf_vreport(at, severity, format, args);
    va_end(args);
}

void osdf_report_no_memory(osdfont_report *report)
{
    if (report)
        report->lacked_memory = true;
}

bool osdf_report_lacked_memory(const osdfont_report *report)
{
    return report->lacked_memory;
}

size_t osdf_report_count(const osdfont_report *report, osdfont_severity severity)
{
    size_t count = 0;
    const osdfont_finding *finding;
    for (size_t i = 0; (finding = osdfont_report_finding(report, i)); i++)
        count += finding->severity == severity;
    return count;
}

void *osdf_allocate(size_t count, size_t size, osdfont_report *report)
{
    void *memory = calloc(OSDF_MAX(count, 1), size);
    if (!memory)
        osdf_report_no_memory(report);
    return memory;
}

void osdf_report_append(osdfont_report *to, const osdfont_report *from)
{
    if (!to)
        return;
    for (size_t i = 0; i < from->entries.count; i++)
        add_finding(to, from->entries.items[i]);
    to->lacked_memory |= from->lacked_memory;
}

bool osdf_report_add_input(osdfont_report *report, const char *path, const struct stat *status)
{
    if (!report || osdf_report_find_input(report, status))
        return true;
    size_t size = strlen(path) + 1;
    struct input *input = malloc(sizeof *input + size);
    if (input) {
        input->device = status->st_dev;
        input->inode = status->st_ino;
        memcpy(input->path, path, size);
    }
    return list_add(&report->input_keeper->inputs, input) || osdf_no_memory(report);
}

const char *osdf_report_find_input(const osdfont_report *report, const struct stat *status)
{
    for (; report; report = report->parent) {
        for (size_t i = 0; i < report->inputs.count; i++) {
            const struct input *input = report->inputs.items[i];
            if (input->device == status->st_dev && input->inode == status->st_ino)
                return input->path;
        }
    }
    return NULL;
}

const char *osdf_severity_name(osdfont_severity severity)
{
    static const char *const NAMES[] = {"note", "warning", "error"};
    return NAMES[severity];
}
