// What the libFuzzer targets share. Each checks a property as well as not crashing.
#ifndef SOLAR_TESTS_FUZZ_H
#define SOLAR_TESTS_FUZZ_H

#include <stdint.h>
#include <stdlib.h>

#include "text/span.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline Span fuzz_text(const uint8_t *data, size_t size) {
    return (Span){(const char *)data, size};
}

static inline void require(bool holds) {
    if (!holds)
        abort();
}

#endif
