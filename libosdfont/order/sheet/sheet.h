/* The order sheet: one HTML file with no script and nothing to fetch, laid out for print. */
#ifndef OSDF_ORDER_SHEET_SHEET_H
#define OSDF_ORDER_SHEET_SHEET_H

#include "order/order.h"

/* Adds the sheet of an order that was built and passed, with the warnings of its own report. A
 * failure goes to `report`. */
bool osdf_order_sheet(struct osdf_order *order, struct osdf_buffer *out, osdfont_report *report);

#endif
