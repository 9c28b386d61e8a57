/* Rust assumes the default floating-point environment; solvers often run with traps on. */
#include <fenv.h>

/* MinGW's fesetenv leaves the SSE unit alone. */
#if defined(__MINGW32__) && defined(__SSE__)
#include <xmmintrin.h>
#define RESET_SSE() const unsigned host_sse = _mm_getcsr(); _mm_setcsr(_MM_MASK_MASK)
#define RESTORE_SSE() _mm_setcsr(host_sse)
#else
#define RESET_SSE()
#define RESTORE_SSE()
#endif

void with_default_float_environment(void (*body)(void *), void *context);

void with_default_float_environment(void (*body)(void *), void *context)
{
    fenv_t host;
    fegetenv(&host);
    fesetenv(FE_DFL_ENV);
    RESET_SSE();
    body(context);
    RESTORE_SSE();
    fesetenv(&host);
}
