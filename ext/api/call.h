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
Call call_open(sqlite3_context *context, int argc, sqlite3_value **argv);

static inline bool call_complete(const Call *call) {
    return !call->failed && !call->missing;
}

// Each of these raises a SQL error that starts with the function's name, and returns false.
PRINTF_LIKE(2) bool call_fail(Call *call, const char *format, ...);
bool call_report(Call *call, const Message *why);
bool call_no_memory(Call *call);

// An aggregate's state, zeroed on its first row. NULL once the call has failed.
void *call_state(Call *call, size_t size);

// The state for a result; NULL if the aggregate saw no row.
void *call_final_state(const Call *call);

// The next argument as it is; NULL once the call has failed.
sqlite3_value *take_value(Call *call);

// A missing argument gives NAN, or whatever else value.h says, and marks the call.
double take_number(Call *call, const char *name);
double take_bounded(Call *call, const char *name, double low, double high);
double take_latitude(Call *call);
Period take_period(Call *call);
Span take_text(Call *call, const char *name);

// The place of the argument in a NULL-ended list of words; -1 if it is missing or not listed.
int take_choice(Call *call, const char *name, const char *const *choices);

// Takes the latitude, the day, radiation if that is wanted, and then the wanted inputs.
void take_day(Call *call, Variables wanted, Day *day);

// Takes a fit and returns it as the reader parsed it; NULL if it is missing or unreadable.
const void *take_fit(Call *call, const char *name, const FitReader *reader);

// Takes an aggregate's argument that must be the same on every row. It is true for the first row
// that has it, and `kept` then holds it; an empty text counts as missing.
bool take_setting(Call *call, const char *name, Buffer *kept);

// NAN gives NULL, and an infinity an error.
void give_number(Call *call, double number);
void give_text(Call *call, const char *text);
void give_date(Call *call, Date date);

// These take over the buffer.
void give_buffer(Call *call, Buffer *text);
void give_json(Call *call, Buffer *json);

#endif
