#include "reading/places.h"

bool places_are_listed(const Plan *plan) {
    return plan_has(plan, ROLE_STATION) &&
           (plan_has(plan, ROLE_LATITUDE) || plan_has(plan, ROLE_LONGITUDE) ||
            plan_has(plan, ELEVATION));
}

bool places_read(Part *part, Roster *places, Message *why) {
    const Plan *plan = &part->plan;
    for (FileStep step; (step = grid_next(part->grid, why)) != FILE_ENDED;) {
        Place place;
        if (step == FILE_FAILED || !intake_own_place(part, &place, why))
            return false;
        for (int i = 0; i < plan->width; i++) {
            Cell key;
            if (plan->columns[i].role != ROLE_STATION && !(plan->columns[i].meaning.ideas & I_NAME))
                continue;
            if (!part->grid->cell(part->grid, i, true, &key, why) ||
                !(roster_put_place(places, &key, place) || message_no_memory(why)))
                return false;
        }
    }
    return true;
}

static bool is_unnamed(const Part *part) {
    return !part->is_passed_over && part->plan.publisher && !part->plan.preamble.station[0] &&
           !plan_has(&part->plan, ROLE_STATION);
}

void places_name_stations(Part *parts, size_t count) {
    const Place *first = NULL;
    const Plan *named = NULL;
    bool has_several_places = false, has_several_names = false;
    for (const Part *part = parts; part < parts + count; part++) {
        const Place *place = &part->plan.preamble.place;
        if (is_unnamed(part) && !isnan(place->latitude)) {
            first = first ? first : place;
            has_several_places |=
                place->latitude != first->latitude || fabs(place->longitude - first->longitude) > 0;
        } else if (!part->is_passed_over && part->plan.preamble.station[0]) {
            named = named ? named : &part->plan;
            has_several_names |= strcmp(named->preamble.station, part->plan.preamble.station) != 0;
        }
    }
    for (Part *part = parts; part < parts + count; part++) {
        Preamble *preamble = &part->plan.preamble;
        if (is_unnamed(part) && !isnan(preamble->place.latitude) && has_several_places)
            name_by_place(preamble->place.latitude, preamble->place.longitude, preamble->station);
        else if (is_unnamed(part) && isnan(preamble->place.latitude) && named &&
                 !has_several_names && named->publisher->name &&
                 named->publisher == part->plan.publisher)
            memcpy(preamble->station, named->preamble.station, sizeof preamble->station);
    }
}
