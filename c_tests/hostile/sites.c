/* Chooses where an attempt is disturbed. */
#include <execinfo.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "hostile.h"

enum { TINY = 256, N_DEPTHS = 2048, PATIENCE = 61, N_FRAMES = 8, N_SLOTS = 1 << 20, BETWEEN_ATTEMPTS = -1 };

static _Atomic uint64_t seen[N_SLOTS], n_calls, n_chances;
static _Atomic int state = BETWEEN_ATTEMPTS;
static _Atomic unsigned n_at_depth[N_DEPTHS];
static int is_in_turn;

__attribute__((constructor)) static void prepare(void)
{
    void *frame;
    backtrace(&frame, 1); /* loads the unwinder */
    is_in_turn = getenv("HOSTILE_IN_TURN") != NULL;
}

void begin_call(void) { n_calls++; }

void begin_attempt(void)
{
    n_chances = 0;
    memset((void *)n_at_depth, 0, sizeof n_at_depth);
    state = UNDISTURBED;
}

enum disturbance end_attempt(void) { return (enum disturbance)atomic_exchange(&state, BETWEEN_ATTEMPTS); }

int disturb(enum disturbance how)
{
    int expected = UNDISTURBED;
    return atomic_compare_exchange_strong(&state, &expected, (int)how);
}

static uint64_t mix(uint64_t hash, uint64_t value) { return ((hash ^ hash >> 29) + value) * 0x9e3779b97f4a7c15u + 1; }

/* Unwinding is slow, so small allocations that keep coming from one depth of the stack are only sampled. */
static int is_skipped(void)
{
    const unsigned count = n_at_depth[(uintptr_t)__builtin_frame_address(0) / 16 % N_DEPTHS]++;
    return count > PATIENCE && count % PATIENCE;
}

/* With HOSTILE_IN_TURN set, each allocation of each call is a site of its own, unless it is tiny. */
int is_new_site(size_t bytes)
{
    if (state != UNDISTURBED) return 0;
    void *frames[N_FRAMES];
    const int is_own = is_in_turn && bytes >= TINY;
    uint64_t hash = is_own ? mix(mix(0, n_calls), ++n_chances) : bytes >= LARGE;
    if (!is_own && bytes < LARGE && is_skipped()) return 0;
    for (int frame = is_own ? 0 : backtrace(frames, N_FRAMES); frame--;) hash = mix(hash, (uintptr_t)frames[frame]);
    for (uint64_t slot = hash >> 40;; slot++) {
        uint64_t found = 0;
        if (atomic_compare_exchange_strong(&seen[slot % N_SLOTS], &found, hash)) return 1;
        if (found == hash) return 0;
    }
}
