#include <stdbool.h>

bool cotree_probe_catches_panic(void);

int main(void)
{
    return !cotree_probe_catches_panic();
}
