/* Rust assumes the default floating-point environment; solvers often run with traps on. */
#include <fenv.h>

/* MinGW's fesetenv leaves the SSE unit alone, and that of an old glibc leaves flush-to-zero on. */
#if defined(__SSE__) || defined(_M_X64) || (defined(_M_IX86_FP) && _M_IX86_FP > 0)
#include <xmmintrin.h>
#define SAVE_SSE() const unsigned host_sse = _mm_getcsr()
#define RESET_SSE() _mm_setcsr(_MM_MASK_MASK)
#define RESTORE_SSE() _mm_setcsr(host_sse)
#else
#define SAVE_SSE()
#define RESET_SSE()
#define RESTORE_SSE()
#endif

void with_default_float_environment(void (*body)(void *), void *context);

void with_default_float_environment(void (*body)(void *), void *context)
{
    fenv_t host;
    SAVE_SSE();
    fegetenv(&host);
    fesetenv(FE_DFL_ENV);
    RESET_SSE();
    body(context);
    fesetenv(&host);
    RESTORE_SSE();
}
