#include "depfile.h"

#include <string.h>

#include "diagnostics.h"

static char *put_path(char *end, const char *path, bool is_target)
{
    for (; *path; path++) {
        if (*path == '$')
            *end++ = '$';
        else if (strchr(" \t#:", *path) || (*path == '%' && is_target))
            *end++ = '\\';
        *end++ = *path;
    }
    return end;
}

osdfont_file *make_depfile(struct cli *cli, const char *name)
{
    /* Each path stands twice, and escaping may double it. */
    size_t size = 2 * strlen(cli->output) + 4;
    const char *path;
    bool fits_a_line = !strchr(cli->output, '\n');
    for (size_t i = 0; (path = osdfont_report_input(cli->report, i)); i++) {
        size += 4 * strlen(path) + 8;
        fits_a_line &= !strchr(path, '\n');
    }
    if (strcmp(cli->output, "-") == 0 || !fits_a_line) {
        print_error(name, "a make rule needs a file after -o, and names with no line break");
        return NULL;
    }
    char *text = cli_allocate(cli, size, 1);
    char *end = stpcpy(put_path(text, cli->output, true), ":");
    for (size_t i = 0; (path = osdfont_report_input(cli->report, i)); i++)
        if (strcmp(path, "-") != 0)
            end = put_path(stpcpy(end, " \\\n "), path, false);
    end = stpcpy(end, "\n");
    /* Empty rules, so that make goes on when an input is gone. */
    for (size_t i = 0; (path = osdfont_report_input(cli->report, i)); i++)
        if (strcmp(path, "-") != 0)
            end = stpcpy(put_path(end, path, true), ":\n");
    return cli_keep(cli, osdfont_file_new(name, text, (size_t)(end - text), cli->report));
}
