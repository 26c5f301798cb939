#include <osdfont/osdfont.h>

const char *osdfont_version(void)
{
    return OSDFONT_VERSION;
}
