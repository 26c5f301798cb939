#include "render/video.h"

#include <math.h>
#include <unistd.h>

#include "base/color.h"

/* Mid tones, on which black and white both show. */
enum { DEFAULT_TOP = 0x4A6C94, DEFAULT_BOTTOM = 0x8C9C98 };

/* The source pixels under output pixel `index`, weighted by a tent at least one of them wide. */
struct tent {
    int first, last;
    double centre, reach;
};

static struct tent tent_for(int index, int size, int source_size)
{
    double ratio = (double)source_size / size, centre = (index + 0.5) * ratio - 0.5;
    double reach = fmax(ratio, 1);
    return (struct tent){OSDF_MAX((int)ceil(centre - reach), 0),
                         OSDF_MIN((int)floor(centre + reach), source_size - 1), centre, reach};
}

static double weight(struct tent tent, int index)
{
    return 1 - fabs(index - tent.centre) / tent.reach;
}

/* What is transparent in the source is black. */
static void sample(const struct osdf_picture *source, struct tent across, struct tent down,
                   uint8_t *pixel)
{
    double sums[3] = {0}, total = 0;
    for (int y = down.first; y <= down.last; y++) {
        for (int x = across.first; x <= across.last; x++) {
            const uint8_t *from = osdf_pixel(source, x, y);
            double share = weight(across, x) * weight(down, y);
            for (int i = 0; i < 3; i++)
                sums[i] += share * from[i] * from[3];
            total += share * OSDF_OPAQUE;
        }
    }
    for (int i = 0; i < 3; i++)
        pixel[i] = (uint8_t)lround(sums[i] / total);
    pixel[3] = OSDF_OPAQUE;
}

static bool read_picture(struct osdf_video *video, const char *path, int width, int height,
                         osdfont_report *report)
{
    osdfont_file *file = osdfont_file_read(path, report);
    struct osdf_picture source = {0};
    bool ok = file && osdf_png_read(file, &source, report) &&
              osdf_picture_new(&video->picture, width, height, report);
    for (int y = 0; ok && y < height; y++)
        for (int x = 0; x < width; x++)
            sample(&source, tent_for(x, width, source.width), tent_for(y, height, source.height),
                   osdf_pixel(&video->picture, x, y));
    osdf_picture_free(&source);
    osdfont_file_free(file);
    return ok;
}

bool osdf_video_start(struct osdf_video *video, struct osdf_options *options, int width, int height)
{
    *video = (struct osdf_video){.top = DEFAULT_TOP, .bottom = DEFAULT_BOTTOM};
    const char *text = osdf_option_string(options, "background", NULL);
    if (!text)
        return !options->failed;
    if (osdf_parse_color(osdf_span_of(text), &video->top)) {
        video->bottom = video->top;
        return video->top != OSDF_TRANSPARENT ||
               osdf_option_error(options, "background",
                                 "a TV's picture is opaque; --view raster is transparent");
    }
    if (!osdf_has_extension(text, "png") && access(text, F_OK) != 0)
        return osdf_option_error(
            options, "background",
            "\"%.64s\" is no colour and no file; give a PNG, or " OSDF_COLOR_FORMS, text);
    return read_picture(video, text, width, height, options->at.report);
}

void osdf_video_color(const struct osdf_video *video, int row, int rows,
                      uint8_t pixel[OSDF_PIXEL_SIZE])
{
    for (int i = 0; i < 3; i++)
        pixel[i] = (uint8_t)((osdf_channel(video->top, i) * (rows - row) +
                              osdf_channel(video->bottom, i) * row) /
                             rows);
    pixel[3] = OSDF_OPAQUE;
}
