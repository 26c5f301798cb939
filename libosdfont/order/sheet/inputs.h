/* The files that an order was made from, each with its hash. */
#ifndef OSDF_ORDER_SHEET_INPUTS_H
#define OSDF_ORDER_SHEET_INPUTS_H

#include "order/order.h"

/* Fails if a file that the font named can no longer be read. */
bool osdf_sheet_inputs(struct osdf_order *order, struct osdf_buffer *out, osdfont_report *report);

#endif
