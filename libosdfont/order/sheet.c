/* The order sheet: one HTML file with no script and nothing to fetch, laid out for print. */
#include <stdio.h>

#include "base/text.h"
#include "chip/assumptions.h"
#include "chip/map.h"
#include "chip/parts.h"
#include "font/pack.h"
#include "order/order.h"

enum { PROOF_COLUMNS = 16, PROOF_PAGE_CODES = 256 };

/* A proof of 256 codes fills one page of A4 or Letter. */
static const char STYLE[] =
    "body{font:9.5pt/1.3 sans-serif;color:#000;background:#fff;max-width:180mm;margin:0 auto}"
    "@media screen{body{padding:2em 1em}.proof svg{width:32px}}"
    "h1{font-size:18pt;margin:0}p{margin:.3em 0}"
    "h2{font-size:11.5pt;margin:1.1em 0 .3em}h2,h2+p{break-after:avoid}"
    "table{border-collapse:collapse;width:100%}tr,li{break-inside:avoid}"
    "th,td{border:1px solid #999;padding:1px 6px;text-align:left;overflow-wrap:anywhere}"
    "th{font-weight:normal;background:#eee;print-color-adjust:exact}"
    ".pair{display:grid;grid-template-columns:11fr 9fr;gap:6mm}"
    ".facts th{width:26mm}.facts th::first-letter{text-transform:uppercase}"
    ".sign td{height:9mm}.sign tr:first-child *{border-top:0}"
    "code,.bytes{font-family:monospace;font-size:9pt}"
    ".sum{font-size:17pt;font-weight:bold;letter-spacing:.3em}"
    ".bytes{table-layout:fixed}.bytes *{text-align:center;padding:1px 0}"
    ".map tr>:nth-child(n+3){text-align:right}"
    "ul{list-style:none;padding:0;margin:0}li{margin:.3em 0 .3em 1.6em;text-indent:-1.6em}"
    "li::before{content:'';display:inline-block;width:.8em;height:.8em;border:1px solid;"
    "margin-right:.65em}"
    ".new{break-before:page}@media print{.new{margin-top:0}}"
    ".proof{table-layout:fixed}.proof tbody{break-inside:avoid}"
    ".proof td{border-color:#bbb;padding:.3mm 0 .7mm;font:6.5pt/2.6mm monospace;color:#444;"
    "text-align:center;vertical-align:top}"
    ".proof i{display:block;font:italic 5.5pt/9mm sans-serif}.names{font-size:8pt}"
    "svg{display:block;width:8mm;margin:auto;outline:1px solid #e4e4e4;shape-rendering:crispEdges}";

static void put_escaped(struct osdf_buffer *out, const char *text)
{
    while (*text) {
        int32_t character = osdf_utf8_next(&text);
        if (character == '\n')
            osdf_puts(out, "<br>");
        else if (osdf_is_control(character))
            osdf_puts(out, "&#xFFFD;");
        else if (character == '<' || character == '>')
            osdf_puts(out, character == '<' ? "&lt;" : "&gt;");
        else if (character == '&' || character == '"')
            osdf_puts(out, character == '&' ? "&amp;" : "&quot;");
        else
            osdf_put_utf8(out, (uint32_t)character);
    }
}

static void put_fact(struct osdf_buffer *out, const char *label, const char *value)
{
    osdf_puts(out, "<tr><th>");
    put_escaped(out, label);
    osdf_puts(out, "</th><td>");
    put_escaped(out, value);
    osdf_puts(out, "</td></tr>\n");
}

static void put_confirmation(const struct osdf_order *order, struct osdf_buffer *out)
{
    const osdfont_part *part = order->copies.part;
    const struct osdf_family *family = part->family;
    bool is_mask = part->kind == OSDF_MASK;
    osdf_puts(out, "<div>\n<h2>Confirmation</h2>\n<table class=\"facts\">\n");
    put_fact(out, "Part", part->name);
    put_fact(out, "EPROM type",
             !is_mask        ? "none: the part's own PROM is programmed"
             : family->eprom ? family->eprom
                             : "not stated in the datasheet; ask the vendor");
    if (is_mask && family->order_copies > 1)
        put_fact(out, "Copies", "three identical EPROMs; the mask is made from any two that agree");
    osdf_printf(
        out, "<tr><th>Checksum of<br>%0*X-%X</th><td><code class=\"sum\">%04X</code></td></tr>\n",
        osdf_address_digits(part), 0, part->image_size - 1, order->copies.items[0].checksum);
    put_fact(out, "Package", family->package ? family->package : "as ordered");
    put_fact(out, "Package mark", order->mark && *order->mark ? order->mark : "the standard mark");
    if (order->mark && !family->mark_length)
        put_fact(out, "Mark length", "not checked; confirm it with the vendor");
    osdf_puts(out, "</table>\n</div>\n");
}

static void put_customer(const struct osdf_order *order, struct osdf_buffer *out)
{
    osdf_puts(out, "<div>\n<h2>Customer</h2>\n<table class=\"facts\">\n");
    const char *key;
    json_t *value;
    json_object_foreach (order->customer, key, value)
        put_fact(out, key, json_string_value(value));
    if (!json_object_size(order->customer)) {
        put_fact(out, "Company", "");
        put_fact(out, "Telephone", "");
    }
    osdf_puts(out, "</table>\n<table class=\"facts sign\">\n");
    put_fact(out, "Date issued", "");
    put_fact(out, "Submitted by", "");
    put_fact(out, "Supervisor", "");
    osdf_puts(out, "</table>\n</div>\n");
}

static void put_name_bytes(const struct osdf_image *image, struct osdf_buffer *out)
{
    osdf_puts(out, "<h2>Product name</h2>\n<table class=\"bytes\">\n<tr>");
    for (uint32_t address = 0; address < OSDF_NAME_AREA_SIZE; address++)
        osdf_printf(out, "<th>%04X</th>", address);
    osdf_puts(out, "</tr>\n<tr>");
    for (uint32_t address = 0; address < OSDF_NAME_AREA_SIZE; address++)
        osdf_printf(out, "<td>%02X</td>", osdf_image_burnt(image, address));
    osdf_puts(out, "</tr>\n<tr>");
    for (uint32_t address = 0; address < OSDF_NAME_AREA_SIZE; address++) {
        uint8_t value = osdf_image_burnt(image, address);
        osdf_printf(out, "<td>%c</td>", value == OSDF_ERASED ? ' ' : value);
    }
    osdf_puts(out, "</tr>\n</table>\n");
}

static void put_map(const osdfont_part *part, const struct osdf_image *image,
                    struct osdf_buffer *out)
{
    osdf_puts(
        out,
        "<h2>Map</h2>\n<table class=\"map\">\n<tr><th>Addresses</th><th>Contents</th><th>Bytes</th>"
        "<th>Sum</th></tr>\n");
    int digits = osdf_address_digits(part);
    for (uint32_t address = 0; address < part->image_size;) {
        struct osdf_region region = osdf_region_at(part, address);
        osdf_printf(out,
                    "<tr><td><code>%0*X-%0*X</code></td><td>%s</td><td>%u</td>"
                    "<td><code>%04X</code></td></tr>\n",
                    digits, region.range.first, digits, region.range.last, region.name,
                    osdf_range_size(region.range), osdf_image_checksum(image, region.range));
        address = region.range.last + 1;
    }
    osdf_puts(out, "</table>\n");
}

static void put_assumptions(const osdfont_part *part, struct osdf_buffer *out)
{
    osdf_puts(out,
              "<h2>Assumptions to confirm with the vendor</h2>\n<p>The datasheet does not settle "
              "these, and nothing was verified on real silicon.</p>\n<ul>\n");
    struct osdf_assumptions list = osdf_assumptions_on(part, OSDF_ON_FONT | OSDF_ON_ORDER);
    const struct osdf_assumption *item;
    for (size_t cursor = 0; (item = osdf_next_assumption(&list, &cursor));) {
        osdf_printf(out, "<li><b>[A:%s]</b> ", item->id);
        put_escaped(out, item->text);
        osdf_puts(out, "</li>\n");
    }
    osdf_puts(out, "</ul>\n");
}

/* One path of the dots whose value, under `mask`, is `value`. */
static void put_dots(const struct osdf_bank *bank, const struct osdf_glyph *glyph, unsigned mask,
                     unsigned value, const char *attributes, struct osdf_buffer *out)
{
    bool is_open = false;
    for (int y = 0; y < bank->height; y++) {
        for (int x = 0, start = 0; x <= bank->width; x++) {
            if (x < bank->width && (osdf_dot(glyph, x, y) & mask) == value)
                continue;
            if (x > start && !is_open)
                osdf_printf(out, "<path %s d=\"", attributes);
            if (x > start)
                osdf_printf(out, "M%d %dh%dv1h-%dz", start, y, x - start, x - start);
            is_open |= x > start;
            start = x + 1;
        }
    }
    osdf_puts(out, is_open ? "\"/>" : "");
}

static void put_glyph(const osdfont_font *font, const struct osdf_bank *bank,
                      const struct osdf_glyph *glyph, struct osdf_buffer *out)
{
    osdf_printf(out, "<svg viewBox=\"0 0 %d %d\">", bank->width, bank->height);
    if (bank->kind != OSDF_COLOR_DOTS) {
        put_dots(bank, glyph, 2, 2, "fill=\"#d33\" transform=\"translate(.5 .5)\"", out);
        struct osdf_glyph unused = osdf_unused_glyph(bank);
        put_dots(bank, glyph, 1, 1,
                 osdf_glyph_equal(glyph, &unused) ? "fill=\"#ccc\"" : "fill=\"#000\"", out);
    } else if (!osdf_glyph_is_blank(glyph)) {
        for (unsigned value = 0; value < OSDF_DOT_VALUES; value++) {
            char fill[16];
            snprintf(fill, sizeof fill, "fill=\"#%06X\"",
                     value ? (unsigned)font->palette[value] & 0xFFFFFF : 0x999999);
            put_dots(bank, glyph, OSDF_DOT_VALUES - 1, value, fill, out);
        }
    }
    osdf_puts(out, "</svg>");
}

static void put_glyph_names(const osdfont_font *font, int index, struct osdf_buffer *out)
{
    const struct osdf_bank *bank = font->part->banks[index];
    bool any = false;
    for (int code = bank->first_code; code <= bank->last_code; code++) {
        if (!font->slots[index][code].name[0])
            continue;
        osdf_printf(out, "%s<b>%0*X</b>&nbsp;",
                    any ? ", " : "<p class=\"names\">Names: ", osdf_code_digits(bank),
                    (unsigned)code);
        put_escaped(out, font->slots[index][code].name);
        any = true;
    }
    osdf_puts(out, any ? "</p>\n" : "");
}

/* The dots come from the image, so the proof shows what is sent and not what was meant. */
static void put_proof(const struct osdf_order *order, int index, struct osdf_buffer *out)
{
    static const char *const LEGENDS[] = {
        "", " Dot values 1-7 have the font's palette; 0 is grey, or white in an empty glyph.",
        " Rounding dots are red."};
    const struct osdf_bank *bank = order->copies.part->banks[index];
    osdf_printf(out,
                "<h2%s>Proof of bank %s</h2>\n<p>%d&times;%d dots, codes %s.%s%s</p>\n"
                "<table class=\"proof\">\n<tbody>\n",
                index ? "" : " class=\"new\"", bank->name, bank->width, bank->height,
                osdf_code_list(bank).text, LEGENDS[bank->kind],
                bank->unused_is_solid ? " Grey is all FF: unused, or a solid block." : "");
    for (int code = bank->first_code; code <= bank->last_code; code++) {
        osdf_printf(out, "%s<td>%0*X", code % PROOF_COLUMNS ? "" : "<tr>", osdf_code_digits(bank),
                    (unsigned)code);
        struct osdf_glyph glyph;
        osdf_unpack_glyph(bank, code, &order->copies.items[0].loaded.image, &glyph);
        if (osdf_is_reserved(bank, code))
            osdf_puts(out, "<i>reserved</i>");
        else
            put_glyph(order->font, bank, &glyph, out);
        osdf_puts(out, (code + 1) % PROOF_COLUMNS ? "</td>" : "</td></tr>\n");
        if ((code + 1) % PROOF_PAGE_CODES == 0 && code < bank->last_code)
            osdf_puts(out, "</tbody>\n<tbody>\n");
    }
    osdf_puts(out, "</tbody>\n</table>\n");
    put_glyph_names(order->font, index, out);
}

void osdf_order_sheet(const struct osdf_order *order, struct osdf_buffer *out)
{
    const osdfont_part *part = order->copies.part;
    const struct osdf_copy *copy = &order->copies.items[0];
    const char *kind = part->kind == OSDF_MASK ? "Mask ROM order" : "PROM image";
    char title[80];
    snprintf(title, sizeof title, "%s: %s, checksum %04X", kind, part->name, copy->checksum);
    /* The footer ties each loose page to its order. */
    osdf_printf(out,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<title>%s</title>\n<style>@page{margin:14mm 15mm;"
                "@bottom-left{font:8pt sans-serif;content:'%s'}"
                "@bottom-right{font:8pt sans-serif;content:counter(page) ' of ' counter(pages)}}"
                "%s</style>\n</head>\n<body>\n<h1>%s: %s</h1>\n<p>The facts for the vendor's "
                "confirmation form. This sheet does not replace that form.</p>\n"
                "<div class=\"pair\">\n",
                title, title, STYLE, kind, part->name);
    put_confirmation(order, out);
    put_customer(order, out);
    osdf_puts(out, "</div>\n");
    if (osdf_has_product_name(part))
        put_name_bytes(&copy->loaded.image, out);
    put_map(part, &copy->loaded.image, out);
    put_assumptions(part, out);
    for (int i = 0; i < osdf_bank_count(part); i++)
        put_proof(order, i, out);
    osdf_puts(out, "</body>\n</html>\n");
}
