/* Checking a whole order. Each function returns false if the job cannot be done; what fails the
 * check is an error in the order's report, beside a result of true. */
#ifndef OSDF_ORDER_ORDER_RULES_H
#define OSDF_ORDER_ORDER_RULES_H

#include "order/order.h"

/* The image that its font and program make, which becomes its one copy. */
bool osdf_order_check_built(struct osdf_order *order);

/* The copies that it lists. */
bool osdf_order_check_listed(struct osdf_order *order);

/* One to three EPROMs, as they were read back. */
bool osdf_order_check_read_back(struct osdf_order *order, osdfont_file *const *files, size_t count);

/* How many of the findings fail a check. */
size_t osdf_count_failures(const osdfont_report *findings, bool is_strict);

#endif
