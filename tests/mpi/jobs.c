/* Every collective job through cotree_mpi.h, and then with allocations that fail on the last rank. */
#define _GNU_SOURCE
#include <link.h>
#include <malloc.h>

#include "../../c_tests/support/slabs.h"
#include "cotree_mpi.h"

void *__libc_malloc(size_t), *__libc_realloc(void *, size_t);

static uintptr_t code_start, code_length;
/* How many of the library's allocations succeed before one fails; negative for all. */
static long countdown = -1;

static int find_code(struct dl_phdr_info *object, size_t size, void *unused)
{
    (void)size, (void)unused;
    for (int k = 0; strstr(object->dlpi_name, "libcotree") && k < object->dlpi_phnum; k++)
        if (object->dlpi_phdr[k].p_type == PT_LOAD && object->dlpi_phdr[k].p_flags & PF_X)
            code_start = object->dlpi_addr + object->dlpi_phdr[k].p_vaddr, code_length = object->dlpi_phdr[k].p_memsz;
    return 0;
}

/* The library's small, fixed allocations must not fail; see docs/conventions.md. */
#define IS_REFUSED(size) ((size) >= 2048 && (uintptr_t)__builtin_return_address(0) - code_start < code_length && countdown >= 0 && !countdown--)

void *malloc(size_t size) { return IS_REFUSED(size) ? NULL : __libc_malloc(size); }

void *realloc(void *block, size_t size) { return size > malloc_usable_size(block) && IS_REFUSED(size) ? NULL : __libc_realloc(block, size); }

static void check_all_alike(cotree_status status)
{
    char own[1100] = {0}, first[1100];
    snprintf(own, sizeof own, "%d %s", status, status ? last_message() : "");
    memcpy(first, own, sizeof own);
    MPI_Bcast(first, sizeof first, MPI_CHAR, 0, MPI_COMM_WORLD);
    CHECK(!strcmp(own, first));
}

int main(int argc, char **argv)
{
    int rank, size, n_failures = 0;
    cotree_complex *whole = NULL;
    FAILS(cotree_complex_distribute(NULL, NULL, 0, MPI_COMM_WORLD, &whole), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(strstr(last_message(), "MPI is not running"));
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    FAILS(cotree_complex_distribute(NULL, NULL, 0, MPI_COMM_NULL, &whole), COTREE_ERROR_INVALID_ARGUMENT);
    slab own = slab_new(rank, size);
    cotree_options *options = slab_options();

    /* The library works on its own duplicate. */
    MPI_Comm brief;
    MPI_Comm_dup(MPI_COMM_WORLD, &brief);
    OK(cotree_complex_distribute(own.mesh.complex, own.global_nodes, own.mesh.n_nodes, brief, &whole));
    MPI_Comm_free(&brief);
    OK(slab_jobs(&own, whole, options));

    dl_iterate_phdr(find_code, NULL);
    for (long first = 0, stride = argc > 1 ? atol(argv[1]) : 0; stride; first += stride, n_failures++) {
        cotree_complex *other = NULL;
        countdown = rank == size - 1 ? first : -1;
        cotree_status status = cotree_complex_distribute(own.mesh.complex, own.global_nodes, own.mesh.n_nodes, MPI_COMM_WORLD, &other);
        CHECK(!status == !!other);
        if (!status) status = slab_jobs(&own, other, options);
        countdown = -1;
        check_all_alike(status);
        cotree_complex_free(other);
        if (!status) break;
        int blamed;
        CHECK(status == COTREE_ERROR_OUT_OF_MEMORY && sscanf(last_message(), "rank %d: ", &blamed) == 1 && blamed == size - 1);
    }
    CHECK(argc == 1 || n_failures > 20);
    if (rank == 0) printf("%d ranks: all jobs agree, and %d failed allocations reached all\n", size, n_failures);

    /* A handle may outlive MPI. */
    MPI_Finalize();
    FAILS(slab_jobs(&own, whole, options), COTREE_ERROR_CALLBACK);
    cotree_complex_free(whole), cotree_options_free(options), slab_free(own);
    return 0;
}
