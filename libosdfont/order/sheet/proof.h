/* Every glyph of an order, drawn for its sheet. */
#ifndef OSDF_ORDER_SHEET_PROOF_H
#define OSDF_ORDER_SHEET_PROOF_H

#include "order/order.h"

void osdf_sheet_proofs(const struct osdf_order *order, struct osdf_buffer *out);

#endif
