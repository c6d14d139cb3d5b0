// Writes and reads the keys that every kind of fit has.
#include "models/fit_json.h"

static const char *const status_names[FIT_STATUS_COUNT] = {
    [FIT_OK] = "ok",
    [FIT_TOO_FEW_ROWS] = "too_few_rows",
    [FIT_SINGULAR] = "singular",
    [FIT_NOT_CONVERGED] = "not_converged",
    [FIT_MOSTLY_IMPOSSIBLE] = "mostly_impossible",
};

const char *fit_kind_name(FitKind kind) {
    static const char *const names[FIT_SOLAR] = {"linfit", "linfit_origin", "polyfit", "nlfit"};
    return names[kind];
}

Message *fit_new_warning(FitNotes *notes) {
    if (notes->warning_count < MAX_WARNINGS)
        notes->warning_count++;
    return &notes->warnings[notes->warning_count - 1];
}

void fit_review(Regression *fit, FitNotes *notes) {
    for (int i = 0; i < fit->count && fit->status == FIT_OK; i++) {
        if (!isfinite(fit->coefficients[i])) {
            fit->status = FIT_SINGULAR;
            message_set(&notes->message, "a coefficient is too large to store; rescale x or y");
        }
    }
    if (fit->status == FIT_TOO_FEW_ROWS && !notes->message.text[0])
        message_set(&notes->message,
                    "too few usable rows: %lld, and the fit needs at least %d; add rows, or fit "
                    "fewer coefficients",
                    (long long)fit->rows, fit->count);
    if (fit->status == FIT_OK && fit->rows == fit->count)
        message_set(fit_new_warning(notes), "there are as many coefficients as rows, so the fit "
                                            "is exact and says nothing about its own error");
}

void fit_write_head(Buffer *out, const char *model, const Regression *fit) {
    json_open(out, NULL, '{');
    json_put_integer(out, "version", FIT_FORMAT_VERSION);
    json_put_string(out, "model", model);
    json_put_string(out, "status", status_names[fit->status]);
    json_put_integer(out, "n", fit->rows);
    if (fit->status == FIT_OK)
        json_put_numbers(out, "coefficients", fit->coefficients, fit->count);
    else
        json_put_null(out, "coefficients");
}

void fit_write_coefficient(Buffer *out, const char *key, const Regression *fit, int index) {
    const bool known = fit->status == FIT_OK && index < fit->count;
    json_put_number(out, key, known ? fit->coefficients[index] : NO_NUMBER);
}

void fit_write_tail(Buffer *out, const Regression *fit, const FitNotes *notes) {
    const bool ok = fit->status == FIT_OK;
    if (ok)
        json_put_numbers(out, "std_errors", fit->std_errors, fit->count);
    else
        json_put_null(out, "std_errors");
    json_put_number(out, "r2", ok ? fit->r2 : NO_NUMBER);
    json_put_number(out, "rmse", ok ? fit->rmse : NO_NUMBER);
    json_open(out, "skipped", '{');
    json_put_integer(out, "missing", notes->skipped.missing);
    json_put_integer(out, "impossible", notes->skipped.impossible);
    json_put_integer(out, "undefined", notes->skipped.undefined);
    json_close(out, '}');
    json_open(out, "warnings", '[');
    for (int i = 0; i < notes->warning_count; i++)
        json_put_string(out, NULL, notes->warnings[i].text);
    json_close(out, ']');
    if (!ok)
        json_put_string(out, "message", notes->message.text);
    json_close(out, '}');
}

bool fit_damaged(Message *why, const char *what) {
    return message_set(why, "the fit is damaged: %s", what);
}

static bool read_status(StoredFit *fit, Message *why) {
    const Json version = json_member(fit->root, "version");
    const Json status = json_member(fit->root, "status");
    fit->usable = true;
    if (version.type == JSON_ABSENT && status.type == JSON_ABSENT)
        return true;
    const double number = json_number(version);
    if (number > FIT_FORMAT_VERSION)
        return message_set(why,
                           "the fit has format version %g, from a newer sqlite-solar; this one "
                           "reads up to version %d, so upgrade it",
                           number, FIT_FORMAT_VERSION);
    if (number != FIT_FORMAT_VERSION)
        return fit_damaged(why, "\"version\" must be a whole number from 1");
    char name[MODEL_NAME_SIZE] = "ok";
    if (status.type != JSON_ABSENT)
        (void)json_string(status, name, sizeof name);
    for (int i = 0; i < FIT_STATUS_COUNT; i++) {
        if (strcmp(name, status_names[i]) == 0) {
            fit->usable = i == FIT_OK;
            return true;
        }
    }
    return fit_damaged(why, "its \"status\" is not one that a fit can have");
}

bool fit_read(Span text, StoredFit *fit, Message *why) {
    if (!json_parse_object(text, &fit->root, why))
        return message_prefix(why, json_looks_like_object(text) ? "the fit is damaged: it "
                                                                : "the fit ");
    if (!read_status(fit, why))
        return false;
    if (!json_string(json_member(fit->root, "model"), fit->model, sizeof fit->model))
        return fit_damaged(why, "it names no \"model\"");
    fit->kind = FIT_LINEAR;
    while (fit->kind < FIT_SOLAR && strcmp(fit_kind_name(fit->kind), fit->model) != 0)
        fit->kind++;
    const Json coefficients = json_member(fit->root, "coefficients");
    fit->count = json_numbers(coefficients, fit->coefficients, MAX_TERMS);
    if (fit->usable && fit->count < 0 && coefficients.type != JSON_ABSENT)
        return fit_damaged(why, "its \"coefficients\" are not a list of finite numbers");
    // The standard errors say a second time how many there should be, which shows up a lost one.
    int errors = 0;
    for (JsonItems items = json_items(json_member(fit->root, "std_errors")); json_next(&items);)
        errors++;
    if (fit->usable && errors != 0 && errors != fit->count)
        return fit_damaged(why, "its \"coefficients\" are not as many as its \"std_errors\"");
    return true;
}
