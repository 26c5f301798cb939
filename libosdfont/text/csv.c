/* A spreadsheet's table: a header, then a row for each string. */
#include "base/number.h"
#include "text/csv_rows.h"
#include "text/formats.h"

enum { MOST_TITLE_LINES = 50, MOST_COLUMNS = OSDF_MOST_LANGUAGES + 32 };

enum role { UNNAMED, ID, MAX, COMMENT, LANGUAGE };

struct columns {
    struct osdf_table *table;
    struct {
        enum role role;
        size_t language;
    } items[MOST_COLUMNS];
    size_t count, id_column; /* empty columns may come before that */
};

static struct osdf_span trimmed(const char *cell)
{
    return osdf_trim(osdf_span_of(cell));
}

static bool is_empty(const char *cell)
{
    return osdf_span_size(trimmed(cell)) == 0;
}

static enum role role_of(const char *name)
{
    if (is_empty(name))
        return UNNAMED;
    if (osdf_span_is(trimmed(name), "max"))
        return MAX;
    return osdf_span_is(trimmed(name), "comment") || osdf_span_is(trimmed(name), "comments")
               ? COMMENT
               : LANGUAGE;
}

static bool is_id_name(const char *name)
{
    static const char *const NAMES[] = {"id",    "key",    "name",      "string",   "label",
                                        "msgid", "symbol", "string id", "string_id"};
    for (size_t i = 0; i < OSDF_COUNT(NAMES); i++)
        if (osdf_span_is(trimmed(name), NAMES[i]))
            return true;
    return false;
}

/* A title or a row of strings must not pass for the header, so it needs a name that we know. */
static bool measure_header(struct osdf_csv_row row, void *context)
{
    size_t *named = context;
    size_t filled = 0, languages = 0, codes = 0;
    bool has_known_name = false;
    const char *cell = row.cells;
    for (size_t i = 0; i < row.count; i++, cell = osdf_next_cell(cell)) {
        enum role role = role_of(cell);
        if (role == UNNAMED)
            continue;
        bool is_first = filled++ == 0;
        has_known_name |= is_first ? is_id_name(cell) : role == MAX;
        languages += !is_first && role == LANGUAGE;
        codes += !is_first && role == LANGUAGE && osdf_is_language_code(trimmed(cell));
    }
    *named = languages && (has_known_name || codes == languages) ? filled : 0;
    return true;
}

/* The delimiter that makes the line a header of the most columns, or 0. */
static char header_delimiter(struct osdf_span line)
{
    char best = 0;
    size_t most = 0;
    for (const char *delimiter = ",;\t"; *delimiter; delimiter++) {
        size_t named = 0;
        osdf_read_csv_rows(line, *delimiter, measure_header, &named, osdf_at(NULL, NULL));
        if (named > most) {
            most = named;
            best = *delimiter;
        }
    }
    return best;
}

static bool is_taken(const struct columns *columns, size_t column)
{
    for (size_t i = 0; i < column; i++)
        if (columns->items[i].role == columns->items[column].role &&
            columns->items[i].language == columns->items[column].language)
            return true;
    return false;
}

/* The first column, unless that is plainly something else: the ids may stand under an empty corner,
 * or have been moved. */
static size_t find_id_column(struct osdf_csv_row row)
{
    size_t first = 0;
    const char *cell = row.cells;
    for (; is_empty(cell); cell = osdf_next_cell(cell))
        first++;
    if (is_id_name(cell) || (role_of(cell) == LANGUAGE && !osdf_is_language_code(trimmed(cell))))
        return first;
    if (first)
        return first - 1;
    for (size_t column = 0; column < row.count; column++, cell = osdf_next_cell(cell))
        if (is_id_name(cell))
            return column;
    osdf_warn(osdf_at_rule(row.at, "no-id-column", -1),
              "the first column names the strings, so \"%.64s\" is no language; put a column of "
              "ids before it",
              row.cells);
    return 0;
}

static bool read_header(struct osdf_csv_row row, struct columns *columns)
{
    const char *cell = row.cells;
    columns->count = OSDF_MIN(row.count, MOST_COLUMNS);
    columns->id_column = find_id_column(row);
    for (size_t i = 0; i < row.count; i++, cell = osdf_next_cell(cell)) {
        enum role role = i == columns->id_column ? ID : role_of(cell);
        if (role == UNNAMED)
            continue;
        if (i >= MOST_COLUMNS)
            return osdf_error(row.at, "a table has at most %d languages; split it",
                              OSDF_MOST_LANGUAGES);
        columns->items[i].role = role;
        if (role == LANGUAGE && !osdf_table_add_language(columns->table, trimmed(cell),
                                                         &columns->items[i].language, row.at))
            return false;
        if (role != COMMENT && is_taken(columns, i))
            return osdf_error(row.at, "two columns are named \"%.64s\"; rename or remove one",
                              cell);
    }
    return true;
}

/* A spreadsheet may write 12 as 12.0 or 12,00. */
static bool read_max(const char *cell, int *max, struct osdf_place at)
{
    struct osdf_span fraction = trimmed(cell);
    struct osdf_span whole = osdf_take_field(&fraction, ".,");
    uint32_t cells, rest = 0;
    bool is_whole =
        fraction.start == fraction.end ||
        (osdf_span_size(fraction) < 3 && osdf_parse_number(fraction, 10, &rest) && !rest);
    if (!is_whole || !osdf_parse_number(whole, 10, &cells) || !cells ||
        cells > OSDF_MOST_TEXT_CELLS)
        return osdf_error(
            at, "max is \"%.64s\"; give a number of cells from 1 to %d, or leave it empty", cell,
            OSDF_MOST_TEXT_CELLS);
    *max = (int)cells;
    return true;
}

struct row_start {
    const char *id;
    int max;
    bool has_text;
};

static bool read_row_start(struct osdf_csv_row row, const struct columns *columns,
                           struct row_start *start)
{
    const char *cell = row.cells;
    for (size_t i = 0; i < row.count; i++, cell = osdf_next_cell(cell)) {
        enum role role = i < columns->count ? columns->items[i].role : UNNAMED;
        if (is_empty(cell))
            continue;
        if (role == UNNAMED)
            return osdf_error(row.at,
                              "\"%.64s\" is in column %zu, which the header does not name; name "
                              "it, or put a text that holds the delimiter in quotes",
                              cell, i + 1);
        if (role == MAX && !read_max(cell, &start->max, row.at))
            return false;
        if (role == ID)
            start->id = cell;
        start->has_text |= role == LANGUAGE;
    }
    return true;
}

static bool is_remark(struct osdf_csv_row row)
{
    return row.cells[0] == '#';
}

static bool read_row(struct osdf_csv_row row, void *context)
{
    struct columns *columns = context;
    if (!columns->count)
        return read_header(row, columns);
    struct row_start start = {.max = OSDF_NO_LIMIT};
    if (is_remark(row))
        return true;
    if (!read_row_start(row, columns, &start))
        return false;
    if (!start.id)
        return !start.has_text ||
               osdf_error(row.at, "this row has a text but no id; give it one in column %zu",
                          columns->id_column + 1);
    size_t string;
    struct osdf_buffer id = {0};
    osdf_buffer_add(&id, trimmed(start.id).start, osdf_span_size(trimmed(start.id)));
    bool ok = id.failed
                  ? osdf_no_memory(row.at.report)
                  : osdf_table_add_string(columns->table, id.data, start.max, &string, row.at);
    osdf_buffer_free(&id);
    const char *cell = row.cells;
    for (size_t i = 0; ok && i < columns->count; i++) {
        if (columns->items[i].role == LANGUAGE)
            ok = osdf_table_add_text(columns->table, string, columns->items[i].language,
                                     i < row.count ? cell : "", row.at);
        if (i < row.count)
            cell = osdf_next_cell(cell);
    }
    return ok;
}

bool osdf_read_csv(struct osdf_span text, struct osdf_table *table, struct osdf_place at)
{
    struct osdf_place before = at;
    for (; text.start < text.end && before.line < MOST_TITLE_LINES; before.line++) {
        struct osdf_span rest = text;
        char delimiter = header_delimiter(osdf_take_field(&rest, "\n"));
        if (delimiter) {
            struct columns columns = {.table = table};
            return osdf_read_csv_rows(text, delimiter, read_row, &columns, before);
        }
        text = rest;
    }
    return osdf_error(
        at,
        "the table has no header; start it with a row that names the columns, as in id,max,en,de");
}
