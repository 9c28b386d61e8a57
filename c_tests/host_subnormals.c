/* A host that flushes subnormal numbers to zero gets them computed, and gets its mode back. */
#define _GNU_SOURCE
#include <fenv.h>

#include "support/check.h"

#if defined(__SSE__)
#include <dlfcn.h>
#include <xmmintrin.h>
enum { FLUSH = 0x8040 }; /* flush-to-zero and denormals-are-zero */
#define GET_MODE() _mm_getcsr()
#define SET_MODE(mode) _mm_setcsr(mode)

/* As in an old glibc, which leaves those two bits as they are. */
int fesetenv(const fenv_t *environment)
{
    int (*real)(const fenv_t *);
    const unsigned kept = GET_MODE() & FLUSH;
    void *symbol = dlsym(RTLD_NEXT, "fesetenv");
    memcpy(&real, &symbol, sizeof real);
    const int failure = real(environment);
    SET_MODE((GET_MODE() & ~(unsigned)FLUSH) | kept);
    return failure;
}
#elif defined(__aarch64__)
enum { FLUSH = 1 << 24 };
#define GET_MODE() __builtin_aarch64_get_fpcr()
#define SET_MODE(mode) __builtin_aarch64_set_fpcr(mode)
#else
enum { FLUSH = 0 };
#define GET_MODE() 0u
#define SET_MODE(mode) (void)(mode)
#endif

int main(void)
{
    const int32_t zeros[] = {0, 0};
    const double halves[] = {0x1p-1060, 0x1p-1060};
    const unsigned plain = GET_MODE();
    cotree_matrix *matrix;
    SET_MODE(plain | FLUSH);
    OK(cotree_matrix_from_coo(0, 1, 1, COTREE_STORAGE_FULL, 2, zeros, zeros, halves, &matrix));
    CHECK(GET_MODE() == (plain | FLUSH));
    SET_MODE(plain);
    const csr sum = take_matrix(matrix);
    CHECK(sum.entries == 1 && sum.val[0] == 0x1p-1059);
    csr_free(sum);
    return 0;
}
