#include "plan.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "../base_name.h"

/* The picture is named by the first `length` bytes of `name`. */
struct stem {
    const char *path, *name;
    int length;
    bool clashes;
    const char *language;
};

bool is_review(const struct cli *cli)
{
    return cli_output_ends_in(cli, ".html") || cli_output_ends_in(cli, ".htm");
}

static int compare_stems(const void *first, const void *second)
{
    const struct stem *a = first, *b = second;
    int order = strncmp(a->name, b->name, (size_t)(a->length < b->length ? a->length : b->length));
    return order ? order : a->length - b->length;
}

static void mark_clashes(struct stem *stems, size_t count)
{
    qsort(stems, count, sizeof *stems, compare_stems);
    for (size_t i = 0; i < count; i++)
        stems[i].clashes = (i && !compare_stems(&stems[i - 1], &stems[i])) ||
                           (i + 1 < count && !compare_stems(&stems[i], &stems[i + 1]));
}

/* menu.hex gives menu.png; beside menu.bin, it gives menu.hex.png. */
static struct stem *choose_stems(struct cli *cli)
{
    struct stem *stems = cli_allocate(cli, cli->input_count, sizeof *stems);
    for (size_t i = 0; i < cli->input_count; i++) {
        const char *path = cli->inputs[i];
        const char *name = base_name(path), *dot = strrchr(name, '.');
        size_t length = dot && dot > name ? (size_t)(dot - name) : strcspn(name, "@");
        stems[i] = (struct stem){.path = path, .name = name, .length = (int)length};
    }
    mark_clashes(stems, cli->input_count);
    for (size_t i = 0; i < cli->input_count; i++)
        if (stems[i].clashes)
            stems[i].length = (int)strlen(stems[i].name);
    return stems;
}

/* The languages of screen JSON, each on a line. Its mistakes are told when it is drawn. */
static char *languages_of(struct cli *cli, const char *path)
{
    const char *extension = strrchr(path, '.');
    struct stat status;
    if (cli_value(cli, "language") || !extension || strcasecmp(extension, ".json") != 0 ||
        stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return NULL;
    osdfont_report *report = osdfont_report_new_chain(NULL);
    osdfont_file *json = report ? osdfont_file_read(path, report) : NULL;
    osdfont_file *list = json ? osdfont_screen_languages(json, report) : NULL;
    size_t size = 0;
    const void *names = list ? osdfont_file_data(list, &size) : NULL;
    char *copy = size ? memcpy(cli_allocate(cli, size + 1, 1), names, size) : NULL;
    osdfont_file_free(list);
    osdfont_file_free(json);
    osdfont_report_free(report);
    return copy;
}

/* menu.json gives menu-de.png. */
static struct stem in_language(struct cli *cli, struct stem stem, const char *language)
{
    size_t size = (size_t)stem.length + strlen(language) + sizeof "-";
    char *name = cli_allocate(cli, size, 1);
    snprintf(name, size, "%.*s-%s", stem.length, stem.name, language);
    for (char *slash = name; (slash = strchr(slash, '/'));)
        *slash = '_';
    return (struct stem){
        .path = stem.path, .name = name, .length = (int)size - 1, .language = language};
}

/* A stem for each language of each input. */
static struct stem *add_languages(struct cli *cli, const struct stem *stems, size_t *count)
{
    char **lists = cli_allocate(cli, cli->input_count, sizeof *lists);
    size_t most = cli->input_count;
    for (size_t i = 0; i < cli->input_count; i++) {
        lists[i] = languages_of(cli, stems[i].path);
        for (const char *c = lists[i]; c && *c; c++)
            most += *c == '\n';
    }
    struct stem *all = cli_allocate(cli, most, sizeof *all);
    *count = 0;
    for (size_t i = 0; i < cli->input_count; i++) {
        if (!lists[i])
            all[(*count)++] = stems[i];
        for (char *language = lists[i], *end; language && (end = strchr(language, '\n'));
             language = end + 1) {
            *end = '\0';
            all[(*count)++] = in_language(cli, stems[i], language);
        }
    }
    if (!is_review(cli))
        mark_clashes(all, *count);
    return all;
}

static const char *picture_path(struct cli *cli, const struct stem *stem)
{
    const char *folder = cli->output;
    size_t size = strlen(folder) + (size_t)stem->length + sizeof "/.png";
    char *path = cli_allocate(cli, size, 1);
    snprintf(path, size, "%s%s%.*s.png", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
             stem->length, stem->name);
    return path;
}

static int compare_old_files(const void *first, const void *second)
{
    const struct old_file *a = first, *b = second;
    if (a->device != b->device)
        return a->device < b->device ? -1 : 1;
    return (a->inode > b->inode) - (a->inode < b->inode);
}

static bool identify(const char *path, struct old_file *file)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    *file = (struct old_file){.device = status.st_dev, .inode = status.st_ino, .path = path};
    return true;
}

struct batch_plan plan_batch(struct cli *cli)
{
    size_t count;
    const struct stem *stems = add_languages(cli, choose_stems(cli), &count);
    struct batch_plan plan = {
        .jobs = cli_allocate(cli, count, sizeof *plan.jobs),
        .job_count = count,
        .old_files = cli_allocate(cli, count + 1, sizeof *plan.old_files),
    };
    for (size_t i = 0; i < plan.job_count; i++) {
        struct job *job = &plan.jobs[i];
        *job = (struct job){.path = stems[i].path,
                            .language = stems[i].language,
                            .picture = is_review(cli) ? "review.png" : picture_path(cli, &stems[i]),
                            .clashes = stems[i].clashes && !is_review(cli)};
        if (!job->clashes && !is_review(cli) &&
            identify(job->picture, &plan.old_files[plan.old_file_count]))
            plan.old_file_count++;
    }
    if (is_review(cli))
        plan.old_file_count = identify(cli->output, plan.old_files);
    if (cli_value(cli, "depfile"))
        plan.old_file_count +=
            identify(cli_value(cli, "depfile"), plan.old_files + plan.old_file_count);
    qsort(plan.old_files, plan.old_file_count, sizeof *plan.old_files, compare_old_files);
    return plan;
}

struct old_file *find_old_file(const struct batch_plan *plan, const char *path)
{
    struct old_file wanted;
    if (!identify(path, &wanted))
        return NULL;
    return bsearch(&wanted, plan->old_files, plan->old_file_count, sizeof wanted,
                   compare_old_files);
}
