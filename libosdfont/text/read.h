/* Reading string tables as translators send them: CSV, TSV or gettext PO. */
#ifndef OSDF_TEXT_READ_H
#define OSDF_TEXT_READ_H

#include "base/file.h"
#include "base/options.h"
#include "text/table.h"

/* Reads the files into one finished table, which the caller frees, also on failure. `encoding` is
 * NULL, or the code page of those that are not Unicode. */
bool osdf_read_table(osdfont_file *const *files, size_t count, const char *encoding,
                     struct osdf_table *table, osdfont_report *report);

/* The same for the files that the "strings" option names, with its "encoding". */
bool osdf_option_table(struct osdf_options *options, struct osdf_table *table);

#endif
