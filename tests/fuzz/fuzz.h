/* What the fuzz targets share. */
#ifndef OSDF_TESTS_FUZZ_H
#define OSDF_TESTS_FUZZ_H

#include <osdfont/osdfont.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts unless `holds`, which makes libFuzzer keep the input. */
void fuzz_require(bool holds, const char *what);

/* The part that the input's size picks, so that every byte stays part of the file. */
const osdfont_part *fuzz_part(size_t size);

/* Requires an error in the report exactly if the job failed, and frees the report. */
void fuzz_close_report(osdfont_report *report, bool failed);

/* Requires `file` to be JSON that jansson reads. */
void fuzz_require_json(const osdfont_file *file);

#endif
