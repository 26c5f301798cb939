/* Asking the kernel for many pages at once. */
#ifndef OSDF_BASE_PREFAULT_H
#define OSDF_BASE_PREFAULT_H

#include <stddef.h>

/* A hint that all of this memory is about to be written. It changes no byte. In a virtual machine,
 * faulting pages in one by one takes longer than parsing what they hold. */
void osdf_prefault(void *memory, size_t size);

/* malloc() with that hint. */
void *osdf_allocate_prefaulted(size_t size);

#endif
