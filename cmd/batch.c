#include "batch.h"

#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "diagnostics.h"

enum { MOST_THREADS = 256, LONGEST_PATH = 4096, FOLDER_MODE = 0777 };

/* The picture is named by the first `length` bytes of `name`. */
struct job {
    const char *path, *name;
    int length;
    bool clashes;
};

struct batch {
    const struct shared_inputs *shared;
    struct job *jobs;
    size_t count;
    bool shows_progress;
    pthread_mutex_t lock; /* guards the rest, and standard error */
    size_t started, finished, failed;
};

static int compare_names(const void *first, const void *second)
{
    const struct job *a = first, *b = second;
    int order = strncmp(a->name, b->name, (size_t)(a->length < b->length ? a->length : b->length));
    return order ? order : a->length - b->length;
}

static void mark_clashes(struct job *jobs, size_t count)
{
    qsort(jobs, count, sizeof *jobs, compare_names);
    for (size_t i = 0; i < count; i++)
        jobs[i].clashes = (i && !compare_names(&jobs[i - 1], &jobs[i])) ||
                          (i + 1 < count && !compare_names(&jobs[i], &jobs[i + 1]));
}

/* menu.hex gives menu.png; beside menu.bin, it gives menu.hex.png. */
static struct job *plan(struct cli *cli)
{
    struct job *jobs = cli_allocate(cli, cli->input_count, sizeof *jobs);
    for (size_t i = 0; i < cli->input_count; i++) {
        const char *path = cli->inputs[i], *slash = strrchr(path, '/');
        const char *name = slash ? slash + 1 : path, *end = strrchr(name, '.');
        jobs[i] = (struct job){path, name,
                               (int)(end && end > name ? (size_t)(end - name) : strcspn(name, "@")),
                               false};
    }
    mark_clashes(jobs, cli->input_count);
    for (size_t i = 0; i < cli->input_count; i++)
        if (jobs[i].clashes)
            jobs[i].length = (int)strlen(jobs[i].name);
    mark_clashes(jobs, cli->input_count);
    return jobs;
}

static bool render_job(struct preview *preview, const struct job *job, osdfont_report *report)
{
    const char *folder = preview->shared->cli->output;
    char name[2 * LONGEST_PATH];
    snprintf(name, sizeof name, "%.*s%s%.*s.png", LONGEST_PATH, folder,
             folder[strlen(folder) - 1] == '/' ? "" : "/", job->length, job->name);
    osdfont_file *input = osdfont_file_read(job->path, report);
    osdfont_file *picture = input && preview_load(preview, &input, 1, report)
                                ? preview_render(preview, name, report)
                                : NULL;
    bool ok = picture && osdfont_files_write(&picture, 1, report);
    osdfont_file_free(picture);
    osdfont_file_free(input);
    return ok;
}

static void finish(struct batch *batch, const struct job *job, const osdfont_report *report,
                   bool ok)
{
    pthread_mutex_lock(&batch->lock);
    if (batch->shows_progress)
        fputs("\r\033[K", stderr);
    if (job->clashes)
        print_error(job->path, "another input has this name, and so would its picture; rename one");
    else if (!report)
        print_error(job->path, "out of memory; close other programs and try again");
    else
        print_findings(report, 0, job->path, batch->shared->cli->quiet);
    batch->failed += !ok;
    if (++batch->finished < batch->count && batch->shows_progress)
        fprintf(stderr, "%zu/%zu", batch->finished, batch->count);
    fflush(stderr);
    pthread_mutex_unlock(&batch->lock);
}

static void *work(void *argument)
{
    struct batch *batch = argument;
    struct preview preview = {.shared = batch->shared};
    for (;;) {
        pthread_mutex_lock(&batch->lock);
        size_t index = batch->started++;
        pthread_mutex_unlock(&batch->lock);
        if (index >= batch->count)
            break;
        const struct job *job = &batch->jobs[index];
        osdfont_report *report = osdfont_report_new(batch->shared->cli->report);
        finish(batch, job, report, report && !job->clashes && render_job(&preview, job, report));
        osdfont_report_free(report);
    }
    preview_free(&preview);
    return NULL;
}

/* A mistake in the flags is told once, not for each input. */
static bool check_flags(struct cli *cli, const struct shared_inputs *shared)
{
    struct preview preview = {.shared = shared};
    osdfont_file *nothing = NULL;
    bool ok = !shared->font || (preview_load(&preview, &nothing, 0, cli->report) &&
                                preview_prepare(&preview, cli->report));
    preview_free(&preview);
    flush_findings(cli);
    return ok;
}

osdfont_result render_batch(struct cli *cli, const struct shared_inputs *shared)
{
    if (!check_flags(cli, shared))
        return OSDFONT_FAILED;
    if (mkdir(cli->output, FOLDER_MODE) != 0 && errno != EEXIST)
        return print_error(cli->output, "cannot make the folder: %s; choose another",
                           strerror(errno));
    struct batch batch = {.shared = shared,
                          .jobs = plan(cli),
                          .count = cli->input_count,
                          .shows_progress = isatty(STDERR_FILENO) && !cli->quiet,
                          .lock = PTHREAD_MUTEX_INITIALIZER};
    pthread_t threads[MOST_THREADS];
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
    size_t helpers = 0;
    while ((long)helpers + 1 < cores && helpers + 1 < batch.count && helpers < MOST_THREADS &&
           pthread_create(&threads[helpers], NULL, work, &batch) == 0)
        helpers++;
    work(&batch);
    while (helpers)
        pthread_join(threads[--helpers], NULL);
    if (batch.failed)
        return print_error("osdrender", "%zu of %zu inputs gave no picture; see above",
                           batch.failed, batch.count);
    return OSDFONT_OK;
}
