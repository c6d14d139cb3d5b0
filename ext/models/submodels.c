// Evaluates submodels, and writes and reads them in the fit JSON.
#include "models/submodels.h"

Variables pattern_inputs(Pattern pattern) {
    static const Variables by_bit[] = {ONLY(TMEAN), ONLY(HUMIDITY),    ONLY(PRECIPITATION),
                                       ONLY(CLOUD), TEMPERATURE_RANGE, ONLY(SUNSHINE)};
    Variables inputs = 0;
    for (int bit = 0; pattern >> bit; bit++)
        inputs |= pattern >> bit & 1 ? by_bit[bit] : 0;
    return inputs;
}

double submodel_clearness(const Submodel *submodel, const Factors *factors) {
    const Product *terms = submodel->terms.items;
    double sums[4] = {0, 0, 0, 0}; // which need not wait for each other
    int i = 0;
    for (; i + 4 <= submodel->terms.count; i += 4)
        for (int lane = 0; lane < 4; lane++)
            sums[lane] +=
                submodel->coefficients[i + lane] * product_value(terms[i + lane], factors);
    for (; i < submodel->terms.count; i++)
        sums[0] += submodel->coefficients[i] * product_value(terms[i], factors);
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

static void write_submodel(Buffer *out, Pattern pattern, const Submodel *submodel) {
    json_open(out, NULL, '{');
    json_open(out, "inputs", '[');
    for (Variables inputs = pattern_inputs(pattern); inputs;)
        json_put_string(out, NULL, variable_name(take_variable(&inputs)));
    json_close(out, ']');
    json_put_integer(out, "n", submodel->rows);
    if (!isnan(submodel->noise)) {
        json_put_number(out, "noise", submodel->noise);
        json_put_number(out, "bias", submodel->bias);
    }
    json_open(out, "coefficients", '{');
    for (int i = 0; i < submodel->terms.count; i++) {
        char name[PRODUCT_NAME_SIZE];
        product_write(submodel->terms.items[i], name);
        json_put_number(out, name, submodel->coefficients[i]);
    }
    json_close(out, '}');
    json_close(out, '}');
}

void submodels_write(Buffer *out, const Submodels *submodels) {
    const Submodel *fullest = submodel_for(submodels, ALL_VARIABLES);
    json_open(out, "terms", '[');
    for (int i = 0; fullest && i < fullest->terms.count; i++) {
        char name[PRODUCT_NAME_SIZE];
        product_write(fullest->terms.items[i], name);
        json_put_string(out, NULL, name);
    }
    json_close(out, ']');
    if (submodels->step != STEP_ANY)
        json_put_string(out, "step", submodels->step == STEP_DAY ? "day" : "month");
    json_open(out, "submodels", '[');
    for (Pattern pattern = PATTERN_COUNT - 1; pattern > 0; pattern--)
        if (submodels->fitted & ONLY(pattern))
            write_submodel(out, pattern, &submodels->of[pattern]);
    json_close(out, ']');
}

// 0 if the list is not that of a pattern.
static Pattern read_pattern(Json names, Variables allowed) {
    Variables inputs = 0;
    for (JsonItems items = json_items(names); json_next(&items);) {
        char name[MODEL_NAME_SIZE];
        (void)json_string(items.value, name, sizeof name);
        inputs |= ONLY(variable_named(span_of(name)));
    }
    return pattern_inputs(pattern_of(inputs & allowed)) == inputs ? pattern_of(inputs) : 0;
}

// The other terms only refine a fit, and may be left out. Without one of these it is nonsense.
static bool lacks_main_term(Json names, Json coefficients, Variables inputs) {
    for (JsonItems items = json_items(names); json_next(&items);) {
        char name[PRODUCT_NAME_SIZE];
        Product term;
        if (!json_string(items.value, name, sizeof name) || !product_read(span_of(name), &term))
            continue;
        const bool is_main = term.second == F_ONE && (term.first == F_ONE || term.first == F_SUN);
        if (is_main && has_all(inputs, product_inputs(term)) &&
            !json_given(json_member(coefficients, name)))
            return true;
    }
    return false;
}

static bool read_terms(Json coefficients, Variables inputs, bool in_study, Submodel *submodel,
                       Message *why) {
    const double largest_coefficient = 1e100; // so that no sum of terms can overflow
    int count = 0;
    for (JsonItems items = json_items(coefficients); items.keyed && json_next(&items); count++) {
        Product term;
        if (count == MOST_PRODUCTS)
            return message_set(why, "a submodel of the fit has more than the limit of %d terms",
                               MOST_PRODUCTS);
        if (!product_read(span_of(items.key), &term))
            return message_set(
                why, "the fit is damaged, or from a newer sqlite-solar: this one has no term '%s'",
                items.key);
        if (!has_all(inputs, product_inputs(term)) || (product_needs_record(term) && !in_study))
            return fit_damaged(why, "a submodel has a term that it should not");
        submodel->terms.items[count] = term;
        submodel->coefficients[count] = json_number(items.value);
        if (!(fabs(submodel->coefficients[count]) < largest_coefficient))
            return fit_damaged(why, "a submodel lacks one of its coefficients");
    }
    submodel->terms.count = count;
    return count > 0 || fit_damaged(why, "a submodel has no \"coefficients\"");
}

static bool read_step(Json value, TimeStep *step, Message *why) {
    char name[MODEL_NAME_SIZE];
    (void)json_string(value, name, sizeof name);
    *step = strcmp(name, "month") == 0 ? STEP_MONTH : STEP_DAY;
    if (*step == STEP_DAY && json_given(value) && strcmp(name, "day") != 0)
        return fit_damaged(why, "its \"step\" is neither day nor month");
    return true;
}

// It may be absent, and so NAN.
static bool is_impossible_deviation(double deviation) {
    return deviation < 0 || deviation > 1;
}

bool submodels_read(Json fit, Variables inputs, bool in_study, Submodels *submodels, Message *why) {
    submodels->step = STEP_ANY;
    submodels->fitted = 0;
    if (in_study && !read_step(json_member(fit, "step"), &submodels->step, why))
        return false;
    const Json names = json_member(fit, "terms");
    for (JsonItems items = json_items(json_member(fit, "submodels")); json_next(&items);) {
        const Pattern pattern = read_pattern(json_member(items.value, "inputs"), inputs);
        if (pattern == 0 || submodels->fitted & ONLY(pattern))
            return fit_damaged(why, "a submodel has the wrong \"inputs\"");
        submodels->fitted |= ONLY(pattern);
        Submodel *submodel = &submodels->of[pattern];
        const Json coefficients = json_member(items.value, "coefficients");
        submodel->rows = 0;
        submodel->noise = json_number(json_member(items.value, "noise"));
        submodel->bias = json_number(json_member(items.value, "bias"));
        if (is_impossible_deviation(submodel->noise) || is_impossible_deviation(submodel->bias))
            return fit_damaged(why, "a submodel's \"noise\" or \"bias\" is outside 0..1");
        if (!read_terms(coefficients, pattern_inputs(pattern), in_study, submodel, why))
            return false;
        if (lacks_main_term(names, coefficients, pattern_inputs(pattern)))
            return fit_damaged(why, "a submodel lacks one of its coefficients");
    }
    return submodels->fitted ||
           fit_damaged(why, "it has no \"submodels\"; make it with solar_fit() or solar_compare()");
}
