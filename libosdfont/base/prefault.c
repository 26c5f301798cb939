#define _DEFAULT_SOURCE /* NOLINT: the C library's own switch, for madvise() */

#include "base/prefault.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

enum { FEWEST_PAGES = 4 };

void osdf_prefault(void *memory, size_t size)
{
#ifdef MADV_POPULATE_WRITE
    size_t page_size = (size_t)sysconf(_SC_PAGESIZE);
    size_t skipped = -(uintptr_t)memory % page_size;
    if (size >= FEWEST_PAGES * page_size)
        madvise((char *)memory + skipped, size - skipped, MADV_POPULATE_WRITE);
#else
    (void)memory;
    (void)size;
#endif
}
