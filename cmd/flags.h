/* The command line: a command's table of flags gives both its parser and its help. */
#ifndef OSD_FLAGS_H
#define OSD_FLAGS_H

#include "cli.h"

enum parse_result { PARSED, PRINTED_HELP, REFUSED };

/* Fills in the lists and the inputs of `cli`. */
enum parse_result parse_flags(struct cli *cli, int argc, char **argv);

#endif
