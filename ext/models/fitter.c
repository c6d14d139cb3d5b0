#include "models/fitter.h"

bool fitter_read_objective(Json options, Objective *objective, Message *why) {
    const Json given = json_member(options, "objective");
    char name[MODEL_NAME_SIZE];
    (void)json_string(given, name, sizeof name);
    *objective = span_matches(span_of(name), "ratio")       ? OBJECTIVE_RATIO
                 : span_matches(span_of(name), "radiation") ? OBJECTIVE_RADIATION
                                                            : OBJECTIVE_USUAL;
    return *objective != OBJECTIVE_USUAL || !json_given(given) ||
           message_set(why, "objective %.*s is not one of ratio, radiation",
                       SPAN_SHOWN(given.source));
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
    if (!*model || (*model)->kind == KIND_FORM)
        return *model != NULL;
    return message_set(why, "'%s' has its coefficients already, and needs no fit; use it with %s()",
                       (*model)->name,
                       (*model)->kind == KIND_DIFFUSE ? "diffuse" : "solar_estimate");
}

bool fitter_open(Fitter *fitter, const Model *model, Objective objective) {
    if (objective == OBJECTIVE_USUAL)
        objective = model->shape == SHAPE_COMBINED ? OBJECTIVE_RADIATION : OBJECTIVE_RATIO;
    *fitter = (Fitter){.model = model, .objective = objective, .inputs = model_inputs(model)};
    if (model->shape == SHAPE_LINEAR)
        fitter->linear = gram_new(model_coefficient_count(model), GRAM_FINE);
    else if (model->shape == SHAPE_COMBINED)
        fitter->combined = memory_array(1, sizeof *fitter->combined);
    else
        fitter->curved = memory_array(1, sizeof *fitter->curved);
    return fitter->linear || fitter->combined || fitter->curved;
}

static bool feeds_fit(const Fitter *fitter, Variables variables) {
    return variables & ONLY(RADIATION) && inputs_feed(fitter->model, fitter->inputs, variables);
}

bool fitter_add(Fitter *fitter, const Day *day) {
    double row[MODEL_MAX_TERMS + 1];
    row[0] = 0;
    fitter->seen++;
    if (!feeds_fit(fitter, day->valid)) {
        const bool complete = day_is_placed(day) && feeds_fit(fitter, day->given);
        ++*(complete ? &fitter->impossible : &fitter->missing);
        return true;
    }
    if (day_is_dark(day) || !term_values(fitter->model->terms, day, row))
        return true;
    if (fitter->combined)
        return combined_add(fitter->combined, day, fitter->objective);
    if (fitter->curved)
        return curved_add(fitter->curved, row[0], day, fitter->objective);
    const double scale = objective_scale(fitter->objective, day);
    row[fitter->linear->columns - 1] = day->clearness;
    gram_add(fitter->linear, row, scale);
    fitter->y_sum += scale * day->clearness;
    return true;
}

static void solve_linear(const FitRequest *request, int terms, Regression *result) {
    NormalEquations fitted;
    gram_open_equations(&fitted, terms);

    int64_t rows = 0;
    double y_sum = 0;
    for (int i = 0; i < request->part_count; i++) {
        const Fitter *part = request->parts[i];
        gram_collect(part->linear, NULL, &fitted);
        rows += part->linear->rows;
        y_sum += part->y_sum;
    }
    Solution solution;
    if (!regression_open(result, rows, terms) || !regression_solve(result, &fitted, &solution))
        return;
    for (int i = 0; i < terms; i++) {
        result->coefficients[i] = solution.coefficients[i].high;
        result->std_errors[i] =
            sqrt(regression_scatter(result, solution.sse) * normal_term_variance(&solution, i));
    }
    result->r2 = r2_from_sums(solution.sse, fitted.cross[cross_at(terms, terms)].high, y_sum, rows);
}

bool fitter_solve(const FitRequest *request, Estimator *estimator, Regression *result) {
    const Model *model = estimator->model;
    const int count = model_coefficient_count(model);
    CombinedSums *combined[MAX_PARTS];
    const CurvePoints *curved[MAX_PARTS];
    for (int i = 0; i < request->part_count; i++) {
        combined[i] = request->parts[i]->combined;
        curved[i] = request->parts[i]->curved;
    }
    const Estimator *nearby = request->nearby;
    if (model->shape == SHAPE_LINEAR)
        solve_linear(request, count, result);
    else if (model->shape == SHAPE_COMBINED)
        combined_fit(combined, request->part_count, nearby ? request->patterns : ALL_PATTERNS,
                     estimator->combined, result);
    else if (!curved_fit(model->shape, curved, request->part_count,
                         nearby && nearby->usable ? nearby->coefficients : NULL, result))
        return false;
    estimator->usable = result->status == FIT_OK;
    memcpy(estimator->coefficients, result->coefficients, (size_t)count * sizeof(double));
    return true;
}

void fitter_free(Fitter *fitter) {
    memory_free(fitter->linear);
    if (fitter->curved)
        memory_free(fitter->curved->points);
    if (fitter->combined)
        combined_free(fitter->combined);
    memory_free(fitter->curved);
    memory_free(fitter->combined);
}
