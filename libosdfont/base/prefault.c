#define _DEFAULT_SOURCE /* NOLINT: the C library's own switch, for madvise() */

#include "base/prefault.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { FEWEST_PAGES = 4, HUGE_PAGE_SIZE = 2 << 20, WORTH_A_HUGE_PAGE = 128 << 10 };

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

void *osdf_allocate_prefaulted(size_t size)
{
    bool is_huge = size >= WORTH_A_HUGE_PAGE && size <= HUGE_PAGE_SIZE;
    void *memory = is_huge ? aligned_alloc(HUGE_PAGE_SIZE, HUGE_PAGE_SIZE) : malloc(size);
#ifdef MADV_HUGEPAGE
    if (memory && is_huge)
        madvise(memory, HUGE_PAGE_SIZE, MADV_HUGEPAGE);
#endif
    if (memory)
        osdf_prefault(memory, size);
    return memory;
}
