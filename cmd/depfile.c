#include "depfile.h"

#include <string.h>

#include "diagnostics.h"

/* An escaped = would still make the line an assignment; one that a function yields does not. */
static const char EQUALS_SIGN[] = "$(strip =)";

/* make takes lib(member) for a member of an archive, however it is escaped. */
static bool can_be_named(const char *path)
{
    bool is_member = strchr(path + 1, '(') && path[strlen(path) - 1] == ')';
    return !strpbrk(path, "\n\r\t;|\\") && !is_member;
}

static char *put_path(char *end, const char *path, bool is_target)
{
    /* Only as a pattern is it safe from being taken for a home folder. */
    if (*path == '~') {
        end = stpcpy(end, "[~]");
        path++;
    }
    for (; *path; path++) {
        if (*path == '=') {
            end = stpcpy(end, EQUALS_SIGN);
            continue;
        }
        if (*path == '$')
            *end++ = '$';
        else if (strchr(" #:*?[", *path) || (*path == '%' && is_target))
            *end++ = '\\';
        *end++ = *path;
    }
    /* "&:" would start a rule for a group of targets. */
    if (is_target && end[-1] == '&')
        *end++ = ' ';
    return end;
}

osdfont_file *make_depfile(struct cli *cli, const char *name)
{
    if (strcmp(cli->output, "-") == 0) {
        print_error(name, "a make rule needs a target; name the image with -o");
        return NULL;
    }
    /* Each path stands at most twice, with a few signs around it. */
    size_t size = 0;
    const char *path = cli->output;
    for (size_t i = 0; path; path = osdfont_report_input(cli->report, i++)) {
        if (!can_be_named(path)) {
            print_error(name, "make cannot name a file with a tab, a line break, ; | or \\ in its "
                              "path, or one that ends in brackets; rename it");
            return NULL;
        }
        size += 2 * strlen(EQUALS_SIGN) * strlen(path) + 8;
    }
    char *text = cli_allocate(cli, size, 1);
    char *end = stpcpy(put_path(text, cli->output, true), ":");
    for (size_t i = 0; (path = osdfont_report_input(cli->report, i)); i++)
        end = put_path(stpcpy(end, " \\\n "), path, false);
    end = stpcpy(end, "\n");
    /* Empty rules, so that make goes on when an input is gone. */
    for (size_t i = 0; (path = osdfont_report_input(cli->report, i)); i++)
        end = stpcpy(put_path(end, path, true), ":\n");
    return cli_keep(cli, osdfont_file_new(name, text, (size_t)(end - text), cli->report));
}
