/* An outside program, built against each kind of package. Its mesh is a ring of four quadrangles:

       7-------6
       | 3---2 |
       | |   | |      one hole, so one cut
       | 0---1 |
       4-------5
*/
#include <cotree.h>
#include <stdio.h>

int main(void)
{
    const int32_t kinds[] = {3, 3, 3, 3};
    const int32_t nodes[] = {4, 5, 1, 0, 5, 6, 2, 1, 6, 7, 3, 2, 7, 4, 0, 3};
    cotree_complex *ring = NULL, *refused = NULL;
    cotree_cuts *cuts = NULL;
    cotree_matrix *matrix = NULL;
    int64_t n_cuts = 0, n_edges = 0, n_entries = 0;
    char message[200];

    if (cotree_complex_from_elements(0, 8, 4, kinds, nodes, &ring) || cotree_cuts_new(ring, NULL, &cuts) ||
        cotree_cuts_matrix(cuts, &matrix) || cotree_matrix_shape(matrix, &n_cuts, &n_edges, &n_entries)) {
        cotree_last_error(message, sizeof message);
        fprintf(stderr, "%s\n", message);
        return 1;
    }
    cotree_matrix_free(matrix);
    cotree_cuts_free(cuts);
    cotree_complex_free(ring);
    if (n_cuts != 1 || n_edges != 12) {
        fprintf(stderr, "%d cuts on %d edges\n", (int)n_cuts, (int)n_edges);
        return 1;
    }

    /* The message is thread-local storage, which has to survive the relinking. */
    if (!cotree_complex_from_elements(0, 7, 4, kinds, nodes, &refused) ||
        cotree_last_error(message, sizeof message) <= 0) {
        fprintf(stderr, "a node out of range got no message\n");
        return 1;
    }
    return 0;
}
