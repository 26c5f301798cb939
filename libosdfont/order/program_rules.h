/* What can be said of a program without running it. */
#ifndef OSDF_ORDER_PROGRAM_RULES_H
#define OSDF_ORDER_PROGRAM_RULES_H

#include "order/subject.h"

void osdf_check_program(const struct osdf_subject *subject);

#endif
