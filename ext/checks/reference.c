// Fits the model that the checks set a pyranometer against.
#include "checks/reference.h"

#include "base/memory.h"
#include "models/fitter.h"

Reference *reference_fit(const StationRecord *record) {
    Reference *reference = memory_resize(NULL, sizeof *reference);
    if (!reference)
        return NULL;
    reference->estimator = estimator_of(model_called("combined"));
    reference->estimator.submodels = &reference->submodels;
    if (fitter_fit_days(record->days, record->count, &reference->estimator))
        return reference;
    memory_free(reference);
    return NULL;
}
