/* The usual blunders, each of which would otherwise show as thousands of wrong bytes. */
#ifndef OSDF_ORDER_CAUSES_H
#define OSDF_ORDER_CAUSES_H

#include "order/subject.h"

/* What a likely cause accounts for, so that it is not also reported byte by byte. */
struct osdf_explained {
    bool everything, zeros, program, font;
    uint32_t below; /* wrong bytes below this address */
    uint32_t above; /* there is no wrong byte from this address on */
    uint32_t from;  /* absent bytes from this address on */
};

/* Reports the usual blunder that the image shows, if any. */
struct osdf_explained osdf_find_cause(const struct osdf_subject *subject);

#endif
