#include "study/neighbours.h"

static const double reach = 500; // km; a lender fades to nothing there

// In km. A km of height sets two skies as far apart as 200 km on the level.
static double distance_between(const Site *a, const Site *b) {
    const double climb =
        isnan(a->elevation - b->elevation) ? 0 : 0.2 * (a->elevation - b->elevation);
    return sqrt(square(a->x - b->x) + square(a->y - b->y) + square(a->z - b->z) + square(climb));
}

static void keep_if_near(Nearest *nearest, const Lender *lender, double distance) {
    double *from_here = nearest->distances[MOST_NEIGHBOURS];
    if (nearest->count == MOST_NEIGHBOURS && distance >= from_here[MOST_NEIGHBOURS - 1])
        return;
    nearest->count += nearest->count < MOST_NEIGHBOURS;
    int at = nearest->count - 1;
    for (; at > 0 && from_here[at - 1] > distance; at--) {
        from_here[at] = from_here[at - 1];
        nearest->lenders[at] = nearest->lenders[at - 1];
    }
    from_here[at] = distance;
    nearest->lenders[at] = lender;
}

static void measure_between(Nearest *nearest) {
    for (int i = 0; i < nearest->count; i++)
        for (int j = 0; j < i; j++)
            nearest->distances[i][j] =
                distance_between(&nearest->lenders[i]->site, &nearest->lenders[j]->site);
}

void neighbours_find(const Network *network, const Study *study, Neighbours *neighbours) {
    Site here;
    neighbours->any.count = neighbours->concurrent.count = 0;
    if (!site_of(study, &here))
        return;
    const Day *first = NULL, *last = study->record.days + study->record.count - 1;
    neighbours->step = step_of(last);
    neighbours->latitude = here.latitude;
    for (size_t i = 0; !first; i++)
        first = day_is_placed(&study->record.days[i]) &&
                        step_suits(neighbours->step, &study->record.days[i])
                    ? &study->record.days[i]
                    : NULL;
    for (size_t i = 0; i < network->count; i++) {
        const Lender *lender = network->lenders[i];
        const double distance = distance_between(&here, &lender->site);
        if (distance >= reach || lender->station == study->number ||
            lender->step != neighbours->step)
            continue;
        if (lender->inputs)
            keep_if_near(&neighbours->any, lender, distance);
        if (lender->first <= track_number(last) && lender->last >= track_number(first))
            keep_if_near(&neighbours->concurrent, lender, distance);
    }
    measure_between(&neighbours->any);
    measure_between(&neighbours->concurrent);
    memset(neighbours->solved, 0, sizeof neighbours->solved);
}

enum { DEPARTURES = TRACK_COUNT };

// Fitted by eye to the pairs among the stations of `world`. Tropical clouds are smaller.
static double correlation(int field, double distance, double latitude) {
    const double temperate = clamp((fabs(latitude) - 20) / 20, 0, 1);
    if (field == TRACK_SKY)
        return 0.97 * exp(-distance / (370 + 170 * temperate));
    if (field == DEPARTURES)
        return 0.75 * exp(-sqrt(distance / 900));
    return 0.88 * exp(-sqrt(distance / (field == TRACK_RANGE ? 130 + 170 * temperate : 130)));
}

// `known` is how much of the field each lender has seen, from 0 to 1.
static Kriging krige(const Nearest *nearest, int field, double latitude, const double *known) {
    RidgeEquations equations;
    double to_here[MOST_NEIGHBOURS];
    int *used = equations.places, count = 0;
    for (int i = 0; i < nearest->count; i++) {
        if (known[i] <= 0)
            continue;
        const double distance = nearest->distances[MOST_NEIGHBOURS][i];
        for (int j = 0; j < count; j++)
            equations.rows[count][j] = correlation(field, nearest->distances[i][used[j]], latitude);
        equations.rows[count][count] = 1 / (known[i] * (1 - square(square(distance / reach))));
        to_here[count] = correlation(field, distance, latitude);
        used[count++] = i;
    }
    equations.count = count;
    memcpy(equations.rows[count], to_here, (size_t)count * sizeof *to_here);
    Kriging kriging = {{0}, 1};
    for (int i = 0, solved = ridge_solve(&equations); i < count && solved; i++) {
        kriging.weights[used[i]] = equations.rows[count][i];
        kriging.unknown -= equations.rows[count][i] * to_here[i];
    }
    kriging.unknown = clamp(kriging.unknown, 0.02, 1);
    return kriging;
}

bool neighbours_departure(const Neighbours *neighbours, TimeStep step, Pattern pattern,
                          Departure *departure) {
    const Nearest *nearest = &neighbours->any;
    double known[MOST_NEIGHBOURS];
    if (nearest->count == 0 || step != neighbours->step)
        return false;
    for (int i = 0; i < nearest->count; i++) {
        const Pattern shared = pattern & nearest->lenders[i]->inputs;
        known[i] = shared && family_of(shared) == family_of(pattern)
                       ? 1 - (double)nearest->lenders[i]->departures[shared / 2].unknown
                       : 0;
    }
    const Kriging kriging = krige(nearest, DEPARTURES, neighbours->latitude, known);
    *departure = (Departure){{0}, kriging.unknown};
    for (int i = 0; i < nearest->count; i++) {
        const Lender *lender = nearest->lenders[i];
        for (int term = 0; term < MOST_PRODUCTS; term++)
            departure->shifts[term] +=
                kriging.weights[i] *
                (double)lender->departures[(pattern & lender->inputs) / 2].shifts[term];
    }
    return kriging.unknown < 1;
}

Borrowed neighbours_track(Neighbours *neighbours, int track, const Day *day) {
    const Nearest *nearest = &neighbours->concurrent;
    if (nearest->count == 0 || !step_suits(neighbours->step, day) || day->period.year == 0)
        return (Borrowed){0, 1};
    const int64_t number = track_number(day);
    int values[MOST_NEIGHBOURS];
    unsigned present = 0;
    for (int i = 0; i < nearest->count; i++) {
        const Lender *lender = nearest->lenders[i];
        values[i] = number >= lender->first && number <= lender->last
                        ? lender->tracks[number - lender->first].of[track]
                        : NOT_TRACKED;
        present |= (unsigned)(values[i] != NOT_TRACKED) << i;
    }
    Kriging *kriging = &neighbours->krigings[track][present];
    if (!neighbours->solved[track][present]) {
        double known[MOST_NEIGHBOURS];
        for (int i = 0; i < MOST_NEIGHBOURS; i++)
            known[i] = present >> i & 1;
        *kriging = krige(nearest, track, neighbours->latitude, known);
        neighbours->solved[track][present] = true;
    }
    double sum = 0;
    for (int i = 0; i < nearest->count; i++)
        sum += kriging->weights[i] * values[i];
    return (Borrowed){sum * TRACK_UNIT, kriging->unknown};
}

// An estimate's departure from the usual is a share of the sky's, plus a slant of its own, as when
// a front narrows the range of temperature. The neighbours tell something of both; Bayes's rule
// does the rest.
void neighbours_correct(Neighbours *neighbours, const Day *day, Borrowed sky, double usual,
                        Belief *belief) {
    if (sky.unknown == 1)
        return;
    const Family family = family_of(belief->pattern);
    const Borrowed slant =
        family == FAMILY_OTHER ? (Borrowed){0, 1} : neighbours_track(neighbours, (int)family, day);
    const double share = explained_share(belief->pattern),
                 spread = share * sky.unknown + (1 - share) * slant.unknown;
    const double surprise = belief->clearness - usual - share * sky.value - slant.value;
    belief->clearness =
        plausible_clearness(day, usual + sky.value + sky.unknown / spread * surprise);
    belief->noise *= sqrt(sky.unknown * slant.unknown / spread);
}
