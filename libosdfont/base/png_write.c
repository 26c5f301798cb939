#include <png.h>

#include "base/picture.h"

/* Scan lines repeat, so the Up filter and zlib's fast search lose little; see docs/speed.md. */
enum { COMPRESSION_LEVEL = 2 };

static void write_bytes(png_structp png, png_bytep bytes, size_t count)
{
    osdf_buffer_add(png_get_io_ptr(png), bytes, count);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static void on_error(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

static bool encode(png_structp png, png_infop info, const struct osdf_picture *picture, bool alpha)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_IHDR(png, info, (png_uint_32)picture->width, (png_uint_32)picture->height, 8,
                 alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
    png_set_compression_level(png, COMPRESSION_LEVEL);
    png_write_info(png, info);
    if (!alpha)
        png_set_filler(png, 0, PNG_FILLER_AFTER);
    for (int y = 0; y < picture->height; y++)
        png_write_row(png, osdf_pixel(picture, 0, y));
    png_write_end(png, NULL);
    return true;
}

void osdf_png_write(const struct osdf_picture *picture, bool alpha, struct osdf_buffer *out)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_error, NULL);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    png_set_write_fn(png, out, write_bytes, flush_nothing);
    if (!info || !encode(png, info, picture, alpha))
        out->failed = true;
    png_destroy_write_struct(&png, &info);
}
