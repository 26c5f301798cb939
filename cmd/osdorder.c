#include "cli.h"

static const struct cli_flag FLAGS[] = {
    {"eol", 0, "lf|crlf", CLI_OUTPUT, "line ending of the record files (default: lf)"},
    {0},
};

static osdfont_result run(struct cli *cli)
{
    osdfont_file **files = cli_read_inputs(cli, 0);
    if (!files)
        return OSDFONT_FAILED;
    return osdfont_order_package(cli->part, files[0], cli->output, cli->lists[CLI_OUTPUT],
                                 cli->report);
}

int main(int argc, char **argv)
{
    static const struct cli_command COMMAND = {
        .name = "osdorder",
        .operands = "ORDER.json -o FOLDER",
        .summary = "Build and check an order, and write the package that goes to the factory.",
        .examples = "  osdorder order.json -o package\n",
        .output_help = "the package's folder, which is made if need be",
        .flags = FLAGS,
        .fewest_inputs = 1,
        .most_inputs = 1,
        .run = run,
    };
    return cli_main(&COMMAND, argc, argv);
}
