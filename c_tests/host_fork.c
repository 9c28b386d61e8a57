/* The library leaves no thread behind, and works in a child forked while another thread is inside it. */
#define _GNU_SOURCE
#include <dirent.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

#define SIDE 15
#include "support/jobs.h"

static model own;
static handles shared;
static atomic_int is_solving, must_stop;

/* A joined thread can stay listed for a moment. */
static int is_only_thread(void)
{
    for (int tries = 0; tries < 1000; tries++, usleep(10000)) {
        int count = 0;
        DIR *tasks = opendir("/proc/self/task");
        CHECK(tasks);
        for (const struct dirent *task; (task = readdir(tasks));) count += task->d_name[0] != '.';
        closedir(tasks);
        if (count == 1) return 1;
    }
    return 0;
}

static void *keep_solving(void *space)
{
    for (is_solving = 1; !must_stop;) OK(solve(&own, &shared, space));
    return NULL;
}

int main(void)
{
    const settings two_threads = {2, NULL, NULL};
    own = model_new();
    workspace space = workspace_new(&own), other_space = workspace_new(&own);
    const uint64_t expected = plain_digest(&own, &space);
    OK(analyse(&own, two_threads, &shared));
    CHECK(is_only_thread());

    pthread_t solver;
    pid_t children[4];
    CHECK(!pthread_create(&solver, NULL, keep_solving, &other_space));
    while (!is_solving) usleep(100);
    for (int k = 0; k < 4; k++) {
        usleep(1000u << 2 * k);
        CHECK((children[k] = fork()) >= 0);
        if (children[k] == 0) {
            alarm(600); /* a hang must end */
            OK(k ? solve(&own, &shared, &space) : run_jobs(&own, two_threads, &space));
            _exit(space.digest != expected);
        }
    }
    must_stop = 1;
    CHECK(!pthread_join(solver, NULL));
    for (int k = 0, outcome; k < 4; k++) CHECK(waitpid(children[k], &outcome, 0) == children[k] && outcome == 0);
    handles_free(&shared);
    workspace_free(space), workspace_free(other_space);
    model_free(own);
    return 0;
}
