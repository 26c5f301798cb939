#include "order/subject.h"

int64_t osdf_program_end(const struct osdf_subject *subject)
{
    struct osdf_range area = subject->part->program[0];
    int64_t end = -1;
    for (int64_t address = area.last; address >= area.first; address--) {
        uint8_t value = osdf_image_burnt(&subject->loaded->image, (uint32_t)address);
        if (value != OSDF_ERASED && end < 0)
            end = address;
        if (value != OSDF_ERASED && value != 0)
            return end;
    }
    return -1;
}

bool osdf_reset_vector(const struct osdf_subject *subject, uint32_t *target)
{
    const struct osdf_image *image = &subject->loaded->image;
    *target = osdf_image_burnt(image, OSDF_RESET_VECTOR) |
              (uint32_t)osdf_image_burnt(image, OSDF_RESET_VECTOR + 1) << 8;
    return *target >= subject->part->program[0].first && *target < OSDF_RESET_VECTOR;
}
