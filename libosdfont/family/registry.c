/* The families, in the order that osdinfo lists them. */
#include "chip/registry.h"
#include "screen/display.h"

/* The folder NAME defines osdf_NAME and osdf_NAME_display; without either, the link fails. */
#define FAMILIES(FAMILY)                                                                           \
    FAMILY(m37272)                                                                                 \
    FAMILY(m37280)                                                                                 \
    FAMILY(m37271)                                                                                 \
    FAMILY(m37267)                                                                                 \
    FAMILY(tmp47c)

#define DECLARE(name)                                                                              \
    extern const struct osdf_family osdf_##name;                                                   \
    extern const struct osdf_display osdf_##name##_display;
FAMILIES(DECLARE)

#define REGISTER(name) {.family = &osdf_##name, .display = &osdf_##name##_display},
const struct osdf_registered osdf_registry[] = {FAMILIES(REGISTER){0}};
