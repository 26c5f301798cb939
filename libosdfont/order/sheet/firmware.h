/* What an order's sheet says of the program: its ranges and its vectors. */
#ifndef OSDF_ORDER_SHEET_FIRMWARE_H
#define OSDF_ORDER_SHEET_FIRMWARE_H

#include "order/order.h"

void osdf_sheet_firmware(const struct osdf_order *order, struct osdf_buffer *out);

#endif
