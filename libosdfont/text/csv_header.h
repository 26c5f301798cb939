/* Finding a spreadsheet's header below its title, and the delimiter that it has. */
#ifndef OSDF_TEXT_CSV_HEADER_H
#define OSDF_TEXT_CSV_HEADER_H

#include "base/report.h"
#include "base/text.h"

struct osdf_csv_start {
    struct osdf_span text; /* from the header on */
    char delimiter;
    struct osdf_place before; /* the line before the header */
};

bool osdf_find_csv_header(struct osdf_span text, struct osdf_place at,
                          struct osdf_csv_start *found);

#endif
