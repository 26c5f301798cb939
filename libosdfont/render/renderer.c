/* The renderer: it owns the memory, fits the views to the clocks, and writes the PNG. */
#include <math.h>
#include <stdlib.h>

#include "render/block.h"
#include "render/raster_view.h"
#include "render/settings.h"
#include "render/visibility.h"
#include "screen/screen.h"

struct osdfont_renderer {
    const osdfont_font *font;
    struct osdf_render_settings settings;
    struct osdf_scene scene;
    struct osdf_rasteriser rasteriser;
    struct osdf_tv_window window;
    struct osdf_raster_view raster_view;
    struct osdf_tv_view tv_view;
    struct osdf_picture picture;
    osdfont_picture result;
};

osdfont_renderer *osdfont_renderer_new(const osdfont_font *font, const char *const *options,
                                       osdfont_report *report)
{
    struct osdf_options given;
    osdfont_renderer *renderer = NULL;
    if (osdf_options_from_flags(&given, options, OSDF_RENDER_KEYS, report))
        renderer = osdf_allocate(1, sizeof *renderer, report);
    bool ok = renderer != NULL;
    if (ok) {
        renderer->font = font;
        renderer->settings = osdf_read_render_settings(&given, font->part);
        ok = !given.failed;
    }
    if (ok && renderer->settings.is_raster) {
        osdf_raster_view_start(&renderer->raster_view, renderer->settings.pin);
        /* Room for the largest raster; the pages that a smaller one leaves are never touched. */
        ok = osdf_picture_new(&renderer->picture, OSDF_LONGEST_ROW, 2 * OSDF_MOST_HALF_LINES,
                              report);
    } else if (ok) {
        int width = renderer->settings.width, height = renderer->settings.height;
        ok = osdf_tv_view_start(&renderer->tv_view, &given, width, height) &&
             osdf_picture_new(&renderer->picture, width, height, report);
    }
    osdf_options_free(&given);
    if (ok)
        return renderer;
    osdfont_renderer_free(renderer);
    return NULL;
}

void osdfont_renderer_free(osdfont_renderer *renderer)
{
    if (!renderer)
        return;
    osdf_picture_free(&renderer->tv_view.video.picture);
    osdf_picture_free(&renderer->picture);
    free(renderer);
}

/* The raster is as wide as a line of the fastest clock in use. A guess at OSC1 cuts no
 * block off. */
static void fit_raster(osdfont_renderer *renderer, int scan)
{
    struct osdf_rasteriser *rasteriser = &renderer->rasteriser;
    int *lengths = rasteriser->lengths, width = 0;
    for (size_t i = 0; i < rasteriser->scene_count; i++) {
        const struct osdf_scene *scene = &rasteriser->scenes[i];
        for (const struct osdf_block *block = scene->blocks;
             block < scene->blocks + scene->block_count; block++) {
            int right = OSDF_MIN(osdf_block_reach(block).right, OSDF_LONGEST_ROW);
            if (block->clock == OSDF_OSC1 && renderer->settings.tv.osc1_mhz == 0)
                lengths[OSDF_OSC1] = OSDF_MAX(lengths[OSDF_OSC1], right);
            width = OSDF_MAX(width, lengths[block->clock]);
        }
    }
    renderer->picture.width = width ? width : lengths[rasteriser->scenes->clock];
    renderer->picture.height = renderer->settings.tv.standard->half_lines * scan;
    renderer->window = (struct osdf_tv_window){.width = {lengths[OSDF_SLICER], lengths[OSDF_OSC1]},
                                               .height = renderer->picture.height};
}

static void aim(osdfont_renderer *renderer, const struct osdf_scene *scenes, size_t count)
{
    const struct osdf_render_settings *settings = &renderer->settings;
    const struct osdf_standard *standard = settings->tv.standard;
    int scan = scenes->bi_scan || settings->double_scan ? 2 : 1;
    double mhz[] = {[OSDF_SLICER] = OSDF_SLICER_LINE / standard->line_us,
                    [OSDF_OSC1] = settings->tv.osc1_mhz > 0
                                      ? settings->tv.osc1_mhz
                                      : osdf_display_of(renderer->font->part)->osc1_mhz};
    renderer->rasteriser.scenes = scenes;
    renderer->rasteriser.scene_count = count;
    for (size_t clock = 0; clock < OSDF_COUNT(mhz); clock++) {
        renderer->rasteriser.lengths[clock] = (int)lround(mhz[clock] * standard->line_us / scan);
        renderer->window.left[clock] = mhz[clock] * standard->left_us / scan;
        renderer->window.width[clock] = mhz[clock] * standard->width_us / scan;
    }
    renderer->window.top = standard->top * scan;
    renderer->window.height = standard->height * scan;
    if (settings->is_raster)
        fit_raster(renderer, scan);
}

static void draw_row(osdfont_renderer *renderer, int y, uint8_t *out)
{
    if (renderer->settings.is_raster)
        osdf_raster_view_row(&renderer->raster_view, osdf_rasterise(&renderer->rasteriser, y),
                             renderer->picture.width, out);
    else
        osdf_tv_view_row(&renderer->tv_view, &renderer->rasteriser, &renderer->window, y, out);
}

const osdfont_picture *osdfont_render_memory(osdfont_renderer *renderer, const uint8_t *memory,
                                             unsigned long field)
{
    struct osdf_setting setting = renderer->settings.tv;
    setting.field = field;
    osdf_decode(renderer->font, memory, setting, &renderer->scene, osdf_at(NULL, NULL));
    aim(renderer, &renderer->scene, 1);
    const struct osdf_picture *picture = &renderer->picture;
    for (int y = 0; y < picture->height; y++)
        draw_row(renderer, y, osdf_pixel(picture, 0, y));
    renderer->result = (osdfont_picture){picture->width, picture->height, picture->rgba};
    return &renderer->result;
}

/* Every row goes through the picture's first, which spares faulting in its other pages. */
static const uint8_t *next_row(void *context, int y)
{
    osdfont_renderer *renderer = context;
    draw_row(renderer, y, renderer->picture.rgba);
    return renderer->picture.rgba;
}

static struct osdf_row_source rows_of(osdfont_renderer *renderer, const struct osdf_scene *scenes,
                                      size_t count)
{
    aim(renderer, scenes, count);
    return (struct osdf_row_source){renderer->picture.width, renderer->picture.height,
                                    renderer->settings.is_raster && !renderer->settings.pin,
                                    next_row, renderer};
}

static void write_still(osdfont_renderer *renderer, const struct osdf_scene *scenes, size_t count,
                        struct osdf_buffer *out)
{
    struct osdf_row_source rows = rows_of(renderer, scenes, count);
    osdf_png_write_rows(&rows, out);
}

static void write_animation(osdfont_renderer *renderer, const osdfont_screen *screen,
                            const struct osdf_scene *lit, struct osdf_buffer *out)
{
    struct osdf_setting setting = renderer->settings.tv;
    setting.field = (unsigned long)ceil(lit->flash_on);
    struct osdf_scene *dark = osdf_screen_decode(screen, renderer->font, setting, NULL);
    struct osdf_buffer second = {.failed = !dark};
    if (dark)
        write_still(renderer, dark, screen->count, &second);
    struct osdf_row_source first = rows_of(renderer, lit, screen->count);
    double field = osdf_field_seconds(setting.standard);
    const double seconds[] = {lit->flash_on * field, (lit->flash_period - lit->flash_on) * field};
    osdf_apng_write(&first, &second, seconds, out);
    osdf_buffer_free(&second);
    free(dark);
}

osdfont_file *osdfont_render_png(osdfont_renderer *renderer, const osdfont_screen *screen,
                                 const char *name, osdfont_report *report)
{
    const struct osdf_render_settings *settings = &renderer->settings;
    if (!osdf_font_fits_screen(renderer->font, screen, report))
        return NULL;
    bool has_news = !screen->was_checked || settings->tv.osc1_mhz > 0;
    struct osdf_scene *scenes =
        osdf_screen_decode(screen, renderer->font, settings->tv, has_news ? report : NULL);
    struct osdf_buffer out = {.failed = !scenes};
    if (scenes && settings->animate)
        write_animation(renderer, screen, scenes, &out);
    else if (scenes)
        write_still(renderer, scenes, screen->count, &out);
    if (scenes)
        osdf_report_visibility(&renderer->rasteriser, &renderer->window,
                               osdf_at(report, screen->snapshots[screen->count - 1].source));
    free(scenes);
    return osdf_file_from_buffer(name, &out, report);
}
