// The rules by which DSSAT's files differ from others of fixed width.
#include "files/dssat.h"

bool dssat_is_row_of_names(const Record *record) {
    return span_first(record->line) == '@';
}

bool dssat_is_flag(const Alignment *names, char c) {
    return names->is_dssat && is_letter(c);
}

// DSSAT reads nothing beyond its last name, so remarks and nameless values stand there.
bool dssat_ignores_word(const Alignment *names, const Record *record, Span word, int next) {
    if (!names->is_dssat || next != names->count)
        return false;
    const bool is_beyond_names = word.text - record->line.text > names->columns[next - 1].end;
    return is_beyond_names && (record->filled > names->count || is_letter(span_first(word)));
}

bool dssat_is_comment(const Alignment *names, const Record *record) {
    return names->is_dssat && span_first(record->line) == '*';
}

// The position is indented under names of its own, whereas a row of data starts with its date.
bool dssat_is_joined_position(const Alignment *names, const Record *record) {
    return names->is_dssat && span_first(record->line) == ' ';
}
