#include "chip/registers.h"

#include <stdio.h>

bool osdf_register_at(const struct osdf_family *family, size_t index,
                      struct osdf_named_register *found)
{
    for (const struct osdf_register *group = family->registers; group->name; group++) {
        size_t count = OSDF_MAX(group->count, 1U);
        if (index >= count) {
            index -= count;
            continue;
        }
        found->group = group;
        found->address = (uint16_t)(group->address + index);
        found->fallback = group->fallbacks ? group->fallbacks[index]
                                           : (uint8_t)(group->fallback + group->step * index);
        if (group->count)
            snprintf(found->name, sizeof found->name, "%s%u", group->name,
                     (uint8_t)(group->first_number + index));
        else
            snprintf(found->name, sizeof found->name, "%s", group->name);
        return true;
    }
    return false;
}
