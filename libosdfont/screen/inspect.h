/* What a whole screen shows, breaks and rests on. */
#ifndef OSDF_SCREEN_INSPECT_H
#define OSDF_SCREEN_INSPECT_H

#include "screen/decoder.h"
#include "screen/screen.h"

/* Decodes every snapshot into an array that the caller frees; NULL if memory ran out. Notes the
 * defaults taken, and warns of what the datasheet forbids. `assumed` may be NULL. */
struct osdf_scene *osdf_inspect_screen(const osdfont_screen *screen, const osdfont_font *font,
                                       struct osdf_setting setting, osdfont_report *report,
                                       struct osdf_assumed *assumed);

/* Checks what only the snapshots together can break. */
void osdf_check_field(const osdfont_screen *screen, const struct osdf_scene *scenes,
                      struct osdf_place at);

#endif
