/* The rows of CSV text, through libcsv, each with its line. */
#ifndef OSDF_TEXT_CSV_ROWS_H
#define OSDF_TEXT_CSV_ROWS_H

#include "base/report.h"
#include "base/text.h"

/* The cells lie one after another, each with its NUL. */
struct osdf_csv_row {
    const char *cells;
    size_t count;
    struct osdf_place at; /* its first line */
};

static inline const char *osdf_next_cell(const char *cell)
{
    return osdf_span_of(cell).end + 1;
}

/* Returns false to stop. */
typedef bool osdf_row_reader(struct osdf_csv_row row, void *context);

/* `at.line` is that before the text. Returns false if `read` stopped it, or on an error. */
bool osdf_read_csv_rows(struct osdf_span text, char delimiter, osdf_row_reader *read, void *context,
                        struct osdf_place at);

#endif
