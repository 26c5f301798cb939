/* A font's labels as a .tbl file, for the hex editors of ROM hackers. */
#include "rom/export/writers.h"

bool osdf_export_tbl(const struct osdf_export *export)
{
    for (int code = 0; code < OSDF_MAX_CODES; code++) {
        if (!osdf_is_exported(export, export->first_bank, code))
            continue;
        const struct osdf_slot *slot = &export->font->slots[export->first_bank][code];
        int digits = code > UINT8_MAX ? 4 : 2;
        for (int i = 0; i < slot->cluster_count; i++) {
            osdf_printf(export->out, "%0*X=", digits, (unsigned)code);
            osdf_put_cluster(export->out, slot->clusters[i]);
            osdf_putc(export->out, '\n');
        }
        if (!slot->name[0])
            continue;
        osdf_printf(export->out, "%0*X={", digits, (unsigned)code);
        osdf_put_printable(export->out, slot->name);
        osdf_puts(export->out, "}\n");
    }
    return export->out->size || export->out->failed ||
           osdf_error(export->options->at, "no glyph has a character; name them with --recognize, "
                                           "or with --table if that finds none");
}
