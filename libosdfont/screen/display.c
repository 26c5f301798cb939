#include "screen/display.h"

#include "chip/registry.h"

const char *const osdf_attribute_names[4] = {"flash", "underline", "italic", "halftone"};

const struct osdf_display *osdf_display_of(const osdfont_part *part)
{
    const struct osdf_registered *entry = osdf_registry;
    while (entry->family != part->family)
        entry++;
    return entry->display;
}
