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

static bool is_no_break_space(const char *text)
{
    return text[0] == '\xC2' && text[1] == '\xA0';
}

/* Pasting into a spreadsheet brings no-break spaces, which nobody sees. */
static struct osdf_span trimmed(const char *cell)
{
    struct osdf_span span = osdf_trim(osdf_span_of(cell));
    while (osdf_span_size(span) >= 2 && is_no_break_space(span.start))
        span = osdf_trim((struct osdf_span){span.start + 2, span.end});
    while (osdf_span_size(span) >= 2 && is_no_break_space(span.end - 2))
        span = osdf_trim((struct osdf_span){span.start, span.end - 2});
    return span;
}

/* `names` ends in NULL. */
static bool is_among(struct osdf_span name, const char *const *names)
{
    for (; *names; names++)
        if (osdf_span_is(name, *names))
            return true;
    return false;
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
    static const char *const NAMES[] = {"id",        "key",     "name",    "string",
                                        "label",     "msgid",   "symbol",  "string id",
                                        "string_id", "text id", "text_id", NULL};
    return is_among(trimmed(name), NAMES);
}

/* As in No,id,en. With no id after it, such a column is the ids. */
static bool starts_with_row_numbers(struct osdf_csv_row row)
{
    static const char *const NAMES[] = {"#", "no", "no.", "nr", "nr.", "row", NULL};
    return row.count > 2 && is_among(trimmed(row.cells), NAMES) &&
           is_id_name(osdf_next_cell(row.cells));
}

/* How much a line looks like the header. */
struct likeness {
    int points;   /* 0 if it cannot be that */
    size_t named; /* its cells that are not empty */
    size_t reach; /* its columns, up to the last of those */
    bool has_id_name;
    char delimiter;
};

/* A title or a row of strings must not pass for the header, so it needs a name that we know. */
static bool measure_header(struct osdf_csv_row row, void *context)
{
    struct likeness *line = context;
    size_t languages = 0, codes = 0;
    int id_points = 0;
    bool has_max = false;
    const char *cell = row.cells;
    for (size_t i = 0; i < row.count; i++, cell = osdf_next_cell(cell)) {
        enum role role = role_of(cell);
        if (role == UNNAMED)
            continue;
        line->reach = i + 1;
        if (line->named++ == 0) {
            id_points = is_id_name(cell) + osdf_span_is(trimmed(cell), "id");
            continue;
        }
        has_max |= role == MAX;
        languages += role == LANGUAGE;
        codes += role == LANGUAGE && osdf_is_language_code(trimmed(cell));
    }
    line->has_id_name = id_points > 0;
    line->points = languages ? id_points + has_max + (codes == languages) : 0;
    return true;
}

/* With the delimiter that makes the line a header of the most columns. */
static struct likeness likeness_of(struct osdf_span line, osdfont_report *aside)
{
    struct likeness best = {0};
    for (const char *delimiter = ",;\t"; *delimiter; delimiter++) {
        struct likeness tried = {.delimiter = *delimiter};
        osdf_read_csv_rows(line, *delimiter, measure_header, &tried, osdf_at(aside, NULL));
        if (tried.points && tried.named > best.named)
            best = tried;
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

/* A limit that is taken as a language would go unchecked, and notes would take up codes. */
static void doubt_language(const char *name, struct osdf_place at)
{
    static const char *const WORDS[] = {"max",     "maximum", "maxlen",      "maxlength", "length",
                                        "limit",   "width",   "note",        "notes",     "remark",
                                        "remarks", "context", "description", "status",    NULL};
    struct osdf_span rest = trimmed(name);
    if (is_among(osdf_take_field(&rest, " _-.("), WORDS))
        osdf_warn(osdf_at_rule(at, "doubtful-column", -1),
                  "the column \"%.64s\" is taken as a language; name it max if it is the room in "
                  "cells, or comment to have it ignored",
                  name);
}

static bool read_header(struct osdf_csv_row row, struct columns *columns)
{
    const char *cell = row.cells;
    columns->count = OSDF_MIN(row.count, MOST_COLUMNS);
    bool is_numbered = starts_with_row_numbers(row);
    columns->id_column = is_numbered ? 1 : find_id_column(row);
    for (size_t i = 0; i < row.count; i++, cell = osdf_next_cell(cell)) {
        enum role role = i == columns->id_column ? ID : role_of(cell);
        if (i == 0 && is_numbered)
            role = COMMENT;
        if (role == UNNAMED)
            continue;
        if (i >= MOST_COLUMNS)
            return osdf_error(row.at, "a table has at most %d languages; split it",
                              OSDF_MOST_LANGUAGES);
        columns->items[i].role = role;
        if (role == LANGUAGE)
            doubt_language(cell, row.at);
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

/* A title such as Model,TV looks like a header. No row of its table could be wider than it, so no
 * string is lost by taking a wider and likelier line instead. */
static bool outranks(struct likeness line, struct likeness earlier)
{
    return line.points > earlier.points && line.reach > earlier.reach;
}

bool osdf_read_csv(struct osdf_span text, struct osdf_table *table, struct osdf_place at)
{
    osdfont_report *aside = osdf_report_aside(at.report);
    if (!aside)
        return false;
    struct likeness header = {0};
    struct osdf_place before = at;
    struct osdf_span rest = text;
    long rival = 0; /* a line that is likelier than the header, but may be a string */
    for (long skipped = 0; rest.start < rest.end && skipped < MOST_TITLE_LINES; skipped++) {
        const char *start = rest.start;
        struct likeness line = likeness_of(osdf_take_field(&rest, "\n"), aside);
        if (!rival && line.has_id_name && line.points > header.points)
            rival = skipped + 1;
        if (!outranks(line, header))
            continue;
        rival = 0;
        header = line;
        text.start = start;
        before.line = skipped;
    }
    bool lacked_memory = osdf_report_lacked_memory(aside);
    osdfont_report_free(aside);
    if (lacked_memory)
        return osdf_no_memory(at.report);
    if (!header.points)
        return osdf_error(at, "the table has no header; start it with a row that names the "
                              "columns, with no line break in a name, as in id,max,en,de");
    if (rival) {
        struct osdf_place place = osdf_at_rule(at, "doubtful-header", -1);
        place.line = before.line + 1;
        osdf_warn(place,
                  "this line is taken as the header, though line %ld looks more like one; remove "
                  "it if it is a title, or else name its first column id",
                  rival);
    }
    struct columns columns = {.table = table};
    return osdf_read_csv_rows(text, header.delimiter, read_row, &columns, before);
}
