// Keeps stations in order of appearance, with a hash table to find them.
#include "reading/station_list.h"

#include "base/memory.h"

enum { FEWEST_SLOTS = 31 };

static bool same_key(const Cell *a, const Cell *b) {
    if (a->type != b->type)
        return false;
    if (a->type == CELL_TEXT)
        return span_equal(a->text, b->text);
    if (a->type == CELL_INTEGER)
        return a->integer == b->integer;
    return a->type == CELL_NULL || a->real == b->real;
}

uint64_t station_key_hash(const Cell *key) {
    if (key->type == CELL_NULL)
        return 0;
    const Span bytes_of_number = {(const char *)&key->real, sizeof key->real};
    return span_hash(key->type == CELL_TEXT ? key->text : bytes_of_number);
}

void station_name_of_place(Place place, char name[FOLDED_SIZE]) {
    if (isnan(place.longitude))
        format_text(name, FOLDED_SIZE, "%g", place.latitude);
    else
        format_text(name, FOLDED_SIZE, "%g, %g", place.latitude, place.longitude);
}

static Station **slot_of(const StationList *list, const Cell *key) {
    size_t at = (size_t)(station_key_hash(key) % list->slot_count);
    while (list->slots[at] && !same_key(&list->slots[at]->key, key))
        at = (at + 1) % list->slot_count;
    return &list->slots[at];
}

static bool make_room(StationList *list) {
    Station **stations =
        memory_grow(list->items, &list->capacity, list->count + 1, sizeof(Station *));
    if (!stations)
        return false;
    list->items = stations;
    // The slots are kept under half full, so that a search is short.
    if (list->slot_count > 2 * list->count)
        return true;
    const size_t slot_count = 4 * list->count + FEWEST_SLOTS;
    Station **slots = memory_array(slot_count, sizeof(Station *));
    if (!slots)
        return false;
    memory_free(list->slots);
    list->slots = slots;
    list->slot_count = slot_count;
    for (size_t i = 0; i < list->count; i++)
        *slot_of(list, &stations[i]->key) = stations[i];
    return true;
}

Station *station_list_take(StationList *list, const Cell *key) {
    if (list->latest && same_key(&list->latest->key, key))
        return list->latest;
    if (!make_room(list))
        return NULL;
    Station **slot = slot_of(list, key);
    if (!*slot) {
        const size_t length = key->type == CELL_TEXT ? key->text.length : 0;
        Station *station = memory_array(1, sizeof *station + length + 1);
        if (!station)
            return NULL;
        *station = (Station){.key = *key, .place = NOWHERE, .number = list->count};
        char *text = (char *)(station + 1); // It follows the station in its block of memory.
        if (length > 0)
            memcpy(text, key->text.text, length);
        station->key.text = (Span){text, length};
        list->items[list->count++] = station;
        *slot = station;
    }
    list->latest = *slot;
    return *slot;
}

// The key as text in small letters, without leading zeros.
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
    return cell_of_text(span_of(text));
}

bool station_list_put_place(StationList *list, const Cell *key, Place place) {
    char text[FOLDED_SIZE];
    const Cell plain = plain_key(key, text);
    Station *station = station_list_take(list, &plain);
    if (station)
        station->place = place_or(place, station->place);
    return station != NULL;
}

Place station_list_place(const StationList *list, const Cell *key) {
    if (list->count == 0)
        return NOWHERE;
    char text[FOLDED_SIZE];
    const Cell plain = plain_key(key, text);
    const Station *station = *slot_of(list, &plain);
    return station ? station->place : NOWHERE;
}

void station_list_free(StationList *list) {
    for (size_t i = 0; i < list->count; i++) {
        memory_free(list->items[i]->waiting.items);
        memory_free(list->items[i]);
    }
    memory_free(list->items);
    memory_free(list->slots);
    *list = (StationList){0};
}
