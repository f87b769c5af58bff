/* Loaded before the C library by system.rs. It reports each new thread and each sync on stderr. */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

int pthread_create(pthread_t *thread, const pthread_attr_t *how, void *(*run)(void *), void *data) {
    __typeof__(pthread_create) *real = dlsym(RTLD_NEXT, "pthread_create");
    fputs("spy: a thread is asked for\n", stderr);
    return getenv("SPY_REFUSES_THREADS") ? EAGAIN : real(thread, how, run, data);
}

int fsync(int descriptor) {
    __typeof__(fsync) *real = dlsym(RTLD_NEXT, "fsync");
    struct stat found;
    int is_folder = fstat(descriptor, &found) == 0 && S_ISDIR(found.st_mode);
    fprintf(stderr, "spy: a %s is synced\n", is_folder ? "folder" : "file");
    return real(descriptor);
}
