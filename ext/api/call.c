#include "api/call.h"

#include "api/jsonb.h"
#include "base/memory.h"
#include "base/numeric.h"

bool call_fail(Call *call, const char *format, ...) {
    Message why = {.out_of_memory = false};
    va_list arguments;
    va_start(arguments, format);
    format_list(why.text, sizeof why.text, format, arguments);
    va_end(arguments);
    return call_report(call, &why);
}

bool call_report(Call *call, const Message *why) {
    if (why->out_of_memory)
        return call_no_memory(call);
    char text[MESSAGE_SIZE + 64];
    format_text(text, sizeof text, "%s(): %s", call->function->name, why->text);
    if (!call->failed)
        sqlite3_result_error(call->context, text, -1);
    call->failed = true;
    return false;
}

bool call_no_memory(Call *call) {
    sqlite3_result_error_nomem(call->context);
    call->failed = true;
    return false;
}

void *call_final_state(const Call *call) {
    return sqlite3_aggregate_context(call->context, 0);
}

sqlite3_value *take_value(Call *call) {
    if (call->left == 0)
        call_fail(call, "too few arguments; it takes (%s)", call->function->arguments);
    if (call->failed)
        return NULL;
    call->left--;
    return *call->next++;
}

double take_any_number(Call *call, const char *name, double low, double high) {
    sqlite3_value *value = take_value(call);
    double number = NO_NUMBER;
    Message why;
    if (value && !value_bounded(value, name, low, high, &number, &why))
        call_report(call, &why);
    call->missing |= isnan(number);
    return call->failed ? NO_NUMBER : number;
}

Period take_any_period(Call *call) {
    sqlite3_value *value = take_value(call);
    Period period = {0};
    Message why;
    if (value && !value_period(value, "day", &period, &why))
        call_report(call, &why);
    call->missing |= period.first_day == 0;
    return period;
}

Span take_text(Call *call, const char *name) {
    sqlite3_value *value = take_value(call);
    Span text = {NULL, 0};
    Message why;
    if (value && !value_text(value, name, &text, &why))
        call_report(call, &why);
    if (text.length == 0)
        text.text = NULL;
    call->missing |= !text.text;
    return text;
}

// NULL if the blob is not a JSONB object, or the call has failed.
static const char *jsonb_text(Call *call, sqlite3_value *value) {
    FitCache *cache = &call->connection->jsonb;
    const char *bytes = sqlite3_value_blob(value);
    const Span blob = {bytes, bytes ? (size_t)sqlite3_value_bytes(value) : 0};
    const char *text = fit_cache_find_text(cache, blob);
    if (text)
        return text;
    sqlite3_value *copy = jsonb_dup_as_text(sqlite3_context_db_handle(call->context), value);
    const bool other_blob = copy && sqlite3_value_type(copy) == SQLITE_BLOB;
    const char *json = copy && !other_blob ? (const char *)sqlite3_value_text(copy) : NULL;
    text = json ? fit_cache_keep_text(cache, blob, span_of(json)) : NULL;
    sqlite3_value_free(copy);
    if (!text && !other_blob)
        call_no_memory(call);
    return text;
}

Span take_json(Call *call, const char *name) {
    const bool blob = call_has_argument(call) && sqlite3_value_type(*call->next) == SQLITE_BLOB;
    const char *text = blob ? jsonb_text(call, *call->next) : NULL;
    return text && take_value(call) ? span_of(text) : take_text(call, name);
}

int take_choice(Call *call, const char *name, const char *const *choices) {
    const Span text = take_text(call, name);
    if (!text.text)
        return -1;
    for (int i = 0; choices[i]; i++)
        if (span_matches(span_trim(text), choices[i]))
            return i;
    Message why;
    message_set(&why, "%s '%.*s' is not one of ", name, SPAN_SHOWN(text));
    for (int i = 0; choices[i]; i++)
        message_list_item(&why, i == 0, choices[i]);
    call_report(call, &why);
    return -1;
}

const void *take_fit(Call *call, const char *name, const FitReader *reader) {
    const Span text = take_json(call, name);
    if (!text.text)
        return NULL;
    Message why;
    const void *fit = fit_cache_get(&call->connection->fits, reader, text, &why);
    if (!fit)
        call_report(call, &why);
    return fit;
}

bool take_new_setting(Call *call, const char *name, Buffer *kept) {
    const Span text = take_json(call, name);
    if (!text.text)
        return false;
    if (kept->length == 0) {
        buffer_add(kept, text);
        return !kept->failed || call_no_memory(call);
    }
    if (!span_equal(buffer_span(kept), text))
        call_fail(call, "%s changes from '%.*s' to '%.*s' within one group; add it to GROUP BY",
                  name, SPAN_SHOWN(buffer_span(kept)), SPAN_SHOWN(text));
    return false;
}

void give_text(Call *call, const char *text) {
    sqlite3_result_text(call->context, text, -1, SQLITE_TRANSIENT);
}

void give_date(Call *call, Date date) {
    char text[DATE_TEXT_SIZE];
    calendar_write(date, text);
    give_text(call, text);
}

void give_buffer(Call *call, Buffer *text) {
    if (text->failed) {
        buffer_free(text);
        call_no_memory(call);
        return;
    }
    sqlite3_result_text64(call->context, text->text, text->length, memory_free, SQLITE_UTF8);
    *text = (Buffer){0};
}

void give_json(Call *call, Buffer *json) {
    give_buffer(call, json);
    if (!call->failed)
        sqlite3_result_subtype(call->context, 'J');
}
