/* Where copies that do not all agree differ. */
#ifndef OSDF_ORDER_DIFFERENCES_H
#define OSDF_ORDER_DIFFERENCES_H

#include "order/copy_set.h"

void osdf_report_differences(const struct osdf_copies *copies, const struct osdf_byte *map,
                             osdfont_report *report);

#endif
