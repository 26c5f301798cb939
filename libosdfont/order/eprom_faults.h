/* What goes wrong in burning and reading an EPROM: it is blank, or a line is stuck or crossed. */
#ifndef OSDF_ORDER_EPROM_FAULTS_H
#define OSDF_ORDER_EPROM_FAULTS_H

#include "order/subject.h"

/* Each of these three reports the fault, and returns whether there is one. */
bool osdf_report_blank(const struct osdf_image *image, struct osdf_place at);

/* `wrong` has the bytes that are not as expected; one fault must account for them all. */
bool osdf_report_stuck_line(const struct osdf_subject *subject, struct osdf_tally wrong);
bool osdf_report_scrambling(const struct osdf_subject *subject, struct osdf_tally wrong);

/* Both, against the subject's reference. */
bool osdf_report_wiring(const struct osdf_subject *subject);

/* The lowest address line that makes no difference to the bytes of `range`, of which some are not
 * FF and none is past `end`; or -1. */
int osdf_find_idle_line(const struct osdf_image *image, struct osdf_range range, uint32_t end);

#endif
