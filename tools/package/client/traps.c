/* Solves with every SSE exception unmasked, so that even rounding traps unless the library resets the unit.
   MinGW's fesetenv does not do that by itself. */
#include <cotree.h>
#include <stddef.h>
#include <xmmintrin.h>

int main(void)
{
    const int32_t kinds[] = {2, 2, 2};
    const int32_t nodes[] = {0, 1, 3, 1, 2, 3, 2, 0, 3};
    const double current[] = {0.1, 1e9, 0.7};
    double field[6];
    cotree_complex *fan = NULL;
    cotree_source *source = NULL;

    _mm_setcsr(0);
    int failed = cotree_complex_from_elements(0, 4, 3, kinds, nodes, &fan) || cotree_source_new(fan, NULL, &source) ||
                 cotree_source_solve(source, 1, current, 3, field, 6);
    cotree_source_free(source);
    cotree_complex_free(fan);
    int restored = _mm_getcsr() == 0;
    _mm_setcsr(_MM_MASK_MASK);
    return failed || !restored;
}
