#include "text/csv_header.h"

#include "text/csv_columns.h"
#include "text/csv_rows.h"
#include "text/table.h"

enum { MOST_TITLE_LINES = 50 };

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
        enum osdf_role role = osdf_role_of(cell);
        if (role == OSDF_ROLE_UNNAMED)
            continue;
        line->reach = i + 1;
        if (line->named++ == 0) {
            id_points = osdf_is_id_name(cell) + osdf_span_is(osdf_trim_cell(cell), "id");
            continue;
        }
        has_max |= role == OSDF_ROLE_MAX;
        languages += role == OSDF_ROLE_LANGUAGE;
        codes += role == OSDF_ROLE_LANGUAGE && osdf_is_language_code(osdf_trim_cell(cell));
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

/* A title such as Model,TV looks like a header. No row of its table could be wider than it, so no
 * string is lost by taking a wider and likelier line instead. */
static bool outranks(struct likeness line, struct likeness earlier)
{
    return line.points > earlier.points && line.reach > earlier.reach;
}

bool osdf_find_csv_header(struct osdf_span text, struct osdf_place at, struct osdf_csv_start *found)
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
    *found = (struct osdf_csv_start){.text = text, .delimiter = header.delimiter, .before = before};
    return true;
}
