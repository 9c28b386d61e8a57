/* Rust assumes the default floating-point environment; solvers often run with traps on. */
#include <fenv.h>

void with_default_float_environment(void (*body)(void *), void *context);

void with_default_float_environment(void (*body)(void *), void *context)
{
    fenv_t host;
    fegetenv(&host);
    fesetenv(FE_DFL_ENV);
    body(context);
    fesetenv(&host);
}
