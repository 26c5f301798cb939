#include "render/tv_view.h"

#include <math.h>
#include <string.h>

/* [A:intensity] */
#define DEFAULT_I1 "#AAAAAA"
#define DEFAULT_I2 "#FF80FF"

/* One half line on its way to one row of pixels. */
struct sweep {
    const struct osdf_tv_view *view;
    struct osdf_row row;
    double left, step; /* in Tosc */
    const uint8_t *video;
    int video_step; /* 0 if the video is one colour */
    int width;
};

/* sRGB */
static double light_of(double signal)
{
    signal /= UINT8_MAX;
    return signal <= 0.04045 ? signal / 12.92 : pow((signal + 0.055) / 1.055, 2.4);
}

static int32_t option_tint(struct osdf_options *options, const char *key, const char *fallback)
{
    int32_t color;
    if (!osdf_parse_color(osdf_span_of(osdf_option_string(options, key, fallback)), &color) ||
        color == OSDF_TRANSPARENT)
        osdf_option_report(options, key, "give what white becomes, as " OSDF_COLOR_FORMS);
    return color;
}

bool osdf_tv_view_start(struct osdf_tv_view *view, struct osdf_options *options, int width,
                        int height)
{
    static const struct {
        const char *name;
        osdf_pins pin;
    } BLANKING[] = {{.name = "auto"}, {.name = "bl", .pin = PIN_OUT1}, {.name = "y", .pin = PIN_Y}};
    view->width = width;
    view->height = height;
    view->tints[0] = option_tint(options, "i1", DEFAULT_I1);
    view->tints[1] = option_tint(options, "i2", DEFAULT_I2);
    view->blanking =
        BLANKING[osdf_option_choice(options, "blanking", OSDF_CHOICES_IN(BLANKING), 0)].pin;
    for (int signal = 0, step = 0; signal <= UINT8_MAX; signal++) {
        view->light[signal] = (float)(light_of(signal) * OSDF_LIGHT_STEPS);
        double next = light_of(signal + 0.5) * OSDF_LIGHT_STEPS;
        for (; step <= OSDF_LIGHT_STEPS && step < next; step++)
            view->signal[step] = (uint8_t)signal;
    }
    return !options->failed && osdf_video_start(&view->video, options, width, height);
}

static uint8_t signal_of(const struct osdf_tv_view *view, float light)
{
    return view->signal[OSDF_MIN((int)(light + 0.5F), OSDF_LIGHT_STEPS)];
}

/* R, G and B add to the video, which one pin blanks and OUT2 halves. */
static void shade(const struct sweep *sweep, osdf_pins pins, int x, uint8_t *pixel)
{
    const uint8_t *video = sweep->video + x * sweep->video_step;
    for (int i = 0; i < 3; i++) {
        int own = osdf_pin_level(pins, i);
        if (pins & PIN_I1)
            own = own * osdf_channel(sweep->view->tints[0], i) / UINT8_MAX;
        if (pins & PIN_I2)
            own = own * osdf_channel(sweep->view->tints[1], i) / UINT8_MAX;
        int behind = pins & sweep->row.blanking ? 0 : video[i] >> (pins & PIN_OUT2 ? 1 : 0);
        pixel[i] = (uint8_t)OSDF_MIN(own + behind, UINT8_MAX);
    }
    pixel[3] = OSDF_OPAQUE;
}

/* Where the pins next change after Tosc `x`. */
static int end_of_run(const struct osdf_row *row, int x)
{
    if (x < row->left)
        return row->left;
    if (x >= row->right)
        return OSDF_UNBOUNDED;
    osdf_pins pins = row->pins[x];
    while (x < row->right && row->pins[x] == pins)
        x++;
    return x;
}

static void blend(const struct sweep *sweep, int x, uint8_t *pixel)
{
    double start = sweep->left + x * sweep->step, end = start + sweep->step;
    float sums[3] = {0};
    for (int tosc = (int)start; tosc < end; tosc++) {
        float share = (float)((OSDF_MIN(end, tosc + 1) - OSDF_MAX(start, tosc)) / sweep->step);
        shade(sweep, osdf_pins_at(&sweep->row, tosc), x, pixel);
        for (int i = 0; i < 3; i++)
            sums[i] += share * sweep->view->light[pixel[i]];
    }
    for (int i = 0; i < 3; i++)
        pixel[i] = signal_of(sweep->view, sums[i]);
}

static void sweep_row(const struct sweep *sweep, uint8_t *out)
{
    for (int x = 0; x < sweep->width;) {
        int tosc = (int)(sweep->left + x * sweep->step);
        double whole = (end_of_run(&sweep->row, tosc) - sweep->left) / sweep->step;
        int end = (int)OSDF_MIN(whole, sweep->width);
        uint8_t *pixel = out + x * OSDF_PIXEL_SIZE;
        if (end <= x) {
            blend(sweep, x++, pixel);
        } else if (sweep->video_step) {
            for (osdf_pins pins = osdf_pins_at(&sweep->row, tosc); x < end; x++)
                shade(sweep, pins, x, out + x * OSDF_PIXEL_SIZE);
        } else {
            shade(sweep, osdf_pins_at(&sweep->row, tosc), x, pixel);
            osdf_repeat_pixel(pixel, pixel, end - x);
            x = end;
        }
    }
}

/* Puts half line `line` of the window, over the video of pixel row `y`, in `view->row`. */
static void hold_line(struct osdf_tv_view *view, struct osdf_field *field,
                      const struct osdf_tv_window *window, int line, int y)
{
    const struct osdf_picture *picture = &view->video.picture;
    if (y && view->held == line && !picture->rgba)
        return;
    uint8_t color[OSDF_PIXEL_SIZE];
    osdf_video_color(&view->video, line, window->height, color);
    struct osdf_row row = osdf_field_row(field, window->top + line);
    if (view->blanking)
        row.blanking = view->blanking;
    struct sweep sweep = {.view = view,
                          .row = row,
                          .left = window->left[row.clock],
                          .step = window->width[row.clock] / view->width,
                          .video = picture->rgba ? osdf_pixel(picture, 0, y) : color,
                          .video_step = picture->rgba ? OSDF_PIXEL_SIZE : 0,
                          .width = view->width};
    sweep_row(&sweep, view->row);
    view->held = line;
}

void osdf_tv_view_row(struct osdf_tv_view *view, struct osdf_field *field,
                      const struct osdf_tv_window *window, int y, uint8_t *out)
{
    size_t size = (size_t)view->width * OSDF_PIXEL_SIZE;
    /* In units of which a pixel row has `window->height`, and a half line `view->height`. */
    int per_row = window->height, per_line = view->height;
    int start = y * per_row, end = start + per_row;
    if (start / per_line == (end - 1) / per_line) {
        hold_line(view, field, window, start / per_line, y);
        memcpy(out, view->row, size);
        return;
    }
    memset(view->sums, 0, size * sizeof *view->sums);
    for (int line = start / per_line; line * per_line < end; line++) {
        int covered = OSDF_MIN(end, (line + 1) * per_line) - OSDF_MAX(start, line * per_line);
        float share = (float)covered / (float)per_row;
        hold_line(view, field, window, line, y);
        for (size_t i = 0; i < size; i++)
            view->sums[i] += share * view->light[view->row[i]];
    }
    for (size_t i = 0; i < size; i++)
        out[i] = signal_of(view, view->sums[i]);
}
