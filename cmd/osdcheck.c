#include "cli.h"

static const struct cli_flag FLAGS[] = {
    {.name = "font", .list = CLI_OUTPUT, .help = "check the OSD ROM alone"},
    {.name = "json", .list = CLI_OUTPUT, .help = "report as JSON"},
    {.name = "strict", .list = CLI_OUTPUT, .help = "a warning fails too"},
    {0},
};

static osdfont_result run(struct cli *cli)
{
    osdfont_file **files = cli_read_inputs(cli, 0), *verdict;
    if (!files)
        return OSDFONT_FAILED;
    osdfont_result result = osdfont_check(cli->part, files, cli->input_count, cli->output,
                                          cli->lists[CLI_OUTPUT], &verdict, cli->report);
    return cli_write_one(cli, verdict) == OSDFONT_OK ? result : OSDFONT_FAILED;
}

int main(int argc, char **argv)
{
    static const struct cli_command COMMAND = {
        .name = "osdcheck",
        .operands = "[ORDER.json] [IMAGE [IMAGE IMAGE]]",
        .summary = "Check an order image, its three copies, an order file or a font image.\n"
                   "Exits with 0 if it is valid, 1 if it is not, 2 if it could not be checked.",
        .examples = "  osdcheck a.hex b.hex c.hex\n"
                    "  osdcheck --font -c M37280MF font.hex\n"
                    "  osdcheck order.json\n"
                    "  osdcheck --strict order.json a.bin b.bin c.bin\n",
        .output_help = "the verdict (default: standard output)",
        .flags = FLAGS,
        .fewest_inputs = 1,
        .most_inputs = 4,
        .run = run,
    };
    return cli_main(&COMMAND, argc, argv);
}
