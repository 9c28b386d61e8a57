/* Every job on a small model. make test-hostile runs it with each allocation failing in turn. */
#define SIDE 6
#include "support/jobs.h"

int main(void)
{
    model own = model_new();
    workspace space = workspace_new(&own);
    printf("digest %llx\n", (unsigned long long)plain_digest(&own, &space));
    workspace_free(space);
    model_free(own);
    return 0;
}
