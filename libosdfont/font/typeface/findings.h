/* Telling what was chosen for a typeface, and what was done to its letters. */
#ifndef OSDF_FONT_TYPEFACE_FINDINGS_H
#define OSDF_FONT_TYPEFACE_FINDINGS_H

#include "font/typeface/fitted.h"

void osdf_report_fit(const struct osdf_fitted *fitted, const struct osdf_lettering *placed,
                     const struct osdf_target *target);

#endif
