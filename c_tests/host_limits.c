/* Past a stated limit, a call is refused before it reads or allocates anything of that size. */
#include "support/check.h"

static void names_limit(const char *limit) { CHECK(strstr(last_message(), limit)); }

int main(void)
{
    const int64_t most = 2147483646, zero[] = {0, 0}, one_entry[] = {0, 1};
    cotree_complex *complex = NULL;
    for (int dimension = 0; dimension < 4; dimension++) {
        int64_t n[4] = {1, 1, 1, 1};
        n[dimension] = most + 1;
        FAILS(cotree_complex_from_csr_i64(0, n[0], n[1], n[2], n[3], zero, zero, zero, zero, zero, zero, zero, zero, zero, &complex),
              COTREE_ERROR_LIMIT);
        names_limit("2147483646");
    }

    const int64_t too_many[] = {0, (int64_t)1 << 32}, too_large[] = {(int64_t)1 << 32}, largest_value[] = {4294967295};
    FAILS(cotree_complex_from_csr_i64(0, 1, 1, 0, 0, too_many, zero, zero, NULL, NULL, NULL, NULL, NULL, NULL, &complex),
          COTREE_ERROR_LIMIT);
    names_limit("4294967295");
    FAILS(cotree_complex_from_csr_i64(0, 1, 1, 1, 0, zero, NULL, NULL, one_entry, zero, too_large, NULL, NULL, NULL, &complex),
          COTREE_ERROR_OVERFLOW);
    names_limit("4294967295");

    /* Untouched, these pages cost nothing. */
    int32_t *kinds = NEW(int32_t, 1 << 28);
    CHECK(kinds);
    FAILS(cotree_complex_from_elements(0, 4, 1 << 28, kinds, kinds, &complex), COTREE_ERROR_LIMIT);
    names_limit("268435455");
    FAILS(cotree_complex_from_elements(0, INT32_MAX, 1, kinds, kinds, &complex), COTREE_ERROR_LIMIT);
    free(kinds);
    CHECK(!complex);

    /* At the limit: a loop, and a face that runs round it that often. */
    cotree_homology *homology;
    cotree_list *torsion;
    int64_t order;
    OK(cotree_complex_from_csr_i64(0, 1, 1, 1, 0, zero, NULL, NULL, one_entry, zero, largest_value, NULL, NULL, NULL, &complex));
    OK(cotree_homology_new(complex, NULL, &homology));
    OK(cotree_homology_torsion(homology, 1, &torsion));
    OK(cotree_list_copy_i64(torsion, &order, 1));
    CHECK(order == largest_value[0]);
    FAILS(cotree_list_copy(torsion, &(int32_t){0}, 1), COTREE_ERROR_OVERFLOW);
    cotree_list_free(torsion), cotree_homology_free(homology), cotree_complex_free(complex);
    return 0;
}
