/* The words that go with a schedule, in comments and notes. */
#ifndef OSDF_SCREEN_FIRMWARE_REMARKS_H
#define OSDF_SCREEN_FIRMWARE_REMARKS_H

#include "screen/schedule.h"

extern const char *const osdf_stage_titles[OSDF_STAGES];

struct osdf_remark {
    char text[256];
};

/* When the update happens, and how long it may take. */
struct osdf_remark osdf_update_remark(const struct osdf_schedule *schedule,
                                      const struct osdf_update *update);

/* Takes the next line off `*duties`, which starts as the text of a schedule's; false past the
 * last. */
bool osdf_next_duty(const char **duties, struct osdf_remark *duty);

/* Adds a line for each duty, under a heading if there is any. */
void osdf_put_duties(const struct osdf_schedule *schedule, struct osdf_buffer *out);

#endif
