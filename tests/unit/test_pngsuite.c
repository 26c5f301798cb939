/* Every valid image of Willem van Schaik's PngSuite decodes to the pixels that pngtopam gives. */
#include "support.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/picture.h"

enum { COLOR_TYPE_AT = 25 };

/* The chunk of that type, from its length field; or NULL. */
static const uint8_t *find_chunk(const osdfont_file *png, const char *type)
{
    for (const uint8_t *chunk = png->data + 8; chunk < png->data + png->size;
         chunk += 12 + (chunk[1] << 16 | chunk[2] << 8 | chunk[3]))
        if (memcmp(chunk + 4, type, 4) == 0)
            return chunk;
    return NULL;
}

/* pngtopam would obey an sBIT chunk and drop the stored low bits, so it gets a copy without. */
static FILE *copy_without_sbit(const osdfont_file *png)
{
    const uint8_t *sbit = find_chunk(png, "sBIT");
    size_t before = sbit ? (size_t)(sbit - png->data) : 0, after = sbit ? before + 12 + sbit[3] : 0;
    FILE *copy = tmpfile();
    REQUIRE(copy && fwrite(png->data, 1, before, copy) == before);
    REQUIRE(fwrite(png->data + after, 1, png->size - after, copy) == png->size - after);
    REQUIRE(fseek(copy, 0, SEEK_SET) == 0);
    return copy;
}

static FILE *run_pngtopam(const osdfont_file *png)
{
    FILE *input = copy_without_sbit(png), *output = tmpfile();
    REQUIRE(output);
    pid_t child = fork();
    if (child == 0) {
        dup2(fileno(input), STDIN_FILENO);
        dup2(fileno(output), STDOUT_FILENO);
        execlp("pngtopam", "pngtopam", "-quiet", "-alphapam", (char *)NULL);
        _exit(1);
    }
    int status = 1;
    REQUIRE(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    REQUIRE(fclose(input) == 0 && fseek(output, 0, SEEK_SET) == 0);
    return output;
}

struct pam {
    FILE *stream;
    long width, height, depth, maxval;
};

static struct pam read_header(FILE *stream)
{
    struct pam pam = {.stream = stream};
    static const char *const KEYS[] = {"WIDTH ", "HEIGHT ", "DEPTH ", "MAXVAL "};
    long *values[] = {&pam.width, &pam.height, &pam.depth, &pam.maxval};
    char line[80];
    while (fgets(line, sizeof line, stream) && strcmp(line, "ENDHDR\n") != 0)
        for (size_t i = 0; i < OSDF_COUNT(KEYS); i++)
            if (strncmp(line, KEYS[i], strlen(KEYS[i])) == 0)
                *values[i] = strtol(line + strlen(KEYS[i]), NULL, 10);
    REQUIRE(pam.maxval > 0 && (pam.depth == 2 || pam.depth == 4));
    return pam;
}

/* Rounds to 8 bits. pngtopam leaves the transparent colour of an RGB image opaque, so its tRNS
 * chunk, `key`, is applied here. */
static void read_pixel(const struct pam *pam, const uint8_t *key, uint8_t rgba[4])
{
    long sample = 0;
    for (int channel = 0; channel < 4; channel++) {
        if (pam->depth == 4 || channel == 0 || channel == 3) {
            sample = getc(pam->stream);
            sample = pam->maxval > 255 ? sample * 256 + getc(pam->stream) : sample;
        }
        if (key && channel < 3 && sample != key[8 + 2 * channel] * 256 + key[9 + 2 * channel])
            key = NULL;
        rgba[channel] = (uint8_t)((sample * 255 + pam->maxval / 2) / pam->maxval);
    }
    rgba[3] = key ? 0 : rgba[3];
}

static void compare(const char *path)
{
    osdfont_file *png = osdfont_file_read(path, NULL);
    struct osdf_picture picture;
    REQUIRE(png && osdf_png_read(png, &picture, NULL));
    struct pam pam = read_header(run_pngtopam(png));
    REQUIRE(picture.width == pam.width && picture.height == pam.height);
    bool is_rgb = png->data[COLOR_TYPE_AT] == 2;
    for (int i = 0; i < picture.width * picture.height; i++) {
        uint8_t expected[4];
        read_pixel(&pam, is_rgb ? find_chunk(png, "tRNS") : NULL, expected);
        if (memcmp(osdf_pixel(&picture, i % picture.width, i / picture.width), expected, 4) != 0)
            fail_msg("%s differs at pixel %d", path, i);
    }
    REQUIRE(fclose(pam.stream) == 0);
    osdf_picture_free(&picture);
    osdfont_file_free(png);
}

static void pngsuite_matches_pngtopam(void **state)
{
    (void)state;
    const char *folder = getenv("OSDFONT_CONFORMANCE");
    char pattern[4096];
    snprintf(pattern, sizeof pattern, "%s/pngsuite/*.png",
             folder ? folder : SOURCE_ROOT "/../shared/conformance");
    glob_t files;
    if (glob(pattern, 0, NULL, &files) != 0) {
        print_message("no %s; set OSDFONT_CONFORMANCE\n", pattern);
        skip();
    }
    for (size_t i = 0; i < files.gl_pathc; i++)
        compare(files.gl_pathv[i]);
    globfree(&files);
}

int main(void)
{
    /* The runner shows only the name of a test that is skipped, so that has to tell why. */
    const struct CMUnitTest tests[] = {
        {.name = "pngsuite_matches_pngtopam (needs $OSDFONT_CONFORMANCE/pngsuite)",
         .test_func = pngsuite_matches_pngtopam}};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
