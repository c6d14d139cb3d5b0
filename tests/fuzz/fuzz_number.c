// Whatever reads as a number is finite, and reads the same after it is written.
#include <math.h>

#include "fuzz/fuzz.h"
#include "text/number.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    for (int mark = MARK_EITHER; mark <= MARK_COMMA; mark++) {
        double value, again;
        if (number_parse(fuzz_text(data, size), (DecimalMark)mark, &value) != NUMBER_OK)
            continue;
        char text[NUMBER_TEXT_SIZE];
        require(isfinite(value));
        number_write(value, text);
        require(number_parse(span_of(text), MARK_POINT, &again) == NUMBER_OK && again == value);
    }
    return 0;
}
