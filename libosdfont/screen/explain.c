#include "screen/explain.h"

#include <stdlib.h>

#include "base/file.h"
#include "screen/choices.h"

static bool shows_anything(const struct osdf_cell *cell)
{
    return osdf_has_dots(cell->glyph) || osdf_has_dots(cell->underlay) ||
           (cell->content.background & PIN_ALL) ||
           (cell->content.attributes & (OSDF_UNDERLINE | OSDF_HALFTONE));
}

static bool has_same_style(const struct osdf_content *a, const struct osdf_content *b)
{
    return a->color == b->color && a->background == b->background &&
           a->attributes == b->attributes && a->extra_code == b->extra_code;
}

/* The cells that come from the RAM, without those that the chip adds at the ends. */
static struct osdf_run whole_block(const struct osdf_block *block)
{
    struct osdf_run all = {block->cells, 0, block->cell_count};
    if (all.count && all.cells->content.code == OSDF_NO_CODE) {
        all.cells++;
        all.count--;
    }
    if (all.count && all.cells[all.count - 1].content.code == OSDF_NO_CODE)
        all.count--;
    return all;
}

bool osdf_next_run(const struct osdf_block *block, struct osdf_run *run)
{
    struct osdf_run all = whole_block(block);
    int first = run->column + run->count;
    while (first < all.count && !shows_anything(&all.cells[first]))
        first++;
    *run = (struct osdf_run){all.cells + first, first, 0};
    for (int i = first;
         i < all.count && has_same_style(&all.cells[i].content, &run->cells->content); i++)
        if (shows_anything(&all.cells[i]))
            run->count = i + 1 - first;
    return run->count > 0;
}

void osdf_put_run_text(const osdfont_font *font, struct osdf_run run, struct osdf_buffer *out)
{
    for (const struct osdf_cell *cell = run.cells; cell < run.cells + run.count; cell++) {
        int bank = cell->content.bank, code = cell->content.code;
        if (!osdf_has_dots(cell->glyph)) {
            osdf_putc(out, ' ');
            continue;
        }
        uint32_t character = osdf_character_at(font, bank, code);
        if (character && !osdf_is_control((int32_t)character)) {
            osdf_put_utf8(out, character);
        } else if (font->slots[bank][code].name[0]) {
            osdf_putc(out, '{');
            osdf_put_printable(out, font->slots[bank][code].name);
            osdf_putc(out, '}');
        } else {
            osdf_printf(out, "{%02X}", (unsigned)code);
        }
    }
}

void osdf_put_block_text(const osdfont_font *font, const struct osdf_block *block,
                         struct osdf_buffer *out)
{
    struct osdf_run all = whole_block(block);
    while (all.count && !osdf_has_dots(all.cells[all.count - 1].glyph))
        all.count--;
    osdf_put_run_text(font, all, out);
}

bool osdf_is_additive(const struct osdf_cell *cell)
{
    return ((cell->ink & PIN_COLOR) && !((cell->ink | cell->area) & PIN_OUT1)) ||
           ((cell->paper & PIN_COLOR) && !((cell->paper | cell->area) & PIN_OUT1));
}

bool osdf_register_is_new(const osdfont_screen *screen, size_t index, int address)
{
    return !index ||
           screen->snapshots[index].bytes[address] != screen->snapshots[index - 1].bytes[address];
}

static bool is_in_play(const struct osdf_assumption *assumption, const void *context)
{
    return osdf_is_assumed(context, assumption);
}

/* Those that come from how the screen was given, and not from what is in it. */
static void assume_sources(const osdfont_screen *screen, struct osdf_assumed *assumed)
{
    const struct osdf_display *display = osdf_display_of(screen->part);
    if (screen->has_port_log)
        osdf_assume(assumed, display->ports->assumption);
    bool has_updates = screen->schedule && screen->schedule->update_count;
    for (size_t i = 0; has_updates && display->timing->assumptions[i]; i++)
        osdf_assume(assumed, display->timing->assumptions[i]);
}

osdfont_file *osdfont_screen_explain(const osdfont_screen *screen, const osdfont_font *font,
                                     const char *name, const char *const *options,
                                     osdfont_report *report)
{
    if (!screen || !font)
        return NULL;
    struct osdf_options given;
    osdf_options_from_flags(&given, options, "json choices " OSDF_SETTING_KEYS, report);
    struct osdf_setting setting = osdf_option_setting(&given);
    bool as_json = osdf_option_switch(&given, "json", osdf_has_extension(name, "json"));
    bool wants_choices = osdf_option_switch(&given, "choices", false);
    osdf_options_free(&given);
    if (given.failed || !osdf_font_fits_screen(font, screen, report))
        return NULL;
    if (wants_choices)
        return osdf_describe_choices(font, setting, name, report);
    osdfont_report *findings = osdf_report_aside(report);
    struct osdf_assumed assumed = {0};
    assume_sources(screen, &assumed);
    struct osdf_scene *scenes =
        findings ? osdf_inspect_screen(screen, font, setting, findings, &assumed) : NULL;
    struct osdf_buffer out = {.failed = !scenes || osdf_report_lacked_memory(findings) ||
                                        assumed.pointers.failed};
    if (!out.failed) {
        struct osdf_explanation explanation = {
            .screen = screen, .font = font, .scenes = scenes, .findings = findings};
        explanation.assumptions = (struct osdf_assumptions){.part = screen->part,
                                                            .topics = OSDF_ON_DISPLAY,
                                                            .is_in_play = is_in_play,
                                                            .context = &assumed};
        (as_json ? osdf_explain_as_json : osdf_explain_as_text)(&explanation, &out);
    }
    free(scenes);
    osdf_buffer_free(&assumed.pointers);
    osdfont_report_free(findings);
    return osdf_file_from_buffer(name, &out, report);
}
