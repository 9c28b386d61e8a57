/* Makes a call on a stack of 128 KB, with every floating-point trap on and rounding upwards. */
#include <fenv.h>
#include <sys/mman.h>
#include <ucontext.h>

#include "hostile.h"

enum { STACK_BYTES = 128 << 10, GUARD_BYTES = 1 << 20 };

static char *stack;
static const call *pending;
static const argument *pending_arguments;
static cotree_status status;

static void invoke_with_traps(void)
{
    fenv_t plain;
    feholdexcept(&plain);
    fesetround(FE_UPWARD);
    feenableexcept(FE_ALL_EXCEPT);
    const int traps = fegetexcept(); /* none on some processors */
    status = pending->invoke(pending->real, pending_arguments);
    const int is_restored = fegetexcept() == traps && fegetround() == FE_UPWARD && !fetestexcept(FE_ALL_EXCEPT);
    fesetenv(&plain);
    end_if_probing();
    if (!is_restored) fail("the floating-point environment changed", "");
}

cotree_status invoke_cramped(const call *own, const argument *arguments)
{
    static ucontext_t roomy, cramped;
    if (!stack) {
        stack = (char *)mmap(NULL, GUARD_BYTES + STACK_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) + GUARD_BYTES;
        if (mprotect(stack, STACK_BYTES, PROT_READ | PROT_WRITE)) fail("cannot make a stack", "");
    }
    pending = own, pending_arguments = arguments;
    getcontext(&cramped);
    cramped.uc_stack.ss_sp = stack, cramped.uc_stack.ss_size = STACK_BYTES, cramped.uc_link = &roomy;
    makecontext(&cramped, invoke_with_traps, 0);
    swapcontext(&roomy, &cramped);
    return status;
}

size_t deepest_stack(void)
{
    size_t depth = stack ? STACK_BYTES : 0;
    while (depth && !stack[STACK_BYTES - depth]) depth--;
    return depth;
}
