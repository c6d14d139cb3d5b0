// The table of units, their spellings, and the conversions.
#include "sun/units.h"

#include "base/memory.h"

const RadiationUnit radiation_units[UNIT_COUNT] = {
    {"MJ/m2", 1e6}, {"kWh/m2", 3.6e6}, {"Wh/m2", 3600},    {"kJ/m2", 1000},
    {"J/m2", 1},    {"J/cm2", 1e4},    {"langley", 41840}, {"W/m2", 86400}};

// Whether the text is the unit's name, with its square written 2, ^2 or ², and perhaps "/day".
static bool names_unit(Span text, const char *name) {
    static const char *const endings[] = {"", "/day", "/d"};
    for (; *name; name++) {
        size_t length = text.length > 0 && to_lower(text.text[0]) == to_lower(*name);
        if (*name == '2' && (span_starts_with(text, "^2") || span_starts_with(text, "\xC2\xB2")))
            length = 2;
        if (length == 0)
            return false;
        text = span_after(text, length);
    }
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (span_matches(text, endings[i]))
            return true;
    return false;
}

const RadiationUnit *unit_named(Span name, Message *why) {
    for (int i = 0; i < UNIT_COUNT; i++)
        if (names_unit(span_trim(name), radiation_units[i].name))
            return &radiation_units[i];
    message_set(why, "unit '%.*s' is not one of ", SPAN_SHOWN(name));
    for (int i = 0; i < UNIT_COUNT; i++)
        message_list_item(why, i == 0, radiation_units[i].name);
    return NULL;
}

double unit_to_mj(const RadiationUnit *unit, double value) {
    return unit->joules >= 1e6 ? value * (unit->joules / 1e6) : value * unit->joules / 1e6;
}

double unit_from_mj(const RadiationUnit *unit, double value) {
    return unit->joules >= 1e6 ? value / (unit->joules / 1e6) : value * 1e6 / unit->joules;
}
