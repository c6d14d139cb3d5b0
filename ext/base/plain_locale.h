// Puts the calling thread in the C locale for a while. Our own code ignores the locale, but some
// builds of SQLite do not. The host's other threads are not touched.
#ifndef SOLAR_BASE_PLAIN_LOCALE_H
#define SOLAR_BASE_PLAIN_LOCALE_H

#include <stdbool.h>

#ifdef _WIN32
// On Windows SQLite is built from its amalgamation, which reads numbers without the C library.
typedef int PlainLocale;

static inline bool plain_locale_enter(PlainLocale *locale) {
    *locale = 0;
    return true;
}

static inline void plain_locale_leave(const PlainLocale *locale) {
    (void)locale;
}
#else
#include <locale.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

typedef struct {
    locale_t plain, before;
} PlainLocale;

// False when memory runs out.
static inline bool plain_locale_enter(PlainLocale *locale) {
    locale->plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!locale->plain)
        return false;
    locale->before = uselocale(locale->plain);
    return true;
}

static inline void plain_locale_leave(const PlainLocale *locale) {
    uselocale(locale->before);
    freelocale(locale->plain);
}
#endif

#endif
