#include "screen/firmware/remarks.h"

#include <stdio.h>
#include <string.h>

const char *const osdf_stage_titles[OSDF_STAGES] = {
    [OSDF_SETUP] = "Setup: once, after reset",
    [OSDF_LOAD] = "Field, first part: before the screen's first field",
    [OSDF_RESTORE] = "Field, second part: before each field",
};

struct osdf_remark osdf_update_remark(const struct osdf_schedule *schedule,
                                      const struct osdf_update *update)
{
    struct osdf_remark remark;
    int lines = osdf_update_lines(update);
    size_t writes = osdf_write_count(&update->writes);
    snprintf(remark.text, sizeof remark.text,
             "%s goes to block %d between lines %d and %d: %d line%s (%.0f us) for %zu write%s",
             update->where, update->block, update->after_line, update->before_line, lines,
             lines == 1 ? "" : "s", lines * schedule->line_us, writes, writes == 1 ? "" : "s");
    return remark;
}

bool osdf_next_duty(const char **duties, struct osdf_remark *duty)
{
    size_t length = strcspn(*duties, "\n");
    snprintf(duty->text, sizeof duty->text, "%.*s", (int)length, *duties);
    *duties += length + (length > 0);
    return length > 0;
}

void osdf_put_duties(const struct osdf_schedule *schedule, struct osdf_buffer *out)
{
    const char *duties = osdf_buffer_text(&schedule->duties);
    if (*duties)
        osdf_puts(out, "\nThe firmware must also:");
    for (struct osdf_remark duty; osdf_next_duty(&duties, &duty);)
        osdf_printf(out, "\n  %s", duty.text);
}
