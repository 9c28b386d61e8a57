/* A stand-in for bcryptprimitives.dll, which Rust's standard library imports and Wine 8 lacks.
   Only the tests use it: Windows has the real one. */
#include <windows.h>

#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size)
{
    return RtlGenRandom(data, (ULONG)size);
}
