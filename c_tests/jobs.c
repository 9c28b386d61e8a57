/* Every job gives the same bits with two threads as with one. */
#define SIDE 15
#include "support/jobs.h"

int main(void)
{
    model own = model_new();
    workspace space = workspace_new(&own);
    const uint64_t expected = plain_digest(&own, &space);
    OK(run_jobs(&own, (settings){2, NULL, NULL}, &space));
    CHECK(space.digest == expected);
    workspace_free(space);
    model_free(own);
    return 0;
}
