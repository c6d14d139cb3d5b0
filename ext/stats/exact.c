// Carries the digits of exact sums, and rounds them to numbers.
#include "stats/exact.h"

#define DIGIT_BASE (INT64_C(1) << EXACT_DIGIT_BITS)

// The digits from `low` up to, but without, `high` hold all that is not zero.
typedef struct {
    int low;
    int high;
} Extent;

static Extent extent_of(const ExactSum *sum) {
    Extent extent = {0, EXACT_DIGITS};
    while (extent.high > 0 && sum->digits[extent.high - 1] == 0)
        extent.high--;
    while (extent.low < extent.high && sum->digits[extent.low] == 0)
        extent.low++;
    return extent;
}

// Brings each digit within half the base of zero. With digits of either sign a negative sum is as
// short as a positive one, and the highest digit that is not zero has the sign of the whole.
void exact_carry(ExactSum *sum) {
    const Extent extent = extent_of(sum);
    int64_t carry = 0;
    for (int i = extent.low; i < EXACT_DIGITS && (i < extent.high || carry != 0); i++) {
        const int64_t total = sum->digits[i] + carry;
        const uint64_t shifted = (uint64_t)(total + DIGIT_BASE / 2) & (DIGIT_BASE - 1);
        sum->digits[i] = (int64_t)shifted - DIGIT_BASE / 2;
        carry = (total - sum->digits[i]) / DIGIT_BASE;
    }
}

static ExactSum carried(const ExactSum *sum) {
    ExactSum copy = *sum;
    exact_carry(&copy);
    return copy;
}

Scaled exact_value(const ExactSum *sum) {
    enum { KEPT_DIGITS = 6 }; // more bits than a Wide holds
    const ExactSum value = carried(sum);
    const int high = extent_of(&value).high;
    const int low = high > KEPT_DIGITS ? high - KEPT_DIGITS : 0;
    Wide leading = wide(0);
    for (int i = high - 1; i >= low; i--) {
        const Wide shifted = {leading.high * DIGIT_BASE, leading.low * DIGIT_BASE};
        leading = wide_add(shifted, wide((double)value.digits[i]));
    }
    if (leading.high == 0)
        return (Scaled){wide(0), 0};
    int exponent;
    (void)frexp(leading.high, &exponent);
    return (Scaled){wide_scale(leading, -exponent),
                    exponent + (low - EXACT_SUM_UNIT) * EXACT_DIGIT_BITS};
}

// Both factors must be carried, and the lowest digit of their product must be one that a sum has.
static void add_long_product(ExactSum *total, int64_t sign, const ExactSum *a, const ExactSum *b) {
    const Extent in_a = extent_of(a);
    const Extent in_b = extent_of(b);
    for (int i = in_a.low; i < in_a.high; i++)
        for (int j = in_b.low; j < in_b.high; j++)
            total->digits[i + j - EXACT_SUM_UNIT] += sign * a->digits[i] * b->digits[j];
}

Scaled exact_comoment(int64_t count, const ExactSum *products, const ExactSum *a,
                      const ExactSum *b) {
    ExactSum rows = {{0}};
    rows.digits[EXACT_SUM_UNIT] = count;
    exact_carry(&rows);
    const ExactSum sum_ab = carried(products);
    const ExactSum sum_a = carried(a);
    const ExactSum sum_b = carried(b);
    ExactSum total = {{0}};
    add_long_product(&total, 1, &rows, &sum_ab);
    add_long_product(&total, -1, &sum_a, &sum_b);
    return exact_value(&total);
}
