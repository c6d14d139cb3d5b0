// Finds whose row it is, and where that station stands.
#include "reading/rows/row_station.h"

#include "reading/rows/row_value.h"

static double in_hemisphere(const Schema *schema, Role role, double degrees) {
    if (!schema_has(schema, role))
        return degrees;
    return heading_degrees(&schema_column(schema, role)->meaning, degrees);
}

// A list of positions is not scanned, so its column has only the unit of its heading.
static double in_metres(const Column *column, double elevation) {
    const Unit *unit = unit_is_known(column->units) ? column->units : &column->meaning.unit;
    return unit_is_known(unit) ? unit_convert(unit, elevation) : elevation;
}

bool row_own_place(const SourceTable *table, Place *place, Problem *why) {
    const Schema *schema = &table->schema;
    if (!row_number(table, ROLE_LATITUDE, &place->latitude, why) ||
        !row_number(table, ROLE_LONGITUDE, &place->longitude, why) ||
        !row_number(table, ELEVATION, &place->elevation, why))
        return false;
    place->latitude = in_hemisphere(schema, ROLE_LATITUDE, place->latitude);
    place->longitude = in_hemisphere(schema, ROLE_LONGITUDE, place->longitude);
    if (schema->is_tidy && !is_longitude(place->longitude))
        place->longitude = NO_NUMBER; // It is a code such as 999, or a map's metres.
    if (schema_has(schema, ELEVATION))
        place->elevation = in_metres(schema_column(schema, ELEVATION), place->elevation);
    return true;
}

static const Site *site_of_row(const SourceTable *table) {
    const RowMemory *memory = &table->memory;
    const bool is_later = memory->later_line > 0 && table->cells->line >= memory->later_line;
    return is_later ? &memory->later_site : &table->schema.site;
}

// Files that were joined end to end may be of several stations. False when memory runs out.
static NEVER_INLINE bool read_later_site(Source *source, SourceTable *table) {
    const Schema *schema = &table->schema;
    Site later;
    if (!site_read(table->cells->later_preamble, schema->publisher, &later, &source->listed_places))
        return false;
    const bool has_name = later.station[0] != '\0';
    if (!has_name && isnan(later.place.latitude))
        return true;
    const bool is_same = !has_name && !places_differ(later.place, schema->site.place);
    if (is_same || schema->is_named[ROLE_STATION])
        site_set_station(&later, span_of(schema->site.station));
    else if (!has_name)
        station_name_of_place(later.place, later.station);
    table->memory.later_site = later;
    table->memory.later_line = table->cells->line;
    table->memory.placed_station = NULL;
    return true;
}

static NEVER_INLINE bool is_flag_row(const SourceTable *table, const Cell *station) {
    const Schema *schema = &table->schema;
    // The station's text is good only until the next cell is read.
    char name[FOLDED_SIZE];
    Cell kept = *station;
    if (kept.type == CELL_TEXT) {
        format_text(name, sizeof name, "%.*s", SPAN_SHOWN(kept.text));
        kept.text = span_of(name);
    }
    double values[VARIABLE_COUNT] = {0};
    Problem ignored; // A value that cannot be read is no flag, and the reading will meet it.
    for (Variables left = schema->variables; left;) {
        const Variable variable = take_variable(&left);
        (void)row_number(table, (Role)variable, &values[variable], &ignored);
    }
    return schema->publisher->is_flag_row(&kept, schema->variables, values);
}

// The name that overrules the column of stations, or stands in for it; it may be empty.
static const char *stated_name(const Source *source, const SourceTable *table) {
    if (source->options.station[0])
        return source->options.station;
    return schema_has(&table->schema, ROLE_STATION) ? "" : site_of_row(table)->station;
}

bool row_station(Source *source, SourceTable *table, Station **station, Problem *why) {
    const Schema *schema = &table->schema;
    Cell key;
    *station = NULL;
    if (!row_cell(table, ROLE_STATION, &key, why))
        return false;
    if (schema->publisher->is_flag_row) {
        if (is_flag_row(table, &key))
            return true;
        if (!row_cell(table, ROLE_STATION, &key, why)) // Other cells have taken its text's place.
            return false;
    }
    if (table->cells->later_preamble.text.length > 0 && !read_later_site(source, table))
        return problem_no_memory(why);
    const char *name = stated_name(source, table);
    char position[FOLDED_SIZE];
    if (!name[0] && schema->is_named_by_place) {
        Place place;
        if (!row_own_place(table, &place, why))
            return false;
        station_name_of_place(place, position);
        name = position;
    }
    if (name[0])
        key = cell_of_text(span_of(name));
    *station = station_list_take(&source->stations, &key);
    return *station || problem_no_memory(why);
}

static void look_up_place(const Source *source, SourceTable *table, const Station *station) {
    const ReadOptions *options = &source->options;
    const Site *site = site_of_row(table);
    RowMemory *memory = &table->memory;
    // A listed position is that of one station, and the column of stations may have others.
    const bool may_be_others =
        site->is_listed && schema_has(&table->schema, ROLE_STATION) && !options->station[0];
    memory->placed_station = station;
    memory->overruling_place =
        place_or(options->place, station_list_place(&source->given_places, &station->key));
    memory->fallback_place = place_or(may_be_others ? NOWHERE : site->place,
                                      station_list_place(&source->listed_places, &station->key));
    memory->fallback_place.latitude =
        number_or(memory->fallback_place.latitude, options->default_latitude);
}

bool row_place(const Source *source, SourceTable *table, const Station *station, Place *place,
               Problem *why) {
    const RowMemory *memory = &table->memory;
    if (memory->placed_station != station)
        look_up_place(source, table, station);
    if (!row_own_place(table, place, why))
        return false;
    *place = place_or(memory->overruling_place, place_or(*place, memory->fallback_place));
    if (place->longitude > 180 && place->longitude <= 360)
        place->longitude -= 360;
    return true;
}
