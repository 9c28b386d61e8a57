/* A library to preload under any C test. It stands between the test and cotree, and makes each call first with
   bad pointers, failing allocations and cancellation, and always on a small stack with floating-point traps on.
   The test sees only the last, undisturbed attempt, and so checks that the others did no harm. */
#ifndef HOSTILE_H
#define HOSTILE_H

#include <stddef.h>

#include "cotree.h"

/* From this size on, an allocation must be able to fail. Handles and messages are smaller. */
enum { LARGE = 2048 };

enum role { NUMBER, HANDLE, ARRAY, RESULT };

typedef struct {
    const char *name, *type;
    void *place; /* of the argument's value */
    enum role role;
    int is_nullable;
    double output_bytes; /* that a failure must leave alone; a double, as tests pass lengths that overflow */
} argument;

typedef struct {
    const char *name;
    cotree_status (*invoke)(void *real, const argument *arguments);
    int is_free;
    void *real;
    int n_successes, n_quiet_calls;
} call;

/* calls.c */
cotree_status hostile_call(call *own, const argument *arguments, int n_arguments);
void fail(const char *what, const char *detail);

/* sites.c: a site is a call stack. Each attempt is disturbed at most once, at a site that is new. */
enum disturbance { UNDISTURBED, ALLOCATION_FAILED, CANCELLED };
void begin_call(void);
void begin_attempt(void);
enum disturbance end_attempt(void);
int is_new_site(size_t bytes);
int disturb(enum disturbance how);

/* allocator.c */
extern _Atomic long n_live_blocks, n_failed_allocations;
extern void *block_to_keep; /* freeing it leaves its memory alone */
void end_if_probing(void);

/* cramped.c */
cotree_status invoke_cramped(const call *own, const argument *arguments);
size_t deepest_stack(void);

#endif
