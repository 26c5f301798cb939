/* All the pictures of a batch, with their findings, as one HTML file. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../base_name.h"
#include "../diagnostics.h"
#include "batch.h"

static const char HEAD[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width\">\n<title>Screen review</title>\n"
    "<style>\n"
    "body { font: 16px/1.4 sans-serif; margin: 1em 2em }\n"
    "nav a { margin-right: 1em }\n"
    "section { display: grid; grid-template-columns: repeat(auto-fill, minmax(22em, 1fr)); "
    "gap: 1em }\n"
    "figure { margin: 0; break-inside: avoid }\n"
    "figcaption { font-weight: bold }\n"
    "img { width: 100% }\n"
    "p { overflow-wrap: anywhere }\n"
    ".warning { color: #8A4B00 }\n"
    ".error { color: #B00020 }\n"
    "</style>\n<h1>Screen review</h1>\n";

static void put_text(FILE *out, const char *text)
{
    for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
        if (strchr("<>&\"", *c))
            fprintf(out, "&#%d;", *c);
        else
            fputc(*c < ' ' ? ' ' : *c, out);
    }
}

/* The page is sent to others, who have no use for the author's folders. */
static void put_file_name(FILE *out, const char *path)
{
    put_text(out, base_name(path));
}

static void put_base64(FILE *out, const osdfont_file *file)
{
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    size_t size;
    const unsigned char *bytes = osdfont_file_data(file, &size);
    for (size_t i = 0; i < size; i += 3) {
        unsigned group = 0;
        for (size_t j = i; j < i + 3; j++)
            group = group << 8 | (j < size ? bytes[j] : 0U);
        for (size_t digit = 0; digit < 4; digit++)
            fputc(i + digit <= size ? DIGITS[group >> (18 - 6 * digit) & 0x3F] : '=', out);
    }
}

/* Notes are for the author, so they stay on the terminal. Returns how many others there are. */
static size_t put_findings(FILE *out, const osdfont_report *report)
{
    size_t count = 0;
    const osdfont_finding *finding;
    for (size_t i = 0; (finding = osdfont_report_finding(report, i)); i++) {
        count += finding->severity != OSDFONT_NOTE;
        if (!out || finding->severity == OSDFONT_NOTE)
            continue;
        const char *kind = finding->severity == OSDFONT_ERROR ? "error" : "warning";
        fprintf(out, "<p class=\"%s\">", kind);
        put_file_name(out, finding->file);
        if (finding->line)
            fprintf(out, ", line %ld", finding->line);
        fputs(*finding->where ? ", " : "", out);
        put_text(out, finding->where);
        fprintf(out, ": %s: ", kind);
        put_text(out, finding->message);
        fputs("</p>\n", out);
    }
    return count;
}

static void put_figure(FILE *out, const struct job *job)
{
    const char *language = job->language ? job->language : "";
    fputs("<figure><figcaption>", out);
    put_text(out, language);
    fputs("</figcaption>\n", out);
    if (job->png) {
        fputs("<img alt=\"", out);
        put_file_name(out, job->path);
        fputc(' ', out);
        put_text(out, language);
        fputs("\" src=\"data:image/png;base64,", out);
        put_base64(out, job->png);
        fputs("\">\n", out);
    }
    put_findings(out, job->report);
    fputs("</figure>\n", out);
}

/* The index has a link for each input, with the count of its warnings and errors. */
static void put_input(FILE *out, const struct cli *cli, const struct batch_plan *plan, size_t input,
                      bool is_index)
{
    const char *path = cli->inputs[input];
    size_t pictures = 0, findings = 0;
    for (const struct job *job = plan->jobs; job < plan->jobs + plan->job_count; job++) {
        if (job->path != path || job->is_font)
            continue;
        if (!pictures++) {
            fprintf(out, is_index ? "<a href=\"#s%zu\">" : "<h2 id=\"s%zu\">", input);
            put_file_name(out, path);
            fputs(is_index ? "" : "</h2>\n<section>\n", out);
        }
        findings += put_findings(NULL, job->report);
        if (!is_index)
            put_figure(out, job);
    }
    if (is_index && findings)
        fprintf(out, " <b class=\"error\">(%zu to look at)</b>", findings);
    if (pictures)
        fputs(is_index ? "</a>\n" : "</section>\n", out);
}

osdfont_file *make_review(struct cli *cli, const struct batch_plan *plan)
{
    char *page = NULL;
    size_t size = 0;
    FILE *out = or_exit("osdrender", open_memstream(&page, &size));
    fputs(HEAD, out);
    fputs("<p>These are previews, drawn by the rules of the chip's datasheet.</p>\n", out);
    put_findings(out, cli->report);
    fputs("<nav>\n", out);
    for (size_t i = 0; i < cli->input_count; i++)
        put_input(out, cli, plan, i, true);
    fputs("</nav>\n", out);
    for (size_t i = 0; i < cli->input_count; i++)
        put_input(out, cli, plan, i, false);
    bool is_whole = !ferror(out);
    is_whole &= fclose(out) == 0;
    or_exit("osdrender", is_whole ? page : NULL);
    osdfont_file *file = osdfont_file_new(cli->output, page, size, cli->report);
    free(page);
    return cli_keep(cli, file);
}
