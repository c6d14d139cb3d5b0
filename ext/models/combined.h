// The `combined` form: ridge regression of K on sunshine, temperature, humidity, cloud and season,
// with one set of coefficients for each combination of inputs that a day may have.
// docs/models.md gives the terms. Their names are part of the stored format.
#ifndef SOLAR_MODELS_COMBINED_H
#define SOLAR_MODELS_COMBINED_H

#include "base/memory.h"
#include "models/day.h"
#include "models/fit_json.h"

enum { COMBINED_TERMS = 35, PATTERN_COUNT = 32 };

// Which of sunshine, the temperature range, cloud, humidity and tmean there are, a bit each from
// the highest down. So a larger pattern has the more telling inputs. 0 if it has none of the first
// three.
typedef unsigned Pattern;
typedef uint32_t Patterns; // a set of them
#define ALL_PATTERNS UINT32_MAX

Pattern combined_pattern(Variables valid);
Variables combined_inputs(Pattern pattern);

// The largest of the available patterns that lies within this one; 0 if there is none.
Pattern combined_best_within(Patterns available, Pattern pattern);

// Lists the terms that a pattern has, and returns how many.
int combined_terms_of(Pattern pattern, int chosen[COMBINED_TERMS]);
double combined_term_penalty(int term);

typedef struct {
    double cosine, sine; // the terms SEASON_COS and SEASON_SIN
} Season;

// 0 for a term that the pattern lacks.
void combined_term_values(const Day *day, Pattern pattern, Season season,
                          double values[COMBINED_TERMS]);

typedef struct {
    Patterns fitted;
    struct {
        int64_t rows;
        double coefficients[COMBINED_TERMS]; // 0 for a term that the pattern lacks
    } submodels[PATTERN_COUNT];
} Combined;

// K, from the best submodel that the inputs allow; NAN if there is none.
double combined_clearness(const Combined *combined, const Day *day, Season season, Variables valid);

// The keys "terms" and "submodels", out and in.
void combined_write(Buffer *out, const Combined *combined);
bool combined_read(Json fit, Combined *combined, Message *why);

#endif
