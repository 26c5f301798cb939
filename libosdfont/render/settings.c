#include "render/settings.h"

#include "base/number.h"
#include "render/tv_view.h"

enum { SMALLEST_SIDE = 16, PIXELS_PER_HALF_LINE = 2 };

static osdf_pins read_pin(struct osdf_options *options, const osdfont_part *part)
{
    const char *name = osdf_option_string(options, "pin", NULL);
    struct osdf_buffer names = {0};
    const struct osdf_pin *pin = osdf_display_of(part)->pins;
    for (; name && pin->name && !osdf_span_is(osdf_span_of(name), pin->name); pin++)
        osdf_list_item(&names, "%s", pin->name);
    if (!pin->name)
        osdf_option_report(options, "pin", "the %s has no pin \"%.64s\"; it has %s", part->name,
                           name, osdf_buffer_text(&names));
    osdf_buffer_free(&names);
    return name ? pin->mask : 0;
}

static void read_size(struct osdf_options *options, struct osdf_render_settings *settings)
{
    const char *text = osdf_option_string(options, "size", NULL);
    uint32_t height = (uint32_t)settings->tv.standard->height * PIXELS_PER_HALF_LINE;
    uint32_t width = height * 4 / 3;
    bool is_width = text && osdf_parse_number(osdf_span_of(text), 10, &width);
    if (is_width)
        height = width / 4 * 3 + width % 4 * 3 / 4;
    if (text && settings->is_raster)
        osdf_option_report(options, "size", "the raster is never resampled; remove the option");
    else if ((text && !is_width && !osdf_parse_pair(text, &width, &height)) ||
             OSDF_MIN(width, height) < SMALLEST_SIDE ||
             OSDF_MAX(width, height) > OSDF_LARGEST_TV_SIDE)
        osdf_option_report(options, "size", "give WIDTH or WIDTHxHEIGHT, each from %d to %d",
                           SMALLEST_SIDE, OSDF_LARGEST_TV_SIDE);
    settings->width = (int)width;
    settings->height = (int)height;
}

struct osdf_render_settings osdf_read_render_settings(struct osdf_options *options,
                                                      const osdfont_part *part)
{
    struct osdf_render_settings settings = {.tv = osdf_option_setting(options)};
    settings.tv.field = (unsigned long)osdf_option_int(options, "frame", 0, INT32_MAX, 0);
    settings.pin = read_pin(options, part);
    enum { TV, RASTER };
    static const char *const VIEWS[] = {[TV] = "tv", [RASTER] = "raster"};
    int view = osdf_option_choice(options, "view", OSDF_CHOICES(VIEWS), TV);
    settings.is_raster = view == RASTER || settings.pin;
    settings.animate = osdf_option_switch(options, "animate", false);
    settings.double_scan = osdf_option_switch(options, "double-scan", false);
    read_size(options, &settings);
    if (settings.animate && settings.tv.field)
        osdf_option_report(options, "frame", "an animation has the whole cycle; remove the option");
    if (osdf_option(options, "blanking") && !osdf_display_of(part)->board_chooses_blanking)
        osdf_option_report(options, "blanking",
                           "on the %s OUT1 blanks the video; remove the option", part->name);
    return settings;
}
