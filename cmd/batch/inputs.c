/* Finding, before a batch writes anything, whether it would replace one of its own inputs. */
#define _GNU_SOURCE /* NOLINT: the C library's own switch, for memmem */

#include <string.h>

#include "../base_name.h"
#include "../diagnostics.h"
#include "batch.h"

static void claim(struct batch *batch, const char *path, const char *reader)
{
    struct old_file *old = find_old_file(&batch->plan, path);
    if (old)
        old->reader = reader;
}

/* JSON with a mistake is not followed to all its files, so the names in its text count. */
static void claim_files_named_in(struct batch *batch, const struct job *job, const char *path)
{
    osdfont_report *report = osdfont_report_new_chain(NULL);
    osdfont_file *file = report ? osdfont_file_read(path, report) : NULL;
    size_t size = 0;
    const char *text = file && osdfont_file_is_json(file) ? osdfont_file_data(file, &size) : NULL;
    for (size_t i = 0; size && i < batch->plan.old_file_count; i++) {
        struct old_file *old = &batch->plan.old_files[i];
        const char *name = base_name(old->path);
        const char *found = text;
        while ((found = memmem(found + 1, size - (size_t)(found + 1 - text), name, strlen(name))))
            if (found[-1] == '"' || found[-1] == '/')
                old->reader = job->path;
    }
    osdfont_file_free(file);
    osdfont_report_free(report);
}

/* Marks the old files that the job reads. Its mistakes are told when it is drawn. */
static void survey(struct batch *batch, struct job *job, struct preview *preview)
{
    osdfont_report *report = job->report;
    osdfont_file *input = osdfont_file_read(job->path, report);
    if (input && !osdfont_report_input(report, 0))
        job->input = input;
    bool is_broken =
        input && osdfont_file_is_json(input) && !preview_load(preview, &input, 1, report);
    pthread_mutex_lock(&batch->lock);
    const char *path;
    for (size_t i = 0; (path = osdfont_report_input(report, i)); i++) {
        claim(batch, path, job->path);
        if (is_broken)
            claim_files_named_in(batch, job, path);
    }
    pthread_mutex_unlock(&batch->lock);
    if (!job->input)
        osdfont_file_free(input);
}

static void claim_files_of_flags(const struct cli *cli, struct batch *batch)
{
    const char *path;
    for (size_t i = 0; (path = osdfont_report_input(cli->report, i)); i++)
        claim(batch, path, "every picture");
    path = preview_background(cli);
    if (path)
        claim(batch, path, "every picture");
}

bool spares_inputs(struct cli *cli, struct batch *batch)
{
    if (!batch->plan.old_file_count)
        return true;
    batch->step = survey;
    run_jobs(batch);
    for (size_t i = 0; i < batch->plan.job_count; i++)
        if (batch->plan.jobs[i].input)
            cli_keep(cli, batch->plan.jobs[i].input);
    claim_files_of_flags(cli, batch);
    bool ok = true;
    for (size_t i = 0; i < batch->plan.old_file_count; i++) {
        const struct old_file *old = &batch->plan.old_files[i];
        if (old->reader)
            print_error(old->path,
                        "this is also an input, of %s, which would be lost; nothing is written, so "
                        "choose another output",
                        old->reader);
        ok = ok && !old->reader;
    }
    return ok;
}
