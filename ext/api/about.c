// What the extension says about itself.
//     SELECT name, formula FROM solar_models;
#include "api/call.h"
#include "api/groups.h"
#include "api/table.h"
#include "base/memory.h"
#include "base/version.h"
#include "study/solar_fit.h"

static void sql_version(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    give_text(&call, SOLAR_VERSION);
}

// The cursor is the number of rows given so far.
static int next_model(TableQuery *query) {
    size_t *given = query->cursor;
    return model_at((*given)++) ? SQLITE_ROW : SQLITE_DONE;
}

static void model_column(Call *call, const void *cursor, int column) {
    enum { FIT = 6 };
    const Model *model = model_at(*(const size_t *)cursor - 1);
    if (column == FIT) {
        Buffer out = {0};
        if (model->kind != KIND_PUBLISHED)
            return;
        solar_fit_write_published(&out, model, STEP_DAY);
        give_json(call, &out);
        return;
    }
    Message formula, inputs = {"", false};
    if (model->kind == KIND_DIFFUSE)
        diffuse_write_formula(model->diffuse, &formula);
    else
        model_write_formula(model, model->kind == KIND_PUBLISHED ? model->coefficients : NULL,
                            &formula);
    variables_list(model_inputs(model) | model->optional_inputs, &inputs);
    const char *const texts[] = {model->name,  model_kind_name(model->kind),
                                 formula.text, inputs.text,
                                 model->range, model->reference};
    give_text(call, texts[column]);
}

typedef struct {
    size_t given;
    const Function *function;
} FunctionCursor;

static int next_function(TableQuery *query) {
    FunctionCursor *cursor = query->cursor;
    if (cursor->given == query->connection->binding_count)
        return SQLITE_DONE;
    cursor->function = query->connection->bindings[cursor->given++].function;
    return SQLITE_ROW;
}

static void function_column(Call *call, const void *cursor, int column) {
    const Function *function = ((const FunctionCursor *)cursor)->function;
    Message signature;
    const bool bare = function->module && !function->arguments[0];
    message_set(&signature, "%s%s%s%s", function->name, bare ? "" : "(", function->arguments,
                bare ? "" : ")");
    const char *const texts[] = {function->name, signature.text, function->summary,
                                 function->example};
    give_text(call, texts[column]);
}

static const Table models = {"name, kind, formula, inputs, range, reference",
                             .extra_columns = "published_fit TEXT", .cursor_size = sizeof(size_t),
                             .next = next_model, .column = model_column};
static const Table function_list = {"name, signature, summary, example",
                                    .cursor_size = sizeof(FunctionCursor), .next = next_function,
                                    .column = function_column};

static const Function functions[] = {
    {"solar_models", "", "A table of every form, published set and diffuse correlation.",
     "SELECT name, formula FROM solar_models", .module = &table_module, .table = &models},
    {"solar_functions", "", "A table of every function.",
     "SELECT signature, summary FROM solar_functions", .module = &table_module,
     .table = &function_list},
    {"solar_version", "", "The extension's version.", "SELECT solar_version()", 0, 0,
     .scalar = sql_version},
};

const FunctionGroup about_functions = {functions, COUNT_OF(functions)};
