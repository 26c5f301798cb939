/* A make rule that lists the files that were read. */
#ifndef OSD_DEPFILE_H
#define OSD_DEPFILE_H

#include "cli.h"

/* The rule for `cli->output`, as a file called `name`; or NULL. */
osdfont_file *make_depfile(struct cli *cli, const char *name);

#endif
