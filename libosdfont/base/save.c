/* Saving files so that a failure or a kill leaves the old ones whole. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"

enum { NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777, NAME_ATTEMPTS = 100 };

/* A file written beside its target. With no `temporary`, the target is written directly. */
struct staged {
    char *resolved; /* the target with links followed, if it exists */
    struct osdf_buffer temporary;
};

static bool fail(const osdfont_file *file, osdfont_report *report)
{
    return osdf_error(osdf_at(report, file->name),
                      "cannot write: %s; make room or choose another output", strerror(errno));
}

static bool write_all(int descriptor, const osdfont_file *file)
{
    for (size_t done = 0; done < file->size;) {
        ssize_t wrote = write(descriptor, file->data + done, file->size - done);
        if (wrote < 0 && errno != EINTR)
            return false;
        if (wrote > 0)
            done += (size_t)wrote;
    }
    return true;
}

static bool write_and_close(int descriptor, const osdfont_file *file, osdfont_report *report)
{
    bool ok = write_all(descriptor, file) || fail(file, report);
    if (close(descriptor) != 0 && ok)
        return fail(file, report);
    return ok;
}

static bool is_standard_output(const char *name)
{
    return strcmp(name, "-") == 0 || strcmp(name, "/dev/stdout") == 0;
}

static bool write_directly(const osdfont_file *file, osdfont_report *report)
{
    if (is_standard_output(file->name))
        return write_all(STDOUT_FILENO, file) || fail(file, report);
    int descriptor = open(file->name, O_WRONLY | O_CLOEXEC);
    return descriptor >= 0 ? write_and_close(descriptor, file, report) : fail(file, report);
}

static int create_beside(const char *target, struct osdf_buffer *name)
{
    const char *slash = strrchr(target, '/');
    int folder_length = slash ? (int)(slash + 1 - target) : 0;
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        /* The buffer's address tells apart the files, and the threads, of one process. */
        osdf_printf(name, "%.*s.osdfont-%ld-%p-%d", folder_length, target, (long)getpid(),
                    (void *)name, attempt);
        errno = ENOMEM;
        int descriptor =
            name->failed ? -1
                         : open(name->data, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
        if (descriptor >= 0)
            return descriptor;
        name->size = 0;
        if (errno != EEXIST)
            break;
    }
    return -1;
}

static bool stage(const osdfont_file *file, struct staged *staged, osdfont_report *report)
{
    if (is_standard_output(file->name))
        return true;
    struct stat status;
    bool exists = stat(file->name, &status) == 0;
    if (exists && S_ISDIR(status.st_mode))
        return osdf_error(osdf_at(report, file->name), "this is a folder; name a file to write");
    if (exists && !S_ISREG(status.st_mode))
        return true;
    if (exists && osdf_report_find_input(report, &status))
        return osdf_error(osdf_at(report, file->name),
                          "this is also an input, which would be lost; choose another output");
    if (exists &&
        (access(file->name, W_OK) != 0 || !(staged->resolved = realpath(file->name, NULL))))
        return fail(file, report);

    int descriptor = create_beside(exists ? staged->resolved : file->name, &staged->temporary);
    if (descriptor < 0)
        return fail(file, report);
    if (exists)
        fchmod(descriptor, status.st_mode & PERMISSION_BITS);
    return write_and_close(descriptor, file, report);
}

static bool names_differ(osdfont_file *const *files, size_t count, osdfont_report *report)
{
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            if (!is_standard_output(files[i]->name) && strcmp(files[i]->name, files[j]->name) == 0)
                return osdf_error(osdf_at(report, files[i]->name),
                                  "two outputs have this name; give each its own");
    return true;
}

bool osdfont_files_write(osdfont_file *const *files, size_t count, osdfont_report *report)
{
    struct staged *staged = osdf_allocate(count, sizeof *staged, report);
    if (!staged)
        return false;
    bool ok = names_differ(files, count, report);
    for (size_t i = 0; ok && i < count; i++)
        ok = stage(files[i], &staged[i], report);
    for (size_t i = 0; ok && i < count; i++)
        if (!staged[i].temporary.size)
            ok = write_directly(files[i], report);
    for (size_t i = 0; i < count; i++) {
        const char *temporary = staged[i].temporary.size ? staged[i].temporary.data : NULL;
        const char *target = staged[i].resolved ? staged[i].resolved : files[i]->name;
        if (temporary && ok && rename(temporary, target) != 0)
            ok = fail(files[i], report);
        if (temporary && !ok)
            unlink(temporary);
        free(staged[i].resolved);
        osdf_buffer_free(&staged[i].temporary);
    }
    free(staged);
    return ok;
}
