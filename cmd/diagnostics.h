/* Printing findings and the commands' own errors to standard error. */
#ifndef OSD_DIAGNOSTICS_H
#define OSD_DIAGNOSTICS_H

#include "cli.h"

/* Prints the findings from number `first` on, and returns the number after the last. Those that
 * name no file are put down to `subject`. */
size_t print_findings(const osdfont_report *report, size_t first, const char *subject, bool quiet);

/* Prints what `cli->report` has gained. */
void flush_findings(struct cli *cli);

/* Prints an error about `subject`, and returns OSDFONT_FAILED. */
#ifdef __GNUC__
__attribute__((format(printf, 2, 3)))
#endif
osdfont_result
print_error(const char *subject, const char *format, ...);

#endif
