#include "reading/reader.h"

#include "reading/days.h"

bool reader_check(const Reader *reader, Message *why) {
    const Parts *parts = &reader->parts;
    const Message *excuse = NULL;
    bool has_record = false;
    for (const Part *part = parts->parts; part < parts->parts + parts->count; part++) {
        has_record |= !part->is_passed_over;
        excuse = !excuse && part->plan.problem.text[0] ? &part->plan.problem : excuse;
        if (!part->is_passed_over && part->plan.problem.text[0]) {
            *why = part->plan.problem;
            return false;
        }
    }
    if (!has_record && excuse)
        *why = *excuse;
    else if (!has_record)
        message_set(why, "'%s' has no file with a date and a weather variable", parts->source);
    return has_record;
}

static bool give_days(Reader *reader, Station *station, Message *why) {
    reader->station = station;
    reader->given = 0;
    return days_make(&reader->intake, reader->parts.parts, station, &reader->days, why);
}

// Once a part has ended, gives the next station that no later part has; or moves on.
static bool sweep(Reader *reader, Message *why) {
    const Roster *stations = &reader->intake.stations;
    const bool is_last_part = reader->part + 1 == reader->parts.count;
    while (reader->is_joined && reader->swept < stations->count) {
        Station *station = stations->stations[reader->swept++];
        if (station->waiting.count > 0 &&
            (is_last_part ||
             (station->last_source <= (int)reader->part && !reader->intake.has_new_stations)))
            return give_days(reader, station, why);
    }
    reader_close_part(&reader->parts.parts[reader->part++]);
    reader->has_part_ended = false;
    reader->swept = 0;
    reader->row_number = 0;
    return true;
}

// Reads one row. *is_ready says whether it can be given as it is.
static bool advance(Reader *reader, bool *is_ready, Message *why) {
    Part *part = &reader->parts.parts[reader->part];
    Station *station = NULL;
    bool is_record = false;
    if (reader->row_number == 0 && !part->is_passed_over && !reader_open_part(reader, part, why))
        return false;
    if (reader->row_number == 0)
        part->placed = NULL; // the survey may have ended under a later preamble
    // A logger may have added rows since the survey.
    const FileStep step = part->is_passed_over || reader->row_number == part->row_count
                              ? FILE_ENDED
                              : grid_next(part->grid, why);
    reader->row_number++;
    reader->has_part_ended = step == FILE_ENDED;
    if (step != FILE_ROW)
        return step == FILE_ENDED;
    if (!intake_station(&reader->intake, part, &station, why) ||
        (station && !intake_row(&reader->intake, part, station, &reader->single, &is_record, why)))
        return false;
    *is_ready = is_record && !reader->is_joined;
    reader->station = station;
    if (!reader->is_joined || !station)
        return true;
    if (is_record && !rows_add(&station->waiting, &reader->single))
        return message_no_memory(why);
    return reader->intake.has_new_stations || station->last_source != part->number ||
           station->last_row != reader->row_number || give_days(reader, station, why);
}

FileStep reader_next(Reader *reader, Message *why) {
    for (bool is_ready = false;;) {
        if (is_ready || reader->given < reader->days.count) {
            reader->row = is_ready ? &reader->single : &reader->days.items[reader->given++];
            return FILE_ROW;
        }
        if (reader->part == reader->parts.count)
            return FILE_ENDED;
        if (!(reader->has_part_ended ? sweep(reader, why) : advance(reader, &is_ready, why)))
            return FILE_FAILED;
    }
}
