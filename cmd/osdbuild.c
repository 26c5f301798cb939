#include "cli.h"
#include "depfile.h"
#include "diagnostics.h"

static const struct cli_flag FLAGS[] = {
    {.help = "The image:"},
    {"format", 'f', "FORMAT", CLI_OUTPUT, "ihex, srec, titxt, bin, c or asm (default: by name)"},
    {"eprom", 0, NULL, CLI_OUTPUT, "write the whole order image"},
    {"program", 0, "FILE", CLI_OWN, "add firmware, FILE[@ADDR]; implies --eprom"},
    {"base", 0, "IMAGE", CLI_OWN, "change only the given glyphs of this image"},
    {"strict", 0, NULL, CLI_OWN, "a warning fails too, and nothing is written"},
    {"eol", 0, "lf|crlf", CLI_OUTPUT, "line ending (default: lf)"},
    {"symbol", 0, "NAME", CLI_OUTPUT, "the array's name in C or assembler (default: osd_rom)"},
    {"map", 0, "FILE", CLI_OWN, "also write a C header of names and codes"},
    {"depfile", 'M', "FILE", CLI_OWN, "also write a make rule that lists the inputs"},
    {.help = "Any source:"},
    {"bank", 'b', "BANK", CLI_SOURCE, "char (default), color, extra or small"},
    {"at", 0, "CODE", CLI_SOURCE, "the first code"},
    {"charset", 0, "SET", CLI_SOURCE, "ascii, cea608, tv80, cp437, U+0410-U+044F, ..."},
    {"text", 0, "TEXT", CLI_SOURCE, "these characters, in this order"},
    {"encoding", 0, "NAME", CLI_SOURCE, "the code page that the font is really in"},
    {"skip-missing", 0, NULL, CLI_SOURCE, "leave out what the font lacks, with a warning"},
    {"replace", 0, NULL, CLI_SOURCE, "a later source may redefine a code"},
    {"rounding", 0, NULL, CLI_SOURCE, "compute rounding dots; smooth enlarged bitmaps"},
    {"scale", 0, "N", CLI_SOURCE, "enlarge a bitmap font; a sheet's pixels per dot"},
    {"margin", 0, "N", CLI_SOURCE, "free dots around a letter; a sheet's outer pixels"},
    {.help = "Typefaces:"},
    {"strings", 0, "TABLE", CLI_SOURCE, "add the cells that these translations need"},
    {"size", 0, "N", CLI_SOURCE, "pixels to the em (default: the largest that fits)"},
    {"width", 0, "N", CLI_SOURCE, "the same, across (default: to fill the cell)"},
    {"baseline", 0, "N", CLI_SOURCE, "rows above the baseline (default: centred)"},
    {"bold", 0, "N", CLI_SOURCE, "thicken strokes by N dots"},
    {"threshold", 0, "PERCENT", CLI_SOURCE, "render in grey; light dots covered this much"},
    {"hinting", 0, "KIND", CLI_SOURCE, "native, auto or none (default: by font)"},
    {"fallback", 0, "FONT", CLI_SOURCE, "take missing characters from this font"},
    {"face", 0, "NAME|N", CLI_SOURCE, "the face of a collection"},
    {"instance", 0, "NAME|N", CLI_SOURCE, "the instance of a variable font"},
    {"crop", 0, NULL, CLI_SOURCE, "cut off what passes the cell"},
    {.help = "PNG sheets:"},
    {"cell", 0, "WxH", CLI_SOURCE, "the sheet's own cell size (default: found)"},
    {"cells", 0, "LIST", CLI_SOURCE, "only these cells, as in 0x20-0x7E"},
    {"paper", 0, "COLOUR", CLI_SOURCE, "the sheet's background (default: found)"},
    {"columns", 0, "N", CLI_SOURCE, "cells in a row (default: found, or 16)"},
    {"gap", 0, "N", CLI_SOURCE, "pixels between cells"},
    {"grid", 0, NULL, CLI_SOURCE, "one-pixel lines around all cells"},
    {"ink", 0, "INK", CLI_SOURCE, "which pixels are dots: light, dark or opaque"},
    {"palette", 0, "COLOURS", CLI_SOURCE, "the colours of dot values 0, 1, ..."},
    {"nearest", 0, NULL, CLI_SOURCE, "take the nearest colour that can be shown"},
    {"logo", 0, NULL, CLI_SOURCE, "cut one picture into a run of cells"},
    {"name", 0, "NAME", CLI_SOURCE, "name that picture, for --map and screens"},
    {0},
};

/* The sources, then the base, then the programs. */
struct inputs {
    osdfont_file **files, **base, **programs;
    size_t program_count;
};

static bool read_inputs(struct cli *cli, struct inputs *inputs)
{
    size_t count = 0;
    while (cli_value_at(cli, "program", count))
        count++;
    osdfont_file **files = cli_read_inputs(cli, 1 + count);
    if (!files)
        return false;
    *inputs = (struct inputs){files, files + cli->input_count, files + cli->input_count + 1, count};
    for (size_t i = 0; i < count; i++) {
        const char *path = cli_value_at(cli, "program", i);
        inputs->programs[i] = cli_keep(cli, osdfont_file_read(path, cli->report));
        if (!inputs->programs[i])
            return false;
    }
    return cli_read_flag(cli, "base", inputs->base) &&
           cli_require_part(cli, files, cli->input_count + 1 + count);
}

/* A result that is missing is a failure of its own. */
static bool fails_strictly(const struct cli *cli, osdfont_file *const *results, size_t count)
{
    if (!cli_value(cli, "strict"))
        return false;
    for (size_t i = 0; i < count; i++)
        if (!results[i])
            return false;
    const osdfont_finding *finding;
    for (size_t i = 0; (finding = osdfont_report_finding(cli->report, i)); i++)
        if (finding->severity == OSDFONT_WARNING)
            return true;
    return false;
}

static osdfont_result write_results(struct cli *cli, const osdfont_font *font,
                                    const struct inputs *inputs)
{
    static const char *const AS_MAP[] = {"format=map", NULL};
    const char *map = cli_value(cli, "map"), *depfile = cli_value(cli, "depfile");
    osdfont_file *results[3];
    size_t count = 0;
    results[count++] =
        cli_keep(cli, osdfont_build(font, *inputs->base, inputs->programs, inputs->program_count,
                                    cli->output, cli->lists[CLI_OUTPUT], cli->report));
    if (map)
        results[count++] = cli_keep(cli, osdfont_font_export(font, map, AS_MAP, cli->report));
    if (depfile)
        results[count++] = make_depfile(cli, depfile);
    if (!fails_strictly(cli, results, count))
        return cli_write(cli, results, count);
    flush_findings(cli);
    print_error("osdbuild", "under --strict a warning fails the build, so nothing was written");
    return OSDFONT_MISMATCH;
}

static osdfont_result run(struct cli *cli)
{
    if (!cli->input_count && (!cli_value(cli, "base") || *cli->lists[CLI_SOURCE]))
        return print_error("osdbuild", "name a typeface, a PNG sheet or font JSON; see --help");
    struct inputs inputs;
    osdfont_font *font =
        read_inputs(cli, &inputs) ? osdfont_font_new(cli->part, cli->report) : NULL;
    bool ok = font != NULL;
    for (size_t i = 0; ok && i < cli->input_count; i++)
        ok = osdfont_font_add(font, inputs.files[i], cli->lists[CLI_SOURCE], cli->report);
    osdfont_result result = ok ? write_results(cli, font, &inputs) : OSDFONT_FAILED;
    osdfont_font_free(font);
    return result;
}

int main(int argc, char **argv)
{
    static const struct cli_command COMMAND = {
        .name = "osdbuild",
        .operands = "SOURCE...",
        .summary = "Build a ROM image from typefaces, PNG sheets or font JSON.",
        .examples = "  osdbuild -c M37280MF DejaVuSansMono-Bold.ttf -o font.hex\n"
                    "  osdbuild -c M37280MF -b color --at 0 logo.png -o logo.hex\n"
                    "  osdbuild font.json --program firmware.hex -o order.bin\n",
        .output_help = "the image (default: standard output)",
        .flags = FLAGS,
        .most_inputs = SIZE_MAX,
        .run = run,
    };
    return cli_main(&COMMAND, argc, argv);
}
