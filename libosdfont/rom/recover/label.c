/* osdfont_font_label(): a ROM's glyphs get their characters. */
#include "chip/parts.h"
#include "rom/recover/letters/samples.h"
#include "rom/recover/recover.h"

bool osdfont_font_label(osdfont_font *font, const osdfont_file *table, const osdfont_file *like,
                        const char *const *options, osdfont_report *report)
{
    if (!font || osdf_is_failure(table, report) || osdf_is_failure(like, report))
        return false;
    struct osdf_options given;
    osdf_options_from_flags(&given, options, "bank recognize", report);
    int bank = osdf_option_bank(&given, font->part);
    bool recognizes = osdf_option_switch(&given, "recognize", false) || like;
    struct osdf_buffer known = {0};
    bool ok = !given.failed && (!table || osdf_read_tbl(font, bank, table, report));
    if (ok && recognizes)
        ok = osdf_add_known_samples(&known, like, report) &&
             osdf_recognize(font, bank, &known, osdf_at(report, NULL));
    osdf_buffer_free(&known);
    osdf_options_free(&given);
    return ok;
}
