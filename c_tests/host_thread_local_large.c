/* More thread-local data than a worker has stack of its own. */
#define LOCAL_BYTES (3 << 20)
#include "host_thread_local.c"
