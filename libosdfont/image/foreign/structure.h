/* Checks of what follows a signature that is too short to be proof. Code may start with any few
 * bytes, but does not go on as a header does. */
#ifndef OSDF_IMAGE_FOREIGN_STRUCTURE_H
#define OSDF_IMAGE_FOREIGN_STRUCTURE_H

#include "base/file.h"

bool osdf_is_elf(const osdfont_file *file);
bool osdf_is_windows_program(const osdfont_file *file);
bool osdf_is_mach_o(const osdfont_file *file);
bool osdf_is_cc65_object(const osdfont_file *file);
bool osdf_is_as_code(const osdfont_file *file);

bool osdf_is_zip(const osdfont_file *file);
bool osdf_is_tar(const osdfont_file *file);
bool osdf_is_lha(const osdfont_file *file);

bool osdf_is_gzip(const osdfont_file *file);
bool osdf_is_bzip2(const osdfont_file *file);
bool osdf_is_zstd(const osdfont_file *file);
bool osdf_is_lz4(const osdfont_file *file);
bool osdf_is_lzma(const osdfont_file *file);
bool osdf_is_compress(const osdfont_file *file);

bool osdf_is_jpeg(const osdfont_file *file);
bool osdf_is_bmp(const osdfont_file *file);
bool osdf_is_tiff(const osdfont_file *file);
bool osdf_is_netpbm(const osdfont_file *file);
bool osdf_is_icon(const osdfont_file *file);
bool osdf_is_riff(const osdfont_file *file);

bool osdf_is_sfnt(const osdfont_file *file);
bool osdf_is_woff(const osdfont_file *file);
bool osdf_is_pcf(const osdfont_file *file);

#endif
