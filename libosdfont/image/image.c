#include "image/image.h"

#include <stdlib.h>

bool osdf_image_put(struct osdf_image *image, uint32_t address, uint8_t value,
                    const struct osdf_place *at)
{
    uint32_t first = image->count ? OSDF_MIN(image->first, address) : address;
    uint32_t last = image->count ? OSDF_MAX(image->last, address) : address;
    if (last - first >= OSDF_MAX_ADDRESS_SPAN)
        return osdf_error(*at,
                          "addresses %X-%X span more than the limit of %d MiB; check the file's "
                          "addresses",
                          first, last, OSDF_MAX_ADDRESS_SPAN / OSDF_MIB);
    if (!image->pages)
        image->pages = osdf_allocate(OSDF_PAGE_SLOTS, sizeof(struct osdf_page *), at->report);
    if (!image->pages)
        return false;
    uint32_t place = address - image->shift;
    struct osdf_page **slot = &image->pages[place / OSDF_PAGE_SIZE % OSDF_PAGE_SLOTS];
    if (!*slot)
        *slot = osdf_allocate(1, sizeof **slot, at->report);
    struct osdf_page *page = *slot;
    if (!page)
        return false;
    place %= OSDF_PAGE_SIZE;
    image->count += !page->present[place];
    page->present[place] = true;
    page->data[place] = value;
    image->first = first;
    image->last = last;
    return true;
}

bool osdf_image_move(struct osdf_image *image, uint32_t distance, struct osdf_place at)
{
    if (image->last > UINT32_MAX - distance)
        return osdf_error(at, "at %X the data would end past FFFFFFFF; give a lower address",
                          distance);
    image->shift += distance;
    image->first += distance;
    image->last += distance;
    return true;
}

bool osdf_image_next_run(const struct osdf_image *image, uint64_t from, struct osdf_range *run)
{
    if (!image->count || from > image->last)
        return false;
    run->first = OSDF_MAX((uint32_t)from, image->first);
    while (osdf_image_get(image, run->first) == OSDF_ABSENT)
        run->first++;
    run->last = run->first;
    while (run->last < image->last && osdf_image_get(image, run->last + 1) != OSDF_ABSENT)
        run->last++;
    return true;
}

unsigned osdf_image_checksum(const struct osdf_image *image, struct osdf_range range)
{
    unsigned sum = 0;
    for (uint64_t address = range.first; address <= range.last; address++)
        sum += osdf_image_burnt(image, (uint32_t)address);
    return sum & 0xFFFF;
}

void osdf_image_free(struct osdf_image *image)
{
    for (size_t i = 0; image->pages && i < OSDF_PAGE_SLOTS; i++)
        if (image->pages[i])
            free(image->pages[i]);
    free(image->pages);
    *image = (struct osdf_image){0};
}
