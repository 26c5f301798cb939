#include <math.h>
#include <png.h>
#include <string.h>

#include "base/picture.h"

/* Scan lines repeat, so the Up filter, zlib's fast search and a small hash table lose little; see
 * docs/speed.md. */
enum { COMPRESSION_LEVEL = 2, MEMORY_LEVEL = 5 };

/* From the PNG specification. */
enum { SIGNATURE_SIZE = 8, CHUNK_HEAD_SIZE = 8, CRC_SIZE = 4, FCTL_SIZE = 26, MILLISECONDS = 1000 };

struct job {
    const struct osdf_row_source *source;
    struct osdf_buffer packed;        /* a row without its alpha */
    const struct osdf_buffer *second; /* or NULL */
    const double *seconds;
};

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

/* Stock libpng does not know APNG's chunks, but writes any that it is given. */
static void write_frame_control(png_structp png, const struct job *job, png_uint_32 frame)
{
    png_byte control[FCTL_SIZE] = {0};
    png_save_uint_32(control, frame);
    png_save_uint_32(control + 4, (png_uint_32)job->source->width);
    png_save_uint_32(control + 8, (png_uint_32)job->source->height);
    png_save_uint_16(control + 20, (unsigned)lround(job->seconds[frame] * MILLISECONDS));
    png_save_uint_16(control + 22, MILLISECONDS);
    png_write_chunk(png, (png_const_bytep) "fcTL", control, sizeof control);
}

static void start_animation(png_structp png, const struct job *job)
{
    static const png_byte TWO_FRAMES_FOR_EVER[] = {0, 0, 0, 2, 0, 0, 0, 0};
    png_write_chunk(png, (png_const_bytep) "acTL", TWO_FRAMES_FOR_EVER, sizeof TWO_FRAMES_FOR_EVER);
    write_frame_control(png, job, 0);
}

/* A frame's data is that of a PNG's IDAT chunks, each behind a sequence number. */
static void write_second_frame(png_structp png, const struct job *job)
{
    write_frame_control(png, job, 1);
    png_uint_32 sequence = 2;
    for (size_t at = SIGNATURE_SIZE; at < job->second->size;) {
        png_const_bytep chunk = (png_const_bytep)job->second->data + at;
        png_uint_32 size = png_get_uint_32(chunk);
        at += CHUNK_HEAD_SIZE + size + CRC_SIZE;
        if (memcmp(chunk + 4, "IDAT", 4) != 0)
            continue;
        png_byte number[4];
        png_save_uint_32(number, sequence++);
        png_write_chunk_start(png, (png_const_bytep) "fdAT", size + 4);
        png_write_chunk_data(png, number, sizeof number);
        png_write_chunk_data(png, chunk + CHUNK_HEAD_SIZE, size);
        png_write_chunk_end(png);
    }
}

/* Faster than libpng's own filler, which moves a byte at a time. */
static const uint8_t *without_alpha(const uint8_t *rgba, int width, char *rgb)
{
    for (int x = 0; x < width; x++)
        memcpy(rgb + 3 * x, rgba + OSDF_PIXEL_SIZE * x, OSDF_PIXEL_SIZE);
    return (const uint8_t *)rgb;
}

static bool encode(png_structp png, png_infop info, const struct job *job)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    const struct osdf_row_source *source = job->source;
    png_set_IHDR(png, info, (png_uint_32)source->width, (png_uint_32)source->height, 8,
                 source->alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
    png_set_compression_level(png, COMPRESSION_LEVEL);
    png_set_compression_mem_level(png, MEMORY_LEVEL);
    png_write_info(png, info);
    if (job->second)
        start_animation(png, job);
    for (int y = 0; y < source->height; y++) {
        const uint8_t *row = source->row(source->context, y);
        png_write_row(png,
                      source->alpha ? row : without_alpha(row, source->width, job->packed.data));
    }
    if (job->second)
        write_second_frame(png, job);
    png_write_end(png, NULL);
    return true;
}

static void write_job(struct job job, struct osdf_buffer *out)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_error, NULL);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    png_set_write_fn(png, out, write_bytes, flush_nothing);
    if (!info || !osdf_buffer_reserve(&job.packed, (size_t)job.source->width * OSDF_PIXEL_SIZE) ||
        (job.second && job.second->failed) || !encode(png, info, &job))
        out->failed = true;
    osdf_buffer_free(&job.packed);
    png_destroy_write_struct(&png, &info);
}

void osdf_png_write_rows(const struct osdf_row_source *source, struct osdf_buffer *out)
{
    write_job((struct job){.source = source}, out);
}

void osdf_apng_write(const struct osdf_row_source *first, const struct osdf_buffer *second,
                     const double seconds[2], struct osdf_buffer *out)
{
    write_job((struct job){.source = first, .second = second, .seconds = seconds}, out);
}

static const uint8_t *row_of_picture(void *picture, int y)
{
    return osdf_pixel(picture, 0, y);
}

void osdf_png_write(const struct osdf_picture *picture, bool alpha, struct osdf_buffer *out)
{
    struct osdf_picture rows = *picture;
    struct osdf_row_source source = {.width = rows.width,
                                     .height = rows.height,
                                     .alpha = alpha,
                                     .row = row_of_picture,
                                     .context = &rows};
    osdf_png_write_rows(&source, out);
}
