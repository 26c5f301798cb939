#include "render/settings.h"

#include "base/number.h"
#include "render/tv_view.h"

enum { LOWEST_MHZ = 1, HIGHEST_MHZ = 50, SMALLEST_SIDE = 16, PIXELS_PER_HALF_LINE = 2 };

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

/* Not strtod(), which follows the locale. Returns 0 for what is no frequency. */
static double parse_mhz(const char *text)
{
    double value = 0, scale = 1;
    bool has_point = false;
    for (; (*text >= '0' && *text <= '9') || (!has_point && (*text == '.' || *text == ','));
         text++) {
        if (*text < '0') {
            has_point = true;
            continue;
        }
        value = value * 10 + (*text - '0');
        scale *= has_point ? 10 : 1;
    }
    struct osdf_span unit = osdf_trim(osdf_span_of(text));
    if (osdf_span_is(unit, "kHz"))
        return value / scale / 1e3;
    if (osdf_span_is(unit, "Hz") || (!*text && value / scale >= 1e6))
        return value / scale / 1e6;
    return !*text || osdf_span_is(unit, "MHz") ? value / scale : 0;
}

static double read_osc1(struct osdf_options *options)
{
    const char *text = osdf_option_string(options, "osc1", NULL);
    double mhz = text ? parse_mhz(text) : 0;
    if (text && !(mhz >= LOWEST_MHZ && mhz <= HIGHEST_MHZ))
        osdf_option_report(options, "osc1", "give a frequency from %d to %d MHz, such as 13.5",
                           LOWEST_MHZ, HIGHEST_MHZ);
    return mhz;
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
    struct osdf_render_settings settings = {0};
    settings.tv.standard =
        osdf_option_choice(options, "standard", "ntsc pal", 0) ? &osdf_pal : &osdf_ntsc;
    settings.tv.osc1_mhz = read_osc1(options);
    settings.tv.field = (unsigned long)osdf_option_int(options, "frame", 0, INT32_MAX, 0);
    settings.pin = read_pin(options, part);
    settings.is_raster = osdf_option_choice(options, "view", "tv raster", 0) || settings.pin;
    settings.animate = osdf_option_switch(options, "animate", false);
    settings.double_scan = osdf_option_switch(options, "double-scan", false);
    read_size(options, &settings);
    if (settings.animate && settings.tv.field)
        osdf_option_report(options, "frame", "an animation has the whole cycle; remove the option");
    if (osdf_option(options, "blanking") && !osdf_display_of(part)->has_ports)
        osdf_option_report(options, "blanking",
                           "on the %s OUT1 blanks the video; remove the option", part->name);
    return settings;
}
