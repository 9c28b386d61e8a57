/* Chooses where an attempt is disturbed. */
#include <execinfo.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "hostile.h"

enum { N_FRAMES = 12, N_SLOTS = 1 << 20, BETWEEN_ATTEMPTS = -1 };

static _Atomic uint64_t seen[N_SLOTS], n_calls, n_large;
static _Atomic int state = BETWEEN_ATTEMPTS;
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
    n_large = 0;
    state = UNDISTURBED;
}

enum disturbance end_attempt(void) { return (enum disturbance)atomic_exchange(&state, BETWEEN_ATTEMPTS); }

int disturb(enum disturbance how)
{
    int expected = UNDISTURBED;
    return atomic_compare_exchange_strong(&state, &expected, (int)how);
}

static uint64_t mix(uint64_t hash, uint64_t value) { return ((hash ^ hash >> 29) + value) * 0x9e3779b97f4a7c15u + 1; }

/* With HOSTILE_IN_TURN set, every large allocation of every call is a site of its own. */
int is_new_site(int is_large)
{
    if (state != UNDISTURBED) return 0;
    void *frames[N_FRAMES];
    uint64_t hash = is_large && is_in_turn ? mix(mix(0, n_calls), ++n_large) : (uint64_t)is_large;
    for (int frame = backtrace(frames, N_FRAMES); frame--;) hash = mix(hash, (uintptr_t)frames[frame]);
    for (uint64_t slot = hash >> 40;; slot++) {
        uint64_t found = 0;
        if (atomic_compare_exchange_strong(&seen[slot % N_SLOTS], &found, hash)) return 1;
        if (found == hash) return 0;
    }
}
