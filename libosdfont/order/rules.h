/* The rules that one image must keep. */
#ifndef OSDF_ORDER_RULES_H
#define OSDF_ORDER_RULES_H

#include "order/subject.h"

/* Reports all that is wrong with the image. Returns false if it is another image altogether, so
 * that its checksum tells nothing more. */
bool osdf_apply_rules(const struct osdf_subject *subject);

#endif
