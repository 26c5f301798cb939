/* Checking the copies of one order: whether they agree, and whether their data keeps the rules. */
#ifndef OSDF_ORDER_COPIES_H
#define OSDF_ORDER_COPIES_H

#include "order/copy_set.h"

/* Reads one more copy. */
bool osdf_copies_add(struct osdf_copies *copies, const osdfont_file *file, osdfont_report *report);

/* Reports differences and broken rules; if `part` is NULL, the copies name it. Returns false only
 * if the check could not be made. */
bool osdf_copies_check(struct osdf_copies *copies, osdfont_report *report);

void osdf_copies_free(struct osdf_copies *copies);

#endif
