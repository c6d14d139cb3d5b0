#include "reading/roster.h"

#include "base/memory.h"
#include "text/fold.h"

static bool same_key(const Cell *a, const Cell *b) {
    return a->type == b->type &&
           (a->type == CELL_TEXT      ? span_equal(a->text, b->text)
            : a->type == CELL_INTEGER ? a->integer == b->integer
                                      : a->type == CELL_NULL || a->real == b->real);
}

static Station **slot_of(const Roster *roster, const Cell *key) {
    const uint64_t hash = key->type == CELL_NULL ? 0
                          : key->type == CELL_TEXT
                              ? span_hash(key->text)
                              : span_hash((Span){(const char *)&key->real, sizeof key->real});
    size_t at = (size_t)(hash % roster->slot_count);
    while (roster->slots[at] && !same_key(&roster->slots[at]->key, key))
        at = (at + 1) % roster->slot_count;
    return &roster->slots[at];
}

static bool make_room(Roster *roster) {
    Station **stations =
        memory_grow(roster->stations, &roster->capacity, roster->count + 1, sizeof(Station *));
    if (!stations)
        return false;
    roster->stations = stations;
    if (roster->slot_count > 2 * roster->count)
        return true;
    Station **slots = memory_array(4 * roster->count + 31, sizeof(Station *));
    if (!slots)
        return false;
    memory_free(roster->slots);
    roster->slots = slots;
    roster->slot_count = 4 * roster->count + 31;
    for (size_t i = 0; i < roster->count; i++)
        *slot_of(roster, &stations[i]->key) = stations[i];
    return true;
}

Station *roster_take(Roster *roster, const Cell *key) {
    if (roster->latest && same_key(&roster->latest->key, key))
        return roster->latest;
    if (!make_room(roster))
        return NULL;
    Station **slot = slot_of(roster, key);
    if (!*slot) {
        const size_t length = key->type == CELL_TEXT ? key->text.length : 0;
        Station *station = memory_array(1, sizeof *station + length + 1);
        if (!station)
            return NULL;
        *station = (Station){.key = *key, .place = NOWHERE, .number = roster->count};
        station->key.text =
            (Span){memcpy(station + 1, length ? key->text.text : "", length), length};
        *slot = roster->stations[roster->count++] = station;
    }
    return roster->latest = *slot;
}

static Cell plain_key(const Cell *key, char text[FOLDED_SIZE]) {
    Span name = key->type == CELL_TEXT ? span_trim(key->text) : span_of("");
    while (name.length > 1 && name.text[0] == '0')
        name = span_after(name, 1);
    if (key->type == CELL_INTEGER || key->type == CELL_REAL)
        format_text(text, FOLDED_SIZE, "%.15g", key->real);
    else
        format_text(text, FOLDED_SIZE, "%.*s", (int)name.length, name.text);
    for (char *c = text; *c; c++)
        *c = to_lower(*c);
    return (Cell){CELL_TEXT, .text = span_of(text)};
}

bool roster_put_place(Roster *roster, const Cell *key, Place place) {
    char text[FOLDED_SIZE];
    const Cell plain = plain_key(key, text);
    Station *station = roster_take(roster, &plain);
    if (station)
        station->place = place_or(place, station->place);
    return station != NULL;
}

Place roster_place(const Roster *roster, const Cell *key) {
    if (roster->count == 0)
        return NOWHERE;
    char text[FOLDED_SIZE];
    const Cell plain = plain_key(key, text);
    const Station *station = *slot_of(roster, &plain);
    return station ? station->place : NOWHERE;
}

void roster_free(Roster *roster) {
    for (size_t i = 0; i < roster->count; i++) {
        memory_free(roster->stations[i]->waiting.items);
        memory_free(roster->stations[i]);
    }
    memory_free(roster->stations);
    memory_free(roster->slots);
    *roster = (Roster){0};
}
