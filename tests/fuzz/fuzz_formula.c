// Formulas are parsed and differentiated, and the short ones fitted. A fit that is ok is finite.
#include "fuzz/fuzz.h"
#include "models/curve_fit.h"
#include "stats/formula_parse.h"
#include "stats/formula_value.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const double rows[][2] = {{0, 1}, {1, 2.5}, {2, 4.1}, {3, 9}, {4, 15}};
    static const double ones[MAX_PREDICTORS] = {1, 1, 1};
    static Formula formula;
    Message why;
    if (!formula_parse(fuzz_text(data, size), &formula, &why))
        return 0;
    double gradient[MAX_PARAMETERS];
    (void)formula_allows(&formula, ones);
    (void)formula_value(&formula, ones, ones, gradient);
    if (formula.predictors > 1 || formula.parameters > 2 || formula.node_count > 12)
        return 0;
    const FormulaData problem = {&formula, rows[0], 5, 2, {NO_NUMBER, NO_NUMBER}};
    Buffer out = {0};
    static Curve curve;
    curve_write_formula(&out, &problem, (Skipped){0, 0, 0});
    require(curve_read(buffer_span(&out), &curve, &why));
    buffer_free(&out);
    return 0;
}
