// One call of a SQL function: its arguments in order, then its result or its error.
//
//     Call call = call_open(context, argc, argv);
//     const double latitude = take_latitude(&call);
//     const Period period = take_period(&call);
//     if (call_complete(&call))
//         give_number(&call, ...);
//
// Every argument is checked even when another is missing, so a NULL never hides a mistake. After
// an error the takers do nothing more. A call that gives no result returns NULL.
#ifndef SOLAR_API_CALL_H
#define SOLAR_API_CALL_H

#include "api/connection.h"
#include "api/value.h"
#include "models/day.h"
#include "text/buffer.h"

typedef struct {
    sqlite3_context *context;
    const Function *function;
    Connection *connection;
    sqlite3_value **next; // the arguments not yet taken
    int left;
    bool missing; // an argument was
    bool failed;
} Call;

// Results have no arguments: pass 0 and NULL.
static ALWAYS_INLINE Call call_open(sqlite3_context *context, int argc, sqlite3_value **argv) {
    const Binding *binding = sqlite3_user_data(context);
    return (Call){context, binding->function, binding->connection, argv, argc, false, false};
}

static inline bool call_complete(const Call *call) {
    return !call->failed && !call->missing;
}

// Each of these raises a SQL error that starts with the function's name, and returns false.
PRINTF_LIKE(2) bool call_fail(Call *call, const char *format, ...);
bool call_report(Call *call, const Message *why);
bool call_no_memory(Call *call);

// An aggregate's state, zeroed on its first row. NULL once the call has failed.
static ALWAYS_INLINE void *call_state(Call *call, size_t size) {
    void *state = call->failed ? NULL : sqlite3_aggregate_context(call->context, (int)size);
    if (!state && !call->failed)
        call_no_memory(call);
    return state;
}

// The state for a result; NULL if the aggregate saw no row.
void *call_final_state(const Call *call);

// The next argument as it is; NULL once the call has failed.
sqlite3_value *take_value(Call *call);

// The full readers, for what the inlined ones below pass on.
double take_any_number(Call *call, const char *name, double low, double high);
Period take_any_period(Call *call);
bool take_new_setting(Call *call, const char *name, Buffer *kept);

static ALWAYS_INLINE bool call_has_argument(const Call *call) {
    return call->left > 0 && !call->failed;
}

// A missing argument gives NAN, or whatever else value.h says, and marks the call.
static ALWAYS_INLINE double take_bounded(Call *call, const char *name, double low, double high) {
    double number;
    if (!call_has_argument(call) || !value_is_plain_number(*call->next, &number) || number < low ||
        number > high)
        return take_any_number(call, name, low, high);
    call->next++;
    call->left--;
    return number;
}

static ALWAYS_INLINE double take_number(Call *call, const char *name) {
    return take_bounded(call, name, -UNBOUNDED, UNBOUNDED);
}

static ALWAYS_INLINE double take_latitude(Call *call) {
    return take_bounded(call, "latitude", -90, 90);
}

static ALWAYS_INLINE Period take_period(Call *call) {
    Period period;
    if (!call_has_argument(call) || !value_is_plain_date(*call->next, &period))
        return take_any_period(call);
    call->next++;
    call->left--;
    return period;
}

Span take_text(Call *call, const char *name);

// The same for a fit or options, which may be JSONB. The text is good until the next such argument.
Span take_json(Call *call, const char *name);

// The place of the argument in a NULL-ended list of words; -1 if it is missing or not listed.
int take_choice(Call *call, const char *name, const char *const *choices);

// Takes the latitude, the day, radiation if that is wanted, and then the wanted inputs.
static ALWAYS_INLINE void take_day(Call *call, Variables wanted, Day *day) {
    day->latitude = take_latitude(call);
    day->period = take_period(call);
    if (wanted & ONLY(RADIATION))
        day->values[RADIATION] = take_number(call, "radiation");
#pragma GCC unroll 8
    for (int input = 0; input < RADIATION; input++)
        if (wanted & ONLY(input))
            day->values[input] = take_number(call, variable_name((Variable)input));
    day_check(day, wanted, &call->connection->almanac);
}

// Takes a fit and returns it as the reader parsed it; NULL if it is missing or unreadable.
const void *take_fit(Call *call, const char *name, const FitReader *reader);

// Takes an aggregate's argument that must be the same on every row. It is true for the first row
// that has it, and `kept` then holds it; an empty text counts as missing.
static ALWAYS_INLINE bool take_setting(Call *call, const char *name, Buffer *kept) {
    const bool comparable = kept->length > 0 && call_has_argument(call) &&
                            sqlite3_value_type(*call->next) == SQLITE_TEXT;
    const unsigned char *text = comparable ? sqlite3_value_text(*call->next) : NULL;
    if (!text || strcmp((const char *)text, kept->text) != 0)
        return take_new_setting(call, name, kept);
    call->next++;
    call->left--;
    return false;
}

// NAN gives NULL, and an infinity an error.
static ALWAYS_INLINE void give_number(Call *call, double number) {
    if (isfinite(number))
        sqlite3_result_double(call->context, number + 0.0); // which turns -0.0 into 0.0
    else if (!isnan(number))
        call_fail(call, "the result is too large for a number");
}
void give_text(Call *call, const char *text);
void give_date(Call *call, Date date);

// These take over the buffer.
void give_buffer(Call *call, Buffer *text);
void give_json(Call *call, Buffer *json);

#endif
