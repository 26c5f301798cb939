/* The rules that one image must keep. */
#ifndef OSDF_ORDER_RULES_H
#define OSDF_ORDER_RULES_H

#include "order/subject.h"

/* Reports all that is wrong with the image. */
void osdf_apply_rules(const struct osdf_subject *subject);

#endif
