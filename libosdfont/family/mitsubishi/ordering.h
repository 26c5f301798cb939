/* What the Mitsubishi families' orders have in common. */
#ifndef OSDF_FAMILY_MITSUBISHI_ORDERING_H
#define OSDF_FAMILY_MITSUBISHI_ORDERING_H

#include "chip/chip.h"

/* "Data required for mask orders". */
#define OSDF_CONFIRMATION_FORM "The mask ROM order confirmation form"
#define OSDF_MARK_FORM "The mark specification form of the package, also for the standard mark"

extern const struct osdf_vector osdf_mitsubishi_vectors[];
extern const char *const osdf_mitsubishi_forms[];

#endif
