// Lists the groups, in the order in which solar_functions gives them.
#include "api/groups.h"

const FunctionGroup *const function_groups[] = {
    &sun_functions,    &convert_functions, &error_functions,  &curve_functions,
    &model_functions,  &use_functions,     &series_functions, &totals_functions,
    &study_functions,  &logger_functions,  &file_functions,   &read_functions,
    &report_functions, &plot_functions,    &about_functions,  NULL,
};
