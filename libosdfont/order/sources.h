/* The image that an order's font and program make. */
#ifndef OSDF_ORDER_SOURCES_H
#define OSDF_ORDER_SOURCES_H

#include "order/order.h"

/* To be ordered, the image needs both, and they must be flawless. To be compared with copies, it
 * takes what there is. */
enum osdf_purpose { OSDF_TO_ORDER, OSDF_TO_COMPARE };

/* Fills `order->sources`. The caller frees `*image`, also on failure. */
bool osdf_order_build(struct osdf_order *order, enum osdf_purpose purpose,
                      struct osdf_image *image);

#endif
