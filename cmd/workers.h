/* Running numbered jobs on all cores. */
#ifndef OSD_WORKERS_H
#define OSD_WORKERS_H

#include <osdfont/osdfont.h>

/* Runs `work` once on each core, but at most `most` times, and waits for all. */
void run_workers(void *(*work)(void *argument), void *argument, size_t most);

/* Saves a file from a worker. An interrupt waits for that, and so leaves no hidden file. */
bool worker_write(osdfont_file *file, osdfont_report *report);

#endif
