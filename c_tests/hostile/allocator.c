/* Counts the library's blocks, and fails its allocations. */
#include <dlfcn.h>
#include <errno.h>
#include <execinfo.h>
#include <link.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "hostile.h"

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void *__libc_memalign(size_t, size_t), __libc_free(void *);

_Atomic long n_live_blocks, n_failed_allocations;
void *block_to_keep;
static uintptr_t code_start, code_length;
static int is_probing;

#define IS_FROM_LIBRARY ((uintptr_t)__builtin_return_address(0) - code_start < code_length)

static int find_code(struct dl_phdr_info *object, size_t size, void *unused)
{
    (void)size, (void)unused;
    for (int k = 0; strstr(object->dlpi_name, "libcotree") && k < object->dlpi_phnum; k++)
        if (object->dlpi_phdr[k].p_type == PT_LOAD && object->dlpi_phdr[k].p_flags & PF_X) {
            code_start = object->dlpi_addr + object->dlpi_phdr[k].p_vaddr;
            code_length = object->dlpi_phdr[k].p_memsz;
        }
    return code_length > 0;
}

__attribute__((constructor(101))) static void prepare(void)
{
    if (!dl_iterate_phdr(find_code, NULL)) fail("libcotree is not loaded", "");
    unsetenv("RUST_BACKTRACE"); /* an abort must free nothing */
}

void end_if_probing(void)
{
    if (is_probing) _exit(0);
}

static void end_probe(int signal) { _exit(signal == SIGABRT); }

/* A copy of the process tries the failure first. It has survived if it goes on to free something or to return. */
static int can_fail(void)
{
    int outcome;
    const pid_t probe = fork();
    if (probe == 0) {
        is_probing = 1;
        close(STDERR_FILENO);
        signal(SIGABRT, end_probe);
        signal(SIGALRM, end_probe); /* it waits for a thread that it does not have */
        alarm(1);
        return 1;
    }
    if (probe < 0 || waitpid(probe, &outcome, 0) != probe) fail("cannot fork", "");
    return outcome == 0;
}

static int is_refused(size_t size)
{
    if (is_probing || !is_new_site(size)) return 0;
    if (can_fail()) return is_probing || (disturb(ALLOCATION_FAILED) && ++n_failed_allocations);
    if (size >= LARGE) {
        void *frames[12];
        fprintf(stderr, "an allocation of %zu bytes; addr2line -fCie reads these:\n", size);
        backtrace_symbols_fd(frames, backtrace(frames, 12), STDERR_FILENO);
        fail("a failed allocation would abort the host", "");
    }
    return 0;
}

static void *counted(void *block)
{
    n_live_blocks += block != NULL;
    return block;
}

void *malloc(size_t size)
{
    if (!IS_FROM_LIBRARY) return __libc_malloc(size);
    return is_refused(size) ? NULL : counted(__libc_malloc(size));
}

void *calloc(size_t count, size_t size)
{
    if (!IS_FROM_LIBRARY) return __libc_calloc(count, size);
    return is_refused(count * size) ? NULL : counted(__libc_calloc(count, size));
}

int posix_memalign(void **block, size_t alignment, size_t size)
{
    if (!IS_FROM_LIBRARY) *block = __libc_memalign(alignment, size);
    else *block = is_refused(size) ? NULL : counted(__libc_memalign(alignment, size));
    return *block ? 0 : ENOMEM;
}

/* Shrinking never fails. */
void *realloc(void *block, size_t size)
{
    return IS_FROM_LIBRARY && size > malloc_usable_size(block) && is_refused(size) ? NULL : __libc_realloc(block, size);
}

void free(void *block)
{
    if (IS_FROM_LIBRARY && block) {
        end_if_probing();
        n_live_blocks--;
        if (block == block_to_keep) return;
    }
    __libc_free(block);
}
