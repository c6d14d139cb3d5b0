// What the extension says about itself.
//     SELECT solar_version();
#include "api/call.h"
#include "api/groups.h"
#include "base/memory.h"
#include "base/version.h"

static void sql_version(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    give_text(&call, SOLAR_VERSION);
}

static const Function functions[] = {
    {"solar_version", "", "The extension's version.", "SELECT solar_version()", 0, 0,
     .scalar = sql_version},
};

const FunctionGroup about_functions = {functions, COUNT_OF(functions)};
