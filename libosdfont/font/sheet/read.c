/* A PNG as a source: a sheet, whose cells are codes, or a logo, which is cut into a run of them. */
#include <stdlib.h>

#include "chip/parts.h"
#include "font/charset.h"
#include "font/sheet/dots.h"
#include "font/sheet/read.h"

enum { SOFT_ALPHA_MARGIN = 16 };

static bool sample(const struct osdf_picture *picture, struct osdf_sheet *sheet)
{
    const struct osdf_layout *layout = &sheet->layout;
    int cells = layout->columns * layout->rows;
    sheet->count = (size_t)cells * osdf_cell_dots(sheet);
    sheet->dots = osdf_allocate(sheet->count, sizeof *sheet->dots, sheet->at.report);
    if (!sheet->dots)
        return false;
    size_t index = 0;
    for (int cell = 0; cell < cells; cell++) {
        for (int dot = 0; dot < layout->cell_width * layout->cell_height; dot++, index++) {
            int x = osdf_cell_x(layout, cell) + dot % layout->cell_width * layout->scale;
            int y = osdf_cell_y(layout, cell) + dot / layout->cell_width * layout->scale;
            sheet->dots[index].is_padding = x >= picture->width || y >= picture->height;
            if (sheet->dots[index].is_padding)
                continue;
            const uint8_t *pixel = osdf_pixel(picture, x, y);
            sheet->dots[index].color = osdf_pixel_color(pixel);
            sheet->dots[index].alpha = pixel[3];
            if (pixel[3] >= SOFT_ALPHA_MARGIN && pixel[3] <= OSDF_OPAQUE - SOFT_ALPHA_MARGIN)
                osdf_count_soft(sheet, index);
        }
    }
    return true;
}

static bool find_values(struct osdf_sheet *sheet, struct osdf_options *options,
                        const struct osdf_target *target)
{
    if (osdf_option(options, "palette") && osdf_option(options, "ink"))
        return osdf_option_error(options, "ink", "give either an ink or a palette, not both");
    bool by_palette = osdf_option(options, "palette") ||
                      (target->bank->kind == OSDF_COLOR_DOTS && !osdf_option(options, "ink"));
    if (!(by_palette ? osdf_sheet_match_palette(sheet, options, target)
                     : osdf_sheet_find_ink(sheet, options, target->bank)))
        return false;
    if (sheet->soft_count)
        osdf_warn(osdf_at_rule(osdf_dot_place(sheet, sheet->first_soft), "anti-aliased", -1),
                  "%zu pixels, first this one, are anti-aliased and were thresholded at half; draw "
                  "with hard edges to decide them yourself",
                  sheet->soft_count);
    return true;
}

/* A sheet that was enlarged with smoothing has no even blocks, so it passes for a wider one. */
static bool rule_out_smoothing(const struct osdf_sheet *sheet, const struct osdf_options *options)
{
    const struct osdf_layout *layout = &sheet->layout;
    int scale = layout->columns / OSDF_SHEET_COLUMNS;
    if (!sheet->soft_count || scale < 2 || layout->columns % OSDF_SHEET_COLUMNS ||
        layout->rows % scale || osdf_option(options, "columns") || osdf_option(options, "scale"))
        return true;
    return osdf_error(sheet->at,
                      "this may be a sheet enlarged %d times with smoothing; enlarge it without, "
                      "or give --columns %d if each pixel is a dot",
                      scale, layout->columns);
}

static struct osdf_glyph glyph_of(const struct osdf_sheet *sheet, int cell)
{
    struct osdf_glyph glyph = {0};
    const struct osdf_sheet_dot *dot = sheet->dots + (size_t)cell * osdf_cell_dots(sheet);
    for (int y = 0; y < sheet->layout.cell_height; y++)
        for (int x = 0; x < sheet->layout.cell_width; x++)
            osdf_light_dot(&glyph, x, y, dot++->value);
    return glyph;
}

/* Without "at", a named set says which character each code is. Else the characters follow the
 * cells. */
static uint32_t character_of(const struct osdf_charset *set, bool by_code, size_t index, int code)
{
    if (!by_code)
        return index < set->count ? set->items[index].character : 0;
    for (size_t i = 0; i < set->count; i++)
        if (set->items[i].code == code)
            return set->items[i].character;
    return 0;
}

static bool define_cells(const struct osdf_sheet *sheet, struct osdf_options *options,
                         struct osdf_target target, bool is_logo)
{
    const struct osdf_bank *bank = target.bank;
    struct osdf_charset set = {0};
    if ((osdf_option(options, "charset") || osdf_option(options, "text")) &&
        !osdf_charset_read(options, bank, &set))
        return false;
    bool by_code = set.has_own_codes && !osdf_option(options, "at");
    int first = osdf_option_int(options, "at", 0, 0xFFFF, bank->first_code), code = first;
    const char *name = osdf_option_string(options, "name", NULL);
    if (options->failed || ((is_logo || !osdf_is_reserved(bank, first)) &&
                            !osdf_require_code(bank, first, osdf_option_place(options, "at"))))
        return false;
    struct osdf_slot *slots = target.font->slots[target.bank_index];
    size_t index = 0;
    for (int cell = 0; cell < sheet->layout.columns * sheet->layout.rows; cell++) {
        struct osdf_glyph glyph = glyph_of(sheet, cell);
        uint32_t character =
            osdf_is_reserved(bank, code) ? 0 : character_of(&set, by_code, index++, code);
        target.at = osdf_dot_place(sheet, (size_t)cell * osdf_cell_dots(sheet));
        if (is_logo || character || !osdf_glyph_is_blank(&glyph)) {
            if (!osdf_define(&target, code, &glyph, character))
                return false;
        } else if (osdf_is_code(bank, code) &&
                   (slots[code].state != OSDF_DEFINED || target.replace)) {
            slots[code] = (struct osdf_slot){.state = OSDF_EMPTY_CELL};
        }
        code = is_logo ? osdf_next_code(bank, code) : code + 1;
    }
    if (!by_code && index < set.count)
        return osdf_error(options->at, "there are %zu characters for %zu cells; give one for each",
                          set.count, index);
    target.at = options->at;
    return !name ||
           osdf_name_slot(&target, &slots[first], name, sheet->layout.columns, sheet->layout.rows);
}

/* Colour pictures narrower than a sheet are logos, unless the options speak of a sheet's layout. */
static bool is_logo_picture(const struct osdf_picture *picture, struct osdf_options *options,
                            const struct osdf_bank *bank, const struct osdf_layout *told)
{
    bool looks_so = bank->kind == OSDF_COLOR_DOTS && told->columns == OSDF_UNTOLD &&
                    told->gap == OSDF_UNTOLD && told->margin == OSDF_UNTOLD &&
                    picture->width <= (OSDF_SHEET_COLUMNS - 1) * bank->width;
    return osdf_option_switch(options, "logo", looks_so) || osdf_option(options, "name");
}

static void report_layout(const struct osdf_sheet *sheet, const struct osdf_picture *picture,
                          bool is_logo)
{
    const struct osdf_layout *layout = &sheet->layout;
    bool is_padded = osdf_layout_width(layout) != picture->width ||
                     osdf_layout_height(layout) != picture->height;
    struct osdf_place at = osdf_at_rule(sheet->at, "layout", -1);
    if (is_logo)
        osdf_note(at, "cut into %d x %d cells, row by row%s", layout->columns, layout->rows,
                  is_padded ? "; the right and bottom are padded with empty dots" : "");
    else if (layout->columns != OSDF_SHEET_COLUMNS || layout->scale > 1 || layout->gap ||
             layout->margin)
        osdf_note(at, "read as %d x %d cells at scale %d, with gap %d and margin %d",
                  layout->columns, layout->rows, layout->scale, layout->gap, layout->margin);
}

bool osdf_add_sheet(const osdfont_file *file, struct osdf_options *options,
                    const struct osdf_target *target)
{
    struct osdf_sheet sheet = {.layout = osdf_option_layout(options, target->bank),
                               .at = osdf_at(target->at.report, file->name)};
    struct osdf_picture picture;
    if (options->failed || !osdf_png_read(file, &picture, sheet.at.report))
        return false;
    bool is_logo = is_logo_picture(&picture, options, target->bank, &sheet.layout);
    bool ok =
        osdf_layout_find(&picture, is_logo, &sheet.layout, sheet.at) && sample(&picture, &sheet);
    if (ok)
        report_layout(&sheet, &picture, is_logo);
    ok = ok && find_values(&sheet, options, target) &&
         (is_logo || rule_out_smoothing(&sheet, options)) &&
         define_cells(&sheet, options, *target, is_logo);
    free(sheet.dots);
    osdf_picture_free(&picture);
    return ok;
}
