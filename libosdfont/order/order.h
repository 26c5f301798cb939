/* The order file, and the images that it names or describes. */
#ifndef OSDF_ORDER_ORDER_H
#define OSDF_ORDER_ORDER_H

#include "base/options.h"
#include "font/font.h"
#include "order/copies.h"

struct osdf_order {
    json_t *root;
    struct osdf_options top;
    const char *mark; /* or NULL */
    json_t *customer; /* an object of strings, or NULL */
    int checksum;     /* as declared, or -1 */
    struct osdf_copies copies;
    osdfont_file *files[OSDF_MOST_COPIES];
    osdfont_font *font; /* if the image was built */
};

/* Each returns false if the job cannot be done; what fails the check is an error in `report` beside
 * a result of true. The caller frees the order in every case. */
bool osdf_order_read(struct osdf_order *order, const osdfont_part *part, const osdfont_file *file,
                     osdfont_report *report);

/* Checks the order with the copies that it lists or, with `build`, with the image that its font
 * and program make. */
bool osdf_order_check(struct osdf_order *order, bool build);

void osdf_order_free(struct osdf_order *order);

/* Adds the printable sheet for an order that passed. */
void osdf_order_sheet(const struct osdf_order *order, struct osdf_buffer *out);

#endif
