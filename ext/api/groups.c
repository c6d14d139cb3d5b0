#include "api/groups.h"

#include "base/memory.h"

static const FunctionGroup *const groups[] = {
    &sun_functions,  &convert_functions, &error_functions, &curve_functions,  &model_functions,
    &use_functions,  &series_functions,  &study_functions, &logger_functions, &file_functions,
    &read_functions, &plot_functions,    &about_functions,
};

const Function *function_at(size_t index) {
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        if (index < groups[i]->count)
            return &groups[i]->functions[index];
        index -= groups[i]->count;
    }
    return NULL;
}
