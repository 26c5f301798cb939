#include "flags.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "diagnostics.h"

enum { MOST_FLAGS = 64, FIRST_LONG_ONLY = 256, HELP_COLUMN = 26 };

struct table {
    struct cli_flag flags[MOST_FLAGS];
    int count;
    struct option options[MOST_FLAGS + 1];
    char letters[2 * MOST_FLAGS + 2];
};

static int getopt_value(const struct table *table, int index)
{
    return table->flags[index].letter ? table->flags[index].letter : FIRST_LONG_ONLY + index;
}

static void make_table(const struct cli_command *command, struct table *table)
{
    *table = (struct table){
        .flags = {{"chip", 'c', "PART", CLI_OWN, "the part, unless the input names it"},
                  {"output", 'o', "FILE", CLI_OWN, command->output_help},
                  {"quiet", 'q', NULL, CLI_OWN, "print no notes"},
                  {"help", 'h', NULL, CLI_OWN, "print this help"},
                  {"version", 'V', NULL, CLI_OWN, "print the version"}},
        .letters = ":"};
    while (table->flags[table->count].help)
        table->count++;
    for (const struct cli_flag *flag = command->flags; flag->help; flag++)
        table->flags[table->count++] = *flag;

    struct option *option = table->options;
    char *letter = table->letters + 1;
    for (int i = 0; i < table->count; i++) {
        const struct cli_flag *flag = &table->flags[i];
        if (flag->name)
            *option++ =
                (struct option){flag->name, flag->argument != NULL, NULL, getopt_value(table, i)};
        if (flag->letter)
            *letter++ = flag->letter;
        if (flag->letter && flag->argument)
            *letter++ = ':';
    }
}

static void print_help(const struct cli_command *command, const struct table *table)
{
    printf("Usage: %s [OPTION]... %s\n%s\n\n", command->name, command->operands, command->summary);
    for (const struct cli_flag *flag = table->flags; flag < table->flags + table->count; flag++) {
        if (!flag->name) {
            printf("\n%s\n", flag->help);
            continue;
        }
        int column = flag->letter ? printf("  -%c, ", flag->letter) : printf("      ");
        column += printf("--%s %s", flag->name, flag->argument ? flag->argument : "");
        printf("%*s%s\n", column < HELP_COLUMN ? HELP_COLUMN - column : 1, "", flag->help);
    }
    printf("\nExamples:\n%s\nSee %s(1) and osdfont(7).\n", command->examples, command->name);
}

static void add_to_list(struct cli *cli, const struct cli_flag *flag, const char *argument)
{
    size_t size = strlen(flag->name) + (flag->argument ? strlen(argument) : 0) + 2;
    char *text = cli_allocate(cli, size, 1);
    snprintf(text, size, "%s%s%s", flag->name, flag->argument ? "=" : "",
             flag->argument ? argument : "");
    cli->lists[flag->list][cli->list_sizes[flag->list]++] = text;
}

static enum parse_result refuse_flag(const char *name, int value, const char *word)
{
    if (value == ':')
        print_error(name, "%s needs a value; see %s --help", word, name);
    else if (strncmp(word, "--", 2) == 0)
        print_error(name, "%s is unknown, ambiguous or takes no value; see %s --help", word, name);
    else
        print_error(name, "-%c is unknown; see %s --help", optopt, name);
    return REFUSED;
}

enum parse_result parse_flags(struct cli *cli, int argc, char **argv)
{
    const struct cli_command *command = cli->command;
    struct table table;
    make_table(command, &table);
    /* One word, such as -qq, may hold a flag in each of its letters. */
    size_t most_uses = 1;
    for (int i = 1; i < argc; i++)
        most_uses += argv[i][0] == '-' ? strlen(argv[i]) : 0;
    for (int list = 0; list < CLI_LISTS; list++)
        cli->lists[list] = cli_allocate(cli, most_uses, sizeof *cli->lists[list]);

    for (int value; (value = getopt_long(argc, argv, table.letters, table.options, NULL)) != -1;) {
        if (value == '?' || value == ':')
            return refuse_flag(command->name, value, argv[optind - 1]);
        if (value == 'h')
            print_help(command, &table);
        if (value == 'V')
            printf("%s (osdfont) %s\n", command->name, osdfont_version());
        if (value == 'h' || value == 'V')
            return PRINTED_HELP;
        for (int i = 0; i < table.count; i++)
            if (getopt_value(&table, i) == value)
                add_to_list(cli, &table.flags[i], optarg);
    }
    cli->inputs = argv + optind;
    cli->input_count = (size_t)(argc - optind);
    if (cli->input_count >= command->fewest_inputs && cli->input_count <= command->most_inputs)
        return PARSED;
    print_error(command->name, "too %s arguments; give %s (see %s --help)",
                cli->input_count < command->fewest_inputs ? "few" : "many", command->operands,
                command->name);
    return REFUSED;
}

const char *cli_next_value(const struct cli *cli, const char *name, size_t *cursor)
{
    size_t length = strlen(name);
    while (*cursor < cli->list_sizes[CLI_OWN]) {
        const char *item = cli->lists[CLI_OWN][(*cursor)++];
        if (strcspn(item, "=") == length && strncmp(item, name, length) == 0)
            return item + length + (item[length] == '=');
    }
    return NULL;
}

const char *cli_value_at(const struct cli *cli, const char *name, size_t index)
{
    size_t cursor = 0;
    const char *value = cli_next_value(cli, name, &cursor);
    for (; value && index; index--)
        value = cli_next_value(cli, name, &cursor);
    return value;
}

const char *cli_value(const struct cli *cli, const char *name)
{
    size_t cursor = 0;
    const char *last = NULL;
    for (const char *value; (value = cli_next_value(cli, name, &cursor));)
        last = value;
    return last;
}
