#include "workspace.h"

#include <stdlib.h>

#include "findings.h"
#include "glyphs.h"
#include "memory.h"

static bool read_document(struct workspace *workspace, const osdfont_file *fallback,
                          osdfont_report *report)
{
    struct document *document = document_read(workspace->origin, fallback, report);
    watch_inputs(&workspace->font_files, report);
    if (!document)
        return false;
    /* A file that was only touched is no reason to ask the user anything. */
    workspace->font_revision +=
        workspace->document && !is_same_document(workspace->document, document);
    document_free(workspace->document);
    workspace->document = document;
    draft_clear(&workspace->draft);
    return true;
}

bool workspace_start(struct workspace *workspace, const struct origin *origin)
{
    *workspace = (struct workspace){.origin = origin, .problems = json_array()};
    watch_file(&workspace->font_files, origin->path);
    if (origin->screen_path)
        watch_file(&workspace->screen_files, origin->screen_path);
    osdfont_report *report = new_report();
    bool ok = read_document(workspace, origin->first_file, report);
    /* Unless they stop us, the findings are for the page to show. */
    if (!ok)
        print_findings(report, 0, COMMAND_NAME, true);
    osdfont_report_free(report);
    return ok;
}

void workspace_free(struct workspace *workspace)
{
    draft_clear(&workspace->draft);
    document_free(workspace->document);
    json_decref(workspace->problems);
    watch_free(&workspace->font_files);
    watch_free(&workspace->screen_files);
}

/* Font JSON that was deleted lives on here, and can be saved again. */
static void read_again(struct workspace *workspace)
{
    osdfont_report *report = new_report();
    json_array_clear(workspace->problems);
    if (!read_document(workspace, workspace->document->file, report))
        add_findings(workspace->problems, report);
    osdfont_report_free(report);
}

void workspace_follow_disk(struct workspace *workspace)
{
    /* A source that could not be opened is not watched, so a failure is tried again. */
    if (watch_has_changed(&workspace->font_files) || json_array_size(workspace->problems))
        read_again(workspace);
    if (watch_has_changed(&workspace->screen_files)) {
        draft_clear(&workspace->draft);
        workspace->screen_revision++;
    }
}

static bool update_draft(struct workspace *workspace, json_t *edits, json_t *findings)
{
    bool ok = draft_update(&workspace->draft, workspace->document, edits);
    json_array_extend(findings, workspace->draft.findings);
    return ok;
}

static osdfont_file *draw(const osdfont_font *font, const osdfont_file *json, int width,
                          osdfont_report *report)
{
    char *size = format_text("size=%d", width);
    const char *const options[] = {size, NULL};
    osdfont_screen *screen = font && json ? osdfont_screen_compile(font, json, report) : NULL;
    osdfont_renderer *renderer = screen ? osdfont_renderer_new(font, options, report) : NULL;
    osdfont_file *png = renderer ? osdfont_render_png(renderer, screen, "tv.png", report) : NULL;
    osdfont_renderer_free(renderer);
    osdfont_screen_free(screen);
    free(size);
    return png;
}

osdfont_file *workspace_picture(struct workspace *workspace, json_t *edits, json_t *screen,
                                int width, json_t *findings)
{
    if (!update_draft(workspace, edits, findings))
        return NULL;
    osdfont_report *report = new_report();
    osdfont_file *json = screen ? file_of_json(json_incref(screen), "preview", report)
                                : osdfont_file_read(workspace->origin->screen_path, report);
    const osdfont_font *font =
        screen ? workspace->draft.font
               : draft_screen_font(&workspace->draft, workspace->document, json, report);
    osdfont_file *png = draw(font, json, width, report);
    watch_inputs(&workspace->screen_files, report);
    add_findings(findings, report);
    osdfont_file_free(json);
    osdfont_report_free(report);
    return png;
}

osdfont_file *workspace_rom(struct workspace *workspace, json_t *edits, json_t *findings)
{
    /* What may go into a mask is built from the whole text, as osdbuild would. */
    draft_clear(&workspace->draft);
    if (!update_draft(workspace, edits, findings))
        return NULL;
    osdfont_report *report = new_report();
    osdfont_file *rom = osdfont_build(workspace->draft.font, workspace->document->image, NULL, 0,
                                      "rom.hex", NULL, report);
    add_findings(findings, report);
    osdfont_report_free(report);
    return rom;
}

static bool has_edited_dots(const json_t *glyphs, json_t *edits)
{
    const char *key;
    json_t *edit, *row;
    size_t y;
    json_object_foreach (edits, key, edit) {
        const json_t *built = json_object_get(json_object_get(glyphs, key), "rows");
        json_array_foreach (json_object_get(edit, "rows"), y, row)
            if (!is_same_row(row, json_array_get(built, y)))
                return false;
    }
    return true;
}

static bool gives_edits(const struct workspace *workspace, const osdfont_file *file, json_t *edits,
                        json_t *findings, osdfont_report *report)
{
    osdfont_font *font = document_font(workspace->document, file, report);
    const json_t *banks = json_object_get(workspace->origin->description, "banks");
    json_t *glyphs = font ? glyphs_of_font(font, banks, report) : NULL;
    bool ok = glyphs && (has_edited_dots(glyphs, edits) ||
                         add_error(findings, "another source would change the edited dots; "
                                             "download the edits, and add them by hand"));
    json_decref(glyphs);
    osdfont_font_free(font);
    return ok;
}

/* The last look, just before the write, compares bytes: two changes may share a time stamp. */
static bool is_still_current(struct workspace *workspace, json_t *findings)
{
    if (document_is_current(workspace->document))
        return true;
    read_again(workspace);
    return add_error(findings, "the file has just changed on disk, and was left as it is");
}

bool workspace_save(struct workspace *workspace, json_t *edits, json_t *findings)
{
    osdfont_report *report = new_report();
    osdfont_file *file = document_with(workspace->document, edits, report);
    bool ok = file && gives_edits(workspace, file, edits, findings, report) &&
              is_still_current(workspace, findings) && osdfont_files_write(&file, 1, report);
    add_findings(findings, report);
    osdfont_report_free(report);
    osdfont_file_free(file);
    if (ok) {
        watch_has_changed(&workspace->font_files);
        read_again(workspace);
    }
    return ok;
}
