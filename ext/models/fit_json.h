// The fit JSON: the part that every kind of fit shares. Users store it, so it is a stored format
// (docs/fits.md): keys may be added, but whatever a release wrote must always be read.
#ifndef SOLAR_MODELS_FIT_JSON_H
#define SOLAR_MODELS_FIT_JSON_H

#include "stats/regression.h"
#include "text/json_read.h"
#include "text/json_write.h"

enum { FIT_FORMAT_VERSION = 1, MAX_WARNINGS = 8, MODEL_NAME_SIZE = 64 };

typedef struct {
    int64_t missing;
    int64_t impossible;
    int64_t undefined;
} Skipped;

// What a fit tells its reader besides the numbers. Start from zeroes.
typedef struct {
    Skipped skipped;
    Message message; // why the fit failed
    int warning_count;
    Message warnings[MAX_WARNINGS];
} FitNotes;

// The next warning, to be filled in. When all are taken, the last is used again.
Message *fit_new_warning(FitNotes *notes);

// Words the outcome where the caller has not, and fails a fit whose numbers overflowed.
void fit_review(Regression *fit, FitNotes *notes);

// A fit is written as its head, then the keys of its own kind, then its tail.
void fit_write_head(Buffer *out, const char *model, const Regression *fit);
void fit_write_tail(Buffer *out, const Regression *fit, const FitNotes *notes);

// A coefficient under its own name; null if the fit failed or has no such coefficient.
void fit_write_coefficient(Buffer *out, const char *key, const Regression *fit, int index);

typedef enum { FIT_LINEAR, FIT_ORIGIN, FIT_POLYNOMIAL, FIT_FORMULA, FIT_SOLAR } FitKind;

// The "model" of any kind but FIT_SOLAR, whose model is one of the catalogue's.
const char *fit_kind_name(FitKind kind);

typedef struct {
    FitKind kind;
    Json root;
    char model[MODEL_NAME_SIZE];
    bool usable; // false for a fit whose status is not "ok"
    int count;   // -1 when it has no coefficients
    double coefficients[MAX_TERMS];
} StoredFit;

// Reads a stored fit, or a user's own '{"model":...,"coefficients":[...]}'.
bool fit_read(Span text, StoredFit *fit, Message *why);

// Returns false, with "the fit is damaged: <what>" in `why`.
bool fit_damaged(Message *why, const char *what);

#endif
