// The groups of SQL functions, one for each file that defines some.
#ifndef SOLAR_API_GROUPS_H
#define SOLAR_API_GROUPS_H

#include "api/function.h"

extern const FunctionGroup sun_functions;
extern const FunctionGroup convert_functions;
extern const FunctionGroup error_functions;
extern const FunctionGroup curve_functions;
extern const FunctionGroup model_functions;
extern const FunctionGroup use_functions;
extern const FunctionGroup series_functions;
extern const FunctionGroup totals_functions;
extern const FunctionGroup study_functions;
extern const FunctionGroup logger_functions;
extern const FunctionGroup file_functions;
extern const FunctionGroup read_functions;
extern const FunctionGroup report_functions;
extern const FunctionGroup plot_functions;
extern const FunctionGroup about_functions;

// All of the above, ending in NULL.
extern const FunctionGroup *const function_groups[];

#endif
