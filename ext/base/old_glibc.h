// Included before every file of a release build. It binds the few functions that glibc has since
// given new versions to their first ones, so that a library built on a new system loads on an old.
// Link-time optimisation would undo it.
#ifndef SOLAR_BASE_OLD_GLIBC_H
#define SOLAR_BASE_OLD_GLIBC_H

#include <limits.h> // defines __GLIBC__

#if defined(__GLIBC__) && defined(__x86_64__) && defined(__LP64__)
__asm__(".symver exp,exp@GLIBC_2.2.5");
__asm__(".symver log,log@GLIBC_2.2.5");
__asm__(".symver pow,pow@GLIBC_2.2.5");
__asm__(".symver memcpy,memcpy@GLIBC_2.2.5");
#endif

#endif
