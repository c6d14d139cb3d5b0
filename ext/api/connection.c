#include "api/connection.h"

#include "base/memory.h"

// SQLITE_RESULT_SUBTYPE, which headers before 3.45 lack.
enum { RESULT_SUBTYPE_FLAG = 0x001000000 };

static void release(Connection *connection) {
    if (--connection->references > 0)
        return;
    fit_cache_free(&connection->fits);
    fit_cache_free(&connection->jsonb);
    memory_free(connection);
}

// SQLite calls this once for each registration, whether that succeeds or not.
static void release_binding(void *binding) {
    release(((Binding *)binding)->connection);
}

static int register_function(sqlite3 *db, Binding *binding, int argc) {
    const Function *function = binding->function;
    int flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
    if (function->gives_json && sqlite3_libversion_number() >= RESULT_SUBTYPE_SINCE)
        flags |= RESULT_SUBTYPE_FLAG;
    binding->connection->references++;
    if (function->scalar)
        return sqlite3_create_function_v2(db, function->name, argc, flags, binding,
                                          function->scalar, NULL, NULL, release_binding);
    return sqlite3_create_window_function(db, function->name, argc, flags, binding, function->step,
                                          function->final, function->value, function->inverse,
                                          release_binding);
}

static int register_binding(sqlite3 *db, Binding *binding) {
    const Function *function = binding->function;
    if (function->module) {
        binding->connection->references++;
        return sqlite3_create_module_v2(db, function->name, function->module, binding,
                                        release_binding);
    }
    if (function->most == ANY_NUMBER)
        return register_function(db, binding, ANY_NUMBER);
    int result = SQLITE_OK;
    for (int argc = function->fewest; argc <= function->most && result == SQLITE_OK; argc++)
        result = register_function(db, binding, argc);
    return result;
}

static Connection *connection_of(const FunctionGroup *const *groups) {
    size_t count = 0;
    for (size_t group = 0; groups[group]; group++)
        count += groups[group]->count;
    Connection *connection = memory_array(1, sizeof(Connection) + count * sizeof(Binding));
    if (!connection)
        return NULL;
    connection->references = 1;
    connection->groups = groups;
    almanac_open(&connection->almanac);
    for (size_t group = 0; groups[group]; group++)
        for (size_t i = 0; i < groups[group]->count; i++)
            connection->bindings[connection->binding_count++] =
                (Binding){&groups[group]->functions[i], connection};
    return connection;
}

int connection_register(sqlite3 *db, const FunctionGroup *const *groups, Connection **made) {
    Connection *connection = connection_of(groups);
    if (!connection)
        return SQLITE_NOMEM;
    int result = SQLITE_OK;
    for (size_t i = 0; i < connection->binding_count && result == SQLITE_OK; i++)
        result = register_binding(db, &connection->bindings[i]);
    if (made && result == SQLITE_OK)
        *made = connection;
    release(connection);
    return result;
}
