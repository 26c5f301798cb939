/* libpng's classic API is used because the simplified one applies gamma. */
#include <png.h>
#include <string.h>

#include "base/picture.h"

struct reader {
    const osdfont_file *file;
    size_t offset;
    struct osdf_place at;
};

static void read_bytes(png_structp png, png_bytep bytes, size_t count)
{
    struct reader *reader = png_get_io_ptr(png);
    if (count > reader->file->size - reader->offset)
        png_error(png, "the file ends early");
    memcpy(bytes, reader->file->data + reader->offset, count);
    reader->offset += count;
}

static void on_error(png_structp png, png_const_charp message)
{
    const struct reader *reader = png_get_error_ptr(png);
    osdf_error(reader->at, "not a readable PNG (%s); save it again as PNG", message);
    png_longjmp(png, 1);
}

/* libpng drops a bad or misplaced tRNS with a warning, which would make ink of the paper. */
static void on_warning(png_structp png, png_const_charp message)
{
    if (strncmp(message, "tRNS: ", strlen("tRNS: ")) == 0 && !strstr(message, "alpha channel"))
        png_error(png, message);
}

static bool decode(png_structp png, png_infop info, struct osdf_picture *picture,
                   struct osdf_place at)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Skips every ancillary chunk but tRNS; a damaged tRNS must not be dropped in silence. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_crc_action(png, PNG_CRC_DEFAULT, PNG_CRC_ERROR_QUIT);
    png_read_info(png, info);
    png_uint_32 width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    if (width > OSDF_MAX_PNG_SIDE || height > OSDF_MAX_PNG_SIDE ||
        width * height > OSDF_MAX_PNG_PIXELS)
        return osdf_error(at,
                          "%lux%lu is over the limit of %d pixels a side and %d in all; scale the "
                          "picture down",
                          (unsigned long)width, (unsigned long)height, OSDF_MAX_PNG_SIDE,
                          OSDF_MAX_PNG_PIXELS);
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFFFF, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    if (!osdf_picture_new(picture, (int)width, (int)height, at.report))
        return false;
    for (int pass = 0; pass < passes; pass++)
        for (int y = 0; y < picture->height; y++)
            png_read_row(png, osdf_pixel(picture, 0, y), NULL);
    png_read_end(png, info);
    return true;
}

bool osdf_png_read(const osdfont_file *file, struct osdf_picture *picture, osdfont_report *report)
{
    *picture = (struct osdf_picture){0};
    struct reader reader = {.file = file, .at = osdf_at(report, file->name)};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reader, on_error, on_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    png_set_read_fn(png, &reader, read_bytes);
    bool ok = info ? decode(png, info, picture, reader.at) : osdf_no_memory(report);
    png_destroy_read_struct(&png, &info, NULL);
    if (!ok)
        osdf_picture_free(picture);
    return ok;
}
