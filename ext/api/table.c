#include "api/table.h"

#include "api/jsonb.h"
#include "base/memory.h"

typedef struct {
    sqlite3_vtab base;
    sqlite3 *db;
    const Binding *binding;
    int visible_count, argument_count; // of its columns, which come in that order
} Vtab;

typedef struct {
    sqlite3_vtab_cursor base;
    const Binding *binding;
    TableQuery query;
    sqlite3_int64 row;
    bool ended;
} Cursor;

int table_fail(sqlite3_vtab *vtab, const char *name, int code, const Message *why) {
    if (why->out_of_memory || code == SQLITE_NOMEM)
        return SQLITE_NOMEM;
    sqlite3_free(vtab->zErrMsg);
    vtab->zErrMsg =
        name ? sqlite3_mprintf("%s(): %s", name, why->text) : sqlite3_mprintf("%s", why->text);
    return vtab->zErrMsg ? code : SQLITE_NOMEM;
}

// The function's name is left out where the error has it already, from a view that calls the same
// function; and inside a report, whose user never called this function.
static int fail_scan(const Cursor *cursor, int code) {
    const Function *function = cursor->binding->function;
    Connection *connection = cursor->binding->connection;
    const bool is_named = connection->inner_failure != function && !connection->caller;
    connection->has_table_failed = true;
    connection->inner_failure = connection->study_depth > 0 ? function : NULL;
    return table_fail(cursor->base.pVtab, is_named ? function->name : NULL, code,
                      &cursor->query.why);
}

static int item_count(const char *list) {
    int count = list != NULL;
    for (; list && *list; list++)
        count += *list == ',';
    return count;
}

static void declare_hidden(const char *list, Message *schema) {
    for (int left = item_count(list); left > 0; left--) {
        const size_t length = strcspn(list, ",");
        message_append(schema, ", %.*s HIDDEN", (int)length, list);
        list += length + 1;
    }
}

static int table_connect(sqlite3 *db, void *data, int argc, const char *const *argv,
                         sqlite3_vtab **out, char **error) {
    (void)argc, (void)argv, (void)error;
    const Binding *binding = data;
    const Table *table = binding->function->table;
    Message schema;
    message_set(&schema, "CREATE TABLE x(%s", table->columns);
    declare_hidden(table->arguments, &schema);
    declare_hidden(table->extra_columns, &schema);
    message_append(&schema, ")");
    const int result = sqlite3_declare_vtab(db, schema.text);
    if (result != SQLITE_OK)
        return result;
    sqlite3_vtab_config(db, table->reads_data ? SQLITE_VTAB_DIRECTONLY : SQLITE_VTAB_INNOCUOUS);
    Vtab *vtab = memory_array(1, sizeof *vtab);
    if (!vtab)
        return SQLITE_NOMEM;
    vtab->db = db;
    vtab->binding = binding;
    vtab->visible_count = item_count(table->columns);
    vtab->argument_count = item_count(table->arguments);
    *out = &vtab->base;
    return SQLITE_OK;
}

static int table_disconnect(sqlite3_vtab *vtab) {
    memory_free(vtab);
    return SQLITE_OK;
}

// As TableQuery has it; NULL when memory runs out.
static char *used_columns(const Vtab *vtab, sqlite3_uint64 mask) {
    const int count =
        vtab->visible_count + item_count(vtab->binding->function->table->extra_columns);
    char *used = sqlite3_malloc(count + 1);
    for (int i = 0; i < count && used; i++)
        used[i] = mask >> (i < vtab->visible_count ? i : i + vtab->argument_count) & 1 ? '1' : '0';
    if (used)
        used[count] = '\0';
    return used;
}

// idxNum gets a bit for each argument that is given, and above them the filters' operators.
static int table_plan(sqlite3_vtab *base, sqlite3_index_info *plan) {
    const Vtab *vtab = (Vtab *)base;
    const Table *table = vtab->binding->function->table;
    int passed = 0;
    for (int argument = 0; argument < vtab->argument_count; argument++) {
        bool unusable = false;
        for (int i = 0; i < plan->nConstraint && !(plan->idxNum >> argument & 1); i++) {
            const struct sqlite3_index_constraint *constraint = &plan->aConstraint[i];
            if (constraint->iColumn != vtab->visible_count + argument ||
                constraint->op != SQLITE_INDEX_CONSTRAINT_EQ)
                continue;
            unusable = !constraint->usable;
            if (unusable)
                continue;
            plan->idxNum |= 1 << argument;
            plan->aConstraintUsage[i].argvIndex = ++passed;
            plan->aConstraintUsage[i].omit = 1;
        }
        if (unusable)
            return SQLITE_CONSTRAINT;
    }
    if (table->takes_filters) {
        plan->idxNum |= filters_plan(plan, passed) << MOST_ARGUMENTS;
        plan->idxStr = used_columns(vtab, plan->colUsed);
        plan->needToFreeIdxStr = true;
        if (!plan->idxStr)
            return SQLITE_NOMEM;
    }
    // A study is dear to start, which keeps it in the outer loop of a join; and it may give many
    // rows, which gets the other side an automatic index.
    plan->estimatedCost = table->reads_data ? 1e9 : 50;
    plan->estimatedRows = table->reads_data ? 100000 : 50;
    return SQLITE_OK;
}

static int table_open(sqlite3_vtab *base, sqlite3_vtab_cursor **out) {
    const Vtab *vtab = (Vtab *)base;
    Cursor *cursor = memory_array(1, sizeof *cursor);
    if (!cursor)
        return SQLITE_NOMEM;
    cursor->binding = vtab->binding;
    cursor->query.db = vtab->db;
    Connection *connection = cursor->query.connection = vtab->binding->connection;
    cursor->query.user_db = connection->caller ? connection->caller : vtab->db;
    *out = &cursor->base;
    return SQLITE_OK;
}

static void end_scan(Cursor *cursor) {
    TableQuery *query = &cursor->query;
    if (query->cursor && cursor->binding->function->table->close)
        cursor->binding->function->table->close(query->cursor);
    memory_free(query->cursor);
    query->cursor = NULL;
    for (int i = 0; i < MOST_ARGUMENTS; i++) {
        sqlite3_value_free(query->arguments[i]);
        query->arguments[i] = NULL;
    }
    filters_free(&query->filters);
}

static int table_close(sqlite3_vtab_cursor *base) {
    end_scan((Cursor *)base);
    memory_free(base);
    return SQLITE_OK;
}

static int table_next(sqlite3_vtab_cursor *base) {
    Cursor *cursor = (Cursor *)base;
    const Function *function = cursor->binding->function;
    const int result = function->table->next(&cursor->query);
    cursor->row++;
    cursor->ended = result != SQLITE_ROW;
    if (result == SQLITE_ROW || result == SQLITE_DONE)
        return SQLITE_OK;
    return fail_scan(cursor, result);
}

static bool is_same_text(sqlite3_value *a, sqlite3_value *b) {
    if (!a || !b || sqlite3_value_type(a) != SQLITE_TEXT || sqlite3_value_type(b) != SQLITE_TEXT)
        return a == b;
    const char *left = (const char *)sqlite3_value_text(a),
               *right = (const char *)sqlite3_value_text(b);
    return left && right &&
           span_equal((Span){left, (size_t)sqlite3_value_bytes(a)},
                      (Span){right, (size_t)sqlite3_value_bytes(b)});
}

static bool can_rewind(const Cursor *cursor, int given, const char *used, sqlite3_value **argv) {
    const TableQuery *query = &cursor->query;
    bool same = query->cursor && cursor->binding->function->table->rewind && query->used == used;
    for (int i = 0; i < MOST_ARGUMENTS && same; i++)
        same = is_same_text(query->arguments[i], given >> i & 1 ? *argv++ : NULL);
    return same;
}

static int start_scan(Cursor *cursor, int given, sqlite3_value **argv) {
    TableQuery *query = &cursor->query;
    end_scan(cursor);
    for (int i = 0; i < MOST_ARGUMENTS; i++) {
        query->arguments[i] = given >> i & 1 ? jsonb_dup_as_text(query->db, *argv++) : NULL;
        if (given >> i & 1 && !query->arguments[i])
            return SQLITE_NOMEM;
    }
    query->cursor = memory_array(1, cursor->binding->function->table->cursor_size);
    return query->cursor ? SQLITE_OK : SQLITE_NOMEM;
}

static int table_filter(sqlite3_vtab_cursor *base, int plan, const char *used, int argc,
                        sqlite3_value **argv) {
    (void)argc;
    Cursor *cursor = (Cursor *)base;
    TableQuery *query = &cursor->query;
    const Function *function = cursor->binding->function;
    const int given = plan % (1 << MOST_ARGUMENTS);
    const bool rewinds = can_rewind(cursor, given, used, argv);
    int result = rewinds ? SQLITE_OK : start_scan(cursor, given, argv);
    cursor->row = 0;
    query->connection->inner_failure = NULL;
    query->used = used;
    filters_free(&query->filters);
    if (result == SQLITE_OK && plan != given)
        result = filters_take(&query->filters, plan >> MOST_ARGUMENTS,
                              argv + __builtin_popcount((unsigned)given));
    if (result != SQLITE_OK)
        return result;
    result = rewinds ? function->table->rewind(query) : SQLITE_OK;
    return result == SQLITE_OK ? table_next(base) : fail_scan(cursor, result);
}

static int table_ended(sqlite3_vtab_cursor *base) {
    return ((Cursor *)base)->ended;
}

static int table_column(sqlite3_vtab_cursor *base, sqlite3_context *context, int column) {
    const Cursor *cursor = (Cursor *)base;
    const Table *table = cursor->binding->function->table;
    const Vtab *vtab = (Vtab *)base->pVtab;
    const int argument = column - vtab->visible_count;
    Call call = {.context = context, .function = cursor->binding->function};
    if (argument < 0 || argument >= vtab->argument_count)
        table->column(&call, cursor->query.cursor,
                      argument < 0 ? column : column - vtab->argument_count);
    else if (cursor->query.arguments[argument])
        sqlite3_result_value(context, cursor->query.arguments[argument]);
    return SQLITE_OK;
}

static int table_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *rowid) {
    *rowid = ((Cursor *)base)->row;
    return SQLITE_OK;
}

const sqlite3_module table_module = {
    .xConnect = table_connect,
    .xBestIndex = table_plan,
    .xDisconnect = table_disconnect,
    .xOpen = table_open,
    .xClose = table_close,
    .xFilter = table_filter,
    .xNext = table_next,
    .xEof = table_ended,
    .xColumn = table_column,
    .xRowid = table_rowid,
};
