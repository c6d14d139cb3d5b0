// Sums a table's days in the way that suits the form's shape, and solves for its coefficients.
#include "models/fitter.h"

#include "base/memory.h"
#include "stats/vectors.h"

bool fitter_read_objective(Json options, Objective *objective, Message *why) {
    const Json given = json_member(options, "objective");
    char name[MODEL_NAME_SIZE];
    (void)json_string(given, name, sizeof name);
    *objective = OBJECTIVE_USUAL;
    if (span_matches(span_of(name), "ratio"))
        *objective = OBJECTIVE_RATIO;
    else if (span_matches(span_of(name), "radiation"))
        *objective = OBJECTIVE_RADIATION;
    else if (json_given(given))
        return message_set(why, "objective %.*s is not one of ratio, radiation",
                           SPAN_SHOWN(given.source));
    return true;
}

bool fitter_read_choice(Span text, const Model **model, Objective *objective, Message *why) {
    static const char *const keys[] = {"model", "objective", NULL};
    char name[MODEL_NAME_SIZE];
    *objective = OBJECTIVE_USUAL;
    if (json_looks_like_object(text)) {
        Json options;
        if (!json_parse_object(text, &options, why))
            return message_prefix(why, "the model with its options ");
        if (!json_check_keys(options, keys, why) || !fitter_read_objective(options, objective, why))
            return false;
        if (!json_string(json_member(options, "model"), name, sizeof name))
            return message_set(why, "the options must name a \"model\"");
        text = span_of(name);
    }
    *model = model_named(text, KIND_FORM, why);
    if (!*model || !estimator_check_place(*model, false, why))
        return false;
    if ((*model)->kind == KIND_FORM)
        return true;
    return message_set(why, "'%s' has its coefficients already, and needs no fit; use it with %s()",
                       (*model)->name,
                       (*model)->kind == KIND_DIFFUSE ? "diffuse" : "solar_estimate");
}

Fitter fitter_of(const Model *model, Objective objective) {
    if (objective == OBJECTIVE_USUAL)
        objective = model_has_submodels(model) ? OBJECTIVE_RADIATION : OBJECTIVE_RATIO;
    Fitter fitter = {.model = model,
                     .objective = objective,
                     .inputs = model_inputs(model),
                     .ranges = ranges_empty()};
    for (int i = 0; i <= MODEL_MAX_TERMS; i++)
        fitter.columns[i] = i;
    return fitter;
}

// Finds the narrow form's terms among the wide one's, in their order, and then K. False if one is
// not there, or if a further term would leave out some days.
static bool find_columns(const Model *wide, const Model *narrow, int columns[MODEL_MAX_TERMS + 1]) {
    int found = 0, column = 0;
    for (; wide->terms[column] != NO_TERM; column++) {
        if (wide->terms[column] == narrow->terms[found])
            columns[found++] = column;
        else if (!term_is_always_defined(wide->terms[column]))
            return false;
    }
    columns[found] = column;
    return narrow->terms[found] == NO_TERM;
}

bool form_contains(const Model *wide, const Model *narrow) {
    if (wide->kind != KIND_FORM || wide->shape != SHAPE_LINEAR || narrow->shape != SHAPE_LINEAR)
        return false;
    int columns[MODEL_MAX_TERMS + 1];
    return model_inputs(wide) == model_inputs(narrow) && find_columns(wide, narrow, columns);
}

Fitter fitter_within(const Fitter *wide, const Model *narrow) {
    Fitter fitter = *wide;
    fitter.model = narrow;
    (void)find_columns(wide->model, narrow, fitter.columns);
    return fitter;
}

static ALWAYS_INLINE bool suffices_for_fit(const Fitter *fitter, Variables variables) {
    return variables & ONLY(RADIATION) && inputs_suffice(fitter->model, fitter->inputs, variables);
}

// Counts the day as missing or impossible, if it is either.
static ALWAYS_INLINE void count_unused(Fitter *fitter, const Day *day) {
    if (suffices_for_fit(fitter, day->valid))
        return;
    if (day_is_placed(day) && suffices_for_fit(fitter, day->given))
        fitter->impossible++;
    else
        fitter->missing++;
}

enum { BATCH = 256 };

// The fitted variable of each day, and NAN where a term is.
WIDE_IF_POSSIBLE static void get_targets(const Model *model, const DayTable *table,
                                         const double *scales, size_t first, size_t count,
                                         double *restrict y) {
    for (size_t i = 0; i < count; i++)
        y[i] = table->columns[CLEARNESS][first + i] * scales[first + i];
    for (const Term *term = model->terms; *term != NO_TERM; term++)
        for (size_t i = 0; i < count; i++)
            y[i] += 0 * table->columns[*term][first + i];
}

// Lists the days that have K and every term, counts the others, and returns how many are listed.
static size_t pick_days(Fitter *fitter, const DayTable *table, const double *scales, size_t first,
                        size_t count, size_t *picked) {
    double y[BATCH];
    get_targets(fitter->model, table, scales, first, count, y);
    // Gaps come at random, so each day is written to both lists, which is quicker than a branch.
    size_t others[BATCH], used = 0;
    for (size_t i = 0; i < count; i++) {
        picked[used] = others[i - used] = first + i;
        used += isnan(y[i]) ? 0U : 1U;
    }
    double sum = 0, squares = 0;
    for (size_t i = 0; i < used; i++) {
        sum += y[picked[i] - first];
        squares += square(y[picked[i] - first]);
    }
    fitter->y_sum += sum;
    fitter->y_squares += squares;
    ranges_add(&fitter->ranges, fitter->inputs, table, picked, used);
    for (size_t i = 0; i < count - used; i++)
        count_unused(fitter, &table->days[others[i]]);
    return used;
}

static bool add_linear(Fitter *fitter, const DayTable *table, const double *scales,
                       const size_t *picked, size_t count) {
    const int terms = model_coefficient_count(fitter->model);
    const double *columns[MODEL_MAX_TERMS + 1];
    for (int i = 0; i <= terms; i++)
        columns[i] = table->columns[i < terms ? fitter->model->terms[i] : CLEARNESS];
    Gram **gram = &fitter->linear[day_table_fold(table, picked[0])];
    if (!*gram)
        *gram = gram_new(terms, GRAM_FINE);
    if (*gram)
        gram_add_picked(*gram, columns, scales, picked, count);
    return *gram != NULL;
}

static bool add_ridge(Fitter *fitter, const DayTable *table, const double *scales) {
    for (size_t first = 0; first < table->count; first += BATCH) {
        size_t picked[BATCH], used = 0;
        for (size_t i = first; i < first + BATCH && i < table->count; i++) {
            count_unused(fitter, &table->days[i]);
            picked[used] = i;
            used += day_is_measured(&table->days[i]);
        }
        ranges_add(&fitter->ranges, fitter->inputs, table, picked, used);
    }
    fitter->ridge = memory_array(1, sizeof *fitter->ridge);
    if (!fitter->ridge)
        return false;
    if (fitter->model->shape == SHAPE_COMBINED)
        combined_open(fitter->ridge);
    else
        adaptive_open(fitter->ridge, table, scales, usual_step(table->days, table->count));
    return ridge_add(fitter->ridge, table, scales, 0);
}

bool fitter_add(Fitter *fitter, DayTable *table) {
    const Model *model = fitter->model;
    if (!day_table_prepare(table, model) || !ranges_prepare(table, fitter->inputs))
        return false;
    const double *scales = table->columns[fitter->objective == OBJECTIVE_RADIATION ? H0 : ONE];
    fitter->seen += (int64_t)table->count;
    if (model_has_submodels(model))
        return add_ridge(fitter, table, scales);
    for (size_t first = 0, end = 0, count; first < table->count; first += count) {
        end = first == end ? day_table_run_end(table, first) : end;
        count = end - first < BATCH ? end - first : BATCH;
        size_t picked[BATCH];
        const size_t used = pick_days(fitter, table, scales, first, count, picked);
        if (model->shape == SHAPE_LINEAR && used > 0 &&
            !add_linear(fitter, table, scales, picked, used))
            return false;
    }
    if (model->shape == SHAPE_LINEAR)
        return true;
    fitter->nonlinear = memory_array(1, sizeof *fitter->nonlinear);
    if (fitter->nonlinear)
        nonlinear_form_sum(fitter->nonlinear, model, table, scales);
    return fitter->nonlinear != NULL;
}

// Returns the sum of squared errors.
static double solve_linear(const Fitter *fitter, int held_out, int terms, Regression *result) {
    NormalEquations equations;
    gram_open_equations(&equations, terms);
    int64_t rows = 0;
    for (int fold = 0; fold < MAX_FOLDS; fold++) {
        if (fold == held_out || !fitter->linear[fold])
            continue;
        gram_collect(fitter->linear[fold], fitter->columns, &equations);
        rows += fitter->linear[fold]->rows;
    }
    Solution solution;
    if (!regression_open(result, rows, terms) || !regression_solve(result, &equations, &solution))
        return NO_NUMBER;
    for (int i = 0; i < terms; i++) {
        result->coefficients[i] = solution.coefficients[i].high;
        result->std_errors[i] =
            sqrt(regression_scatter(result, solution.sse) * normal_term_variance(&solution, i));
    }
    return solution.sse;
}

static bool solve_ridge(const Fitter *fitter, int held_out, Patterns patterns, Submodels *submodels,
                        Regression *result) {
    int count;
    PatternSums *totals = ridge_totals(fitter->ridge, held_out, &count);
    if (!totals)
        return false;
    if (fitter->model->shape == SHAPE_COMBINED) {
        combined_fit(fitter->ridge, totals, count, patterns, submodels, result);
    } else {
        const Evidence evidence = {.sums = fitter->ridge,
                                   .totals = totals,
                                   .count = count,
                                   .by_ratio = fitter->objective == OBJECTIVE_RATIO};
        adaptive_fit(&evidence, patterns, submodels);
        // The prior stands in for rows, so a single row that has an input is enough.
        const int rows_needed = submodels->fitted ? 0 : 1;
        (void)regression_open(result, 0, rows_needed);
    }
    if (result->status == FIT_OK && held_out == NO_FOLD)
        ridge_summarise(fitter->ridge, totals, count, submodels, result);
    memory_free(totals);
    return true;
}

bool fitter_solve(const Fitter *fitter, int held_out, Patterns patterns, Estimator *estimator,
                  Regression *result) {
    const int count = model_coefficient_count(fitter->model);
    double sse = NO_NUMBER;
    const double *nearby = estimator->usable ? estimator->coefficients : NULL;
    bool ok = true;
    if (fitter->ridge)
        ok = solve_ridge(fitter, held_out, patterns, estimator->submodels, result);
    else if (fitter->nonlinear)
        ok = nonlinear_form_fit(fitter->nonlinear, held_out, nearby, result, &sse);
    else
        sse = solve_linear(fitter, held_out, count, result);
    if (!ok)
        return false;
    if (held_out == NO_FOLD && !fitter->ridge)
        result->r2 = r2_from_sums(sse, fitter->y_squares, fitter->y_sum, result->rows);
    estimator->usable = result->status == FIT_OK;
    memcpy(estimator->coefficients, result->coefficients, (size_t)count * sizeof(double));
    return true;
}

void fitter_free(Fitter *fitter) {
    for (int fold = 0; fold < MAX_FOLDS; fold++)
        memory_free(fitter->linear[fold]);
    if (fitter->ridge)
        ridge_free(fitter->ridge);
    memory_free(fitter->nonlinear);
    memory_free(fitter->ridge);
}

bool fitter_fit_days(const Day *days, size_t count, Estimator *estimator) {
    DayTable table = {0};
    day_table_set(&table, days, count);
    Fitter fitter = fitter_of(estimator->model, OBJECTIVE_USUAL);
    Regression regression;
    const bool ok = fitter_add(&fitter, &table) &&
                    fitter_solve(&fitter, NO_FOLD, ALL_PATTERNS, estimator, &regression);
    day_table_free(&table);
    fitter_free(&fitter);
    return ok;
}
