#include "cli.h"

static const struct cli_flag FLAGS[] = {
    {.name = "format",
     .letter = 'f',
     .argument = "FORMAT",
     .list = CLI_OUTPUT,
     .help = "text, json or png (default: by name)"},
    {.name = "json", .list = CLI_OUTPUT, .help = "report as JSON"},
    {0},
};

static osdfont_result run(struct cli *cli)
{
    osdfont_file **files = cli_read_inputs(cli, 0), *account;
    if (!files)
        return OSDFONT_FAILED;
    osdfont_result result = osdfont_diff(cli->part, files[0], files[1], cli->output,
                                         cli->lists[CLI_OUTPUT], &account, cli->report);
    return cli_write_one(cli, account) == OSDFONT_OK ? result : OSDFONT_FAILED;
}

int main(int argc, char **argv)
{
    static const struct cli_command COMMAND = {
        .name = "osddiff",
        .operands = "IMAGE IMAGE",
        .summary = "Compare two ROM images glyph by glyph.\n"
                   "Exits with 0 if they are the same, 1 if they differ, 2 on trouble.",
        .examples = "  osddiff -c M37272M8 old.bin new.hex\n"
                    "  osddiff old.bin new.bin -o changes.png\n",
        .output_help = "the differences (default: standard output)",
        .flags = FLAGS,
        .fewest_inputs = 2,
        .most_inputs = 2,
        .run = run,
    };
    return cli_main(&COMMAND, argc, argv);
}
