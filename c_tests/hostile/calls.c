/* What each call goes through. */
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "hostile.h"

enum { MAX_ARGUMENTS = 32, MAX_TYPES = 64, MAX_OUTPUT_BYTES = 1 << 26, CALLS_WITH_BAD_POINTERS = 8, PATIENCE = 17 };

static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static _Thread_local const call *current;
static long n_bad_pointers, n_cancellations;
static cotree_list *some_list;
static cotree_options *default_options;
static struct {
    const char *type;
    void *handle;
} freed[MAX_TYPES];

#define POINTER(argument) (*(void **)(argument)->place)

void fail(const char *what, const char *detail)
{
    fprintf(stderr, "%s: %s %s\n", current ? current->name : "hostile host", what, detail);
    _exit(1);
}

static int32_t cancel_at_new_sites(void *context, const char *stage, double fraction)
{
    (void)context;
    if (!current) fail("progress was reported on another thread:", stage);
    if (!(fraction >= 0 && fraction <= 1) || !*stage) fail("progress has a bad stage or fraction:", stage);
    return is_new_site(0) && disturb(CANCELLED) && ++n_cancellations;
}

/* The slot for a freed handle of this type. */
static void **freed_handle(const char *type)
{
    int slot = 0;
    while (freed[slot].type && strcmp(freed[slot].type, type)) slot++;
    freed[slot].type = type;
    return &freed[slot].handle;
}

static void *foreign_handle(const char *type) { return strcmp(type, "cotree_list") ? (void *)some_list : default_options; }

/* One attempt. If it fails, it must say why and leave the outputs alone. */
static cotree_status attempt(const call *own, const argument *arguments, int n_arguments)
{
    void *copies[MAX_ARGUMENTS] = {0};
    for (int k = 0; k < n_arguments; k++) {
        const double bytes = arguments[k].output_bytes;
        if (bytes > 0 && bytes < MAX_OUTPUT_BYTES && POINTER(&arguments[k]))
            copies[k] = memcpy(malloc((size_t)bytes), POINTER(&arguments[k]), (size_t)bytes);
    }
    const cotree_status status = invoke_cramped(own, arguments);
    for (int k = 0; k < n_arguments; k++) {
        if (status && copies[k] && memcmp(copies[k], POINTER(&arguments[k]), (size_t)arguments[k].output_bytes))
            fail("a failure changed", arguments[k].name);
        free(copies[k]);
    }
    char message[256];
    if (status && (!cotree_last_error(message, sizeof message) || status == COTREE_ERROR_INTERNAL)) fail("says:", message);
    return status;
}

/* Returns an argument that was refused with the wrong status, which is a fault only if the call is otherwise
   good. An array of no entries may be null: if that succeeds, it is the call, and `is_done` says so. */
static const argument *try_bad_pointers(const call *own, const argument *arguments, int n_arguments, int *is_done)
{
    const argument *misjudged = NULL;
    for (const argument *next = arguments; next < arguments + n_arguments; next++) {
        if (next->role == NUMBER || !POINTER(next)) continue;
        void *good = POINTER(next), *bad[4] = {NULL};
        if (next->role == HANDLE) bad[1] = foreign_handle(next->type), bad[2] = (char *)good + 1, bad[3] = *freed_handle(next->type);
        for (int k = next->is_nullable; k < 4; k++) {
            if (k && !bad[k]) continue;
            POINTER(next) = bad[k];
            const cotree_status status = attempt(own, arguments, n_arguments);
            POINTER(next) = good;
            if (status == COTREE_OK && next->role != ARRAY) fail("accepted a bad pointer for", next->name);
            if ((*is_done = status == COTREE_OK)) return misjudged;
            if (status != (k ? COTREE_ERROR_INVALID_HANDLE : COTREE_ERROR_NULL_POINTER)) misjudged = next;
            n_bad_pointers++;
        }
    }
    return misjudged;
}

/* Looking for new sites is slow, so a function that has shown none for long is only sampled. */
static cotree_status attempt_until_undisturbed(call *own, const argument *arguments, int n_arguments)
{
    if (++own->n_quiet_calls > PATIENCE && own->n_quiet_calls % PATIENCE) return attempt(own, arguments, n_arguments);
    begin_call();
    for (;; own->n_quiet_calls = 0) {
        begin_attempt();
        const cotree_status status = attempt(own, arguments, n_arguments);
        const enum disturbance how = end_attempt();
        if (how == CANCELLED && status != COTREE_ERROR_CANCELLED) fail("was cancelled, but gave", cotree_status_name(status));
        if (how == UNDISTURBED || (how == ALLOCATION_FAILED && status != COTREE_ERROR_OUT_OF_MEMORY)) return status;
    }
}

/* The first handle of each type is freed twice, after one of another type, and then serves as a freed handle. */
static void free_handle(const call *own, const argument *handle)
{
    void **first = freed_handle(handle->type), *good = POINTER(handle);
    if (good && !*first) {
        const long n_live = n_live_blocks;
        POINTER(handle) = foreign_handle(handle->type);
        invoke_cramped(own, handle);
        if (n_live_blocks != n_live) fail("freed a handle of another type", "");
        *first = block_to_keep = POINTER(handle) = good;
        invoke_cramped(own, handle);
        block_to_keep = NULL;
    }
    invoke_cramped(own, handle);
}

/* The file HOSTILE_LOG gathers the functions that were reached. */
static void note_success(const call *own)
{
    const char *path = getenv("HOSTILE_LOG");
    FILE *log = path ? fopen(path, "a") : NULL;
    if (log) fprintf(log, "%s\n", own->name), fclose(log);
}

static cotree_status make_call(call *own, const argument *arguments, int n_arguments)
{
    if (!default_options) {
        const long n_live = n_live_blocks;
        cotree_list_new(NULL, 0, &some_list);
        cotree_options_new(&default_options);
        cotree_options_set_progress(default_options, cancel_at_new_sites, NULL);
        n_live_blocks = n_live;
    }
    if (own->is_free) return free_handle(own, arguments), COTREE_OK;
    for (const argument *next = arguments; next < arguments + n_arguments; next++)
        if (next->role == HANDLE && next->is_nullable && !POINTER(next) && !strcmp(next->type, "cotree_options"))
            POINTER(next) = default_options;

    int is_done = 0;
    const argument *misjudged =
        own->n_successes < CALLS_WITH_BAD_POINTERS ? try_bad_pointers(own, arguments, n_arguments, &is_done) : NULL;
    const cotree_status status = is_done ? COTREE_OK : attempt_until_undisturbed(own, arguments, n_arguments);
    if (status != COTREE_OK) return status;
    if (misjudged) fail("gave the wrong status for a bad", misjudged->name);
    if (!is_done && own->n_successes++ == 0) note_success(own);
    if (!strcmp(own->name, "cotree_options_new"))
        cotree_options_set_progress(*(cotree_options **)POINTER(arguments), cancel_at_new_sites, NULL);
    return status;
}

cotree_status hostile_call(call *own, const argument *arguments, int n_arguments)
{
    if (!own->real) own->real = dlsym(RTLD_NEXT, own->name);
    if (current) return own->invoke(own->real, arguments);
    pthread_mutex_lock(&turn);
    current = own;
    const cotree_status status = make_call(own, arguments, n_arguments);
    current = NULL;
    pthread_mutex_unlock(&turn);
    return status;
}

__attribute__((destructor)) static void report(void)
{
    end_if_probing();
    printf("%s: %ld failed allocations, %ld cancellations, %ld bad pointers, %zu bytes of stack\n",
           program_invocation_short_name, (long)n_failed_allocations, n_cancellations, n_bad_pointers, deepest_stack());
    fflush(stdout);
    if (n_live_blocks) fail("the library's memory was not all freed", "");
    if (!n_failed_allocations) fail("no allocation was failed", "");
}
