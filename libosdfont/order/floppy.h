/* The image for an order by floppy disk, which has no product name. */
#ifndef OSDF_ORDER_FLOPPY_H
#define OSDF_ORDER_FLOPPY_H

#include "order/order.h"

#define OSDF_FLOPPY_FILE "floppy.hex"

/* Leaves the name's area out of `whole`. The caller frees `*floppy`, also on failure. */
bool osdf_floppy_image(const struct osdf_image *whole, struct osdf_image *floppy,
                       struct osdf_place at);

/* Holds the file that "floppy" names, if any, to the order's copies. Returns false if it cannot be
 * read. */
bool osdf_check_floppy(struct osdf_order *order);

#endif
