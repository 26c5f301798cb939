/* For osdrender: from its flags and some files to a screen, and a renderer that suits it. */
#ifndef OSD_STAGE_H
#define OSD_STAGE_H

#include "cli.h"

/* What the flags name, which all pictures share. Each member may be NULL. */
struct scenery {
    const struct cli *cli;
    osdfont_file *rom, *base;
    osdfont_font *font; /* for dumps; there is none if the part is not known */
};

/* One thread's tools. All zero but for `scenery` is a start. */
struct stage {
    const struct scenery *scenery;
    const osdfont_font *font;
    osdfont_font *own_font; /* of screen JSON */
    osdfont_renderer *renderer;
    osdfont_screen *screen;
};

/* Makes the screen of `files`, of which the first may be screen JSON. */
bool stage_load(struct stage *stage, osdfont_file *const *files, size_t count,
                osdfont_report *report);

/* Makes the renderer, unless there is one; so this checks the picture's options. */
bool stage_prepare(struct stage *stage, osdfont_report *report);

osdfont_file *stage_render(struct stage *stage, const char *name, osdfont_report *report);

void stage_free(struct stage *stage);

#endif
