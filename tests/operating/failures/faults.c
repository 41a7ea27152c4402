/* Preloaded into one server's processes, this gives them a computer with faults.
 *
 * FAULTS names a folder. No socket can be bound under it, as on a Windows drive under WSL. Its
 * file `faults` holds the two numbers below, which a test changes while the server runs.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

static volatile struct {
    long long clock_offset; /* seconds, added to the time of day */
    long long keep_synced;  /* whether a file that is synced is copied to NAME.synced */
} *faults;
static char folder[PATH_MAX / 2];

__attribute__((constructor)) static void begin(void) {
    char path[PATH_MAX];
    snprintf(folder, sizeof folder, "%s", getenv("FAULTS"));
    snprintf(path, sizeof path, "%s/faults", folder);
    int file = open(path, O_RDONLY);
    faults = mmap(NULL, sizeof *faults, PROT_READ, MAP_SHARED, file, 0);
    close(file);
}

int clock_gettime(clockid_t clock, struct timespec *now) {
    int result = syscall(SYS_clock_gettime, clock, now);
    if (faults && (clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE))
        now->tv_sec += faults->clock_offset;
    return result;
}

int gettimeofday(struct timeval *now, void *zone) {
    struct timespec exact;
    clock_gettime(CLOCK_REALTIME, &exact);
    *now = (struct timeval){exact.tv_sec, exact.tv_nsec / 1000};
    return 0;
}

time_t time(time_t *into) {
    struct timespec exact;
    clock_gettime(CLOCK_REALTIME, &exact);
    return into ? *into = exact.tv_sec : exact.tv_sec;
}

int bind(int descriptor, __CONST_SOCKADDR_ARG given, socklen_t length) {
    const struct sockaddr_un *address = given.__sockaddr_un__;
    if (address->sun_family == AF_UNIX && !strncmp(address->sun_path, folder, strlen(folder))) {
        errno = EOPNOTSUPP;
        return -1;
    }
    return syscall(SYS_bind, descriptor, address, length);
}

int fsync(int descriptor) {
    char link[32], path[PATH_MAX] = "";
    snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
    if (faults && faults->keep_synced && readlink(link, path, PATH_MAX / 2) > 0) {
        off_t from = 0;
        int copy = open(strcat(path, ".synced"), O_WRONLY | O_CREAT, 0600);
        while (sendfile(copy, descriptor, &from, 1 << 30) > 0)
            continue;
        close(copy);
    }
    return syscall(SYS_fsync, descriptor);
}

int fdatasync(int descriptor) { return fsync(descriptor); }
