/* Fortran 77 calls with arguments of the wrong width, laid out here as a compiler might lay them out. */
#include "support/check.h"

void cotree_f_complex_from_elements_(const void *, const void *, const void *, const void *, const void *, void *, void *);
void cotree_f_cuts_new_(const void *, const void *, void *, void *);
void cotree_f_cuts_free_(const void *, void *);
void cotree_f_complex_free_(void *, void *);

int main(void)
{
    const int32_t one = 1, two = 2, four = 4, kinds[] = {2, 2}, nodes[] = {1, 2, 3, 1, 3, 4};
    const int64_t wide_kinds[] = {2, 2}, wide_nodes[] = {1, 2, 3, 1, 3, 4};
    static const int32_t literal_zero[2] = {0, 12345};
    int32_t status, narrow_handle_and_status[2] = {0, 0};
    int64_t mesh = 0, cuts = 0;

    cotree_f_complex_from_elements_(&one, &four, &two, wide_kinds, wide_nodes, &mesh, &status);
    CHECK(status && !mesh && strstr(last_message(), "call COTREE_F8_"));
    cotree_f_complex_from_elements_(&one, &four, &two, kinds, nodes, narrow_handle_and_status, narrow_handle_and_status + 1);
    CHECK(narrow_handle_and_status[1] && !narrow_handle_and_status[0] && strstr(last_message(), "INTEGER*8"));

    cotree_f_complex_from_elements_(&one, &four, &two, kinds, nodes, &mesh, &status);
    cotree_f_cuts_new_(&mesh, literal_zero, &cuts, &status);
    CHECK(!status && cuts);
    cotree_f_cuts_free_(literal_zero, &status);
    cotree_f_cuts_free_(&cuts, &status);
    cotree_f_complex_free_(&mesh, &status);
    CHECK(!status && !mesh && !cuts);
    return 0;
}
