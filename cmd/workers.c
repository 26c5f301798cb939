#include "workers.h"

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* A C library may give a thread 128 KiB, too little for deep JSON or FreeType's auto-hinter. */
enum { MOST_THREADS = 256, STACK_SIZE = 8 * 1024 * 1024 };

/* A write to a pipe may never end, so an interrupt waits no longer than this. */
enum { LONGEST_WAIT_MS = 3000 };

static const int INTERRUPTS[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
enum { INTERRUPT_COUNT = sizeof INTERRUPTS / sizeof *INTERRUPTS };

static atomic_int writers;
static atomic_bool is_interrupted;

bool worker_write(osdfont_file *file, osdfont_report *report)
{
    writers++;
    if (is_interrupted) {
        writers--;
        for (;;)
            pause();
    }
    bool ok = osdfont_files_write(&file, 1, report);
    writers--;
    return ok;
}

/* Runs on the waiting thread, since the workers block these signals. */
static void end_after_writes(int number)
{
    is_interrupted = true;
    for (int waited = 0; writers && waited < LONGEST_WAIT_MS; waited++)
        poll(NULL, 0, 1);
    signal(number, SIG_DFL);
    raise(number);
}

static void wait_for(const pthread_t *threads, size_t count, const sigset_t *interrupts,
                     const sigset_t *usual_mask)
{
    struct sigaction action = {.sa_handler = end_after_writes, .sa_mask = *interrupts};
    struct sigaction usual[INTERRUPT_COUNT];
    for (size_t i = 0; i < INTERRUPT_COUNT; i++) {
        sigaction(INTERRUPTS[i], NULL, &usual[i]);
        if (usual[i].sa_handler != SIG_IGN)
            sigaction(INTERRUPTS[i], &action, NULL);
    }
    pthread_sigmask(SIG_SETMASK, usual_mask, NULL);
    for (size_t i = 0; i < count; i++)
        pthread_join(threads[i], NULL);
    for (size_t i = 0; i < INTERRUPT_COUNT; i++)
        sigaction(INTERRUPTS[i], &usual[i], NULL);
}

static size_t start(pthread_t threads[MOST_THREADS], void *(*work)(void *), void *argument,
                    size_t most)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return 0;
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
    size_t count = 0;
    while ((long)count < cores && count < most && count < MOST_THREADS &&
           pthread_create(&threads[count], &attributes, work, argument) == 0)
        count++;
    pthread_attr_destroy(&attributes);
    return count;
}

void run_workers(void *(*work)(void *argument), void *argument, size_t most)
{
    sigset_t interrupts, usual_mask;
    sigemptyset(&interrupts);
    for (size_t i = 0; i < INTERRUPT_COUNT; i++)
        sigaddset(&interrupts, INTERRUPTS[i]);
    pthread_sigmask(SIG_BLOCK, &interrupts, &usual_mask);
    pthread_t threads[MOST_THREADS];
    size_t count = start(threads, work, argument, most);
    wait_for(threads, count, &interrupts, &usual_mask);
    if (!count)
        work(argument);
}
