/* Loads, uses and unloads the library in a loop, also from a thread that outlives it. Nothing here links it. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "cotree.h"

#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition), exit(1)))
#define LOADED(name) (__extension__(__typeof__(&name)) dlsym(library, #name))

/* A closed band of triangles, long enough for a second thread to be started. */
enum { N_TRIANGLES = 20000 };
static int32_t kinds[N_TRIANGLES], corners[3 * N_TRIANGLES];

static void use_once(int32_t threads)
{
    void *library = dlopen("libcotree.so", RTLD_NOW | RTLD_LOCAL);
    cotree_options *options;
    cotree_complex *band;
    cotree_cuts *cuts;
    int64_t count;
    CHECK(library);
    CHECK(LOADED(cotree_last_error)(NULL, 0) == 0);
    CHECK(!LOADED(cotree_options_new)(&options) && !LOADED(cotree_options_set_threads)(options, threads));
    CHECK(!LOADED(cotree_complex_from_elements_with_options)(0, N_TRIANGLES, N_TRIANGLES, kinds, corners, options, &band));
    CHECK(!LOADED(cotree_cuts_new)(band, options, &cuts));
    CHECK(!LOADED(cotree_cuts_statistic)(cuts, COTREE_CUTS_COUNT, &count) && count == 1);
    CHECK(LOADED(cotree_cuts_statistic)(NULL, COTREE_CUTS_COUNT, &count) == COTREE_ERROR_NULL_POINTER);
    LOADED(cotree_cuts_free)(cuts);
    LOADED(cotree_complex_free)(band);
    LOADED(cotree_options_free)(options);
    CHECK(!dlclose(library));
    CHECK(!dlopen("libcotree.so", RTLD_NOW | RTLD_NOLOAD));
}

/* A destructor that the library had left with the thread would now run unmapped code. */
static void *use_and_end(void *threads)
{
    use_once(*(int32_t *)threads);
    return NULL;
}

static void use_in_turn(int n_rounds)
{
    for (int round = 0; round < n_rounds; round++) {
        pthread_t thread;
        int32_t threads = 1 + round % 2;
        use_once(threads);
        CHECK(!pthread_create(&thread, NULL, use_and_end, &threads) && !pthread_join(thread, NULL));
    }
}

int main(void)
{
    for (int32_t k = 0; k < 3 * N_TRIANGLES; k++) kinds[k / 3] = 2, corners[k] = (k / 3 + k % 3) % N_TRIANGLES;
    use_in_turn(10);
    const size_t in_use = mallinfo2().uordblks;
    use_in_turn(20);
    pthread_key_t key;
    CHECK(!pthread_key_create(&key, NULL) && key < 16); /* glibc gives the lowest free one */
    CHECK(mallinfo2().uordblks < in_use + (64 << 10));
    return 0;
}
