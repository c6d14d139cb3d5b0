// Finds a station's nearest lenders, weighs them, and corrects its estimates by them. The
// correlations were fitted by eye to the pairs among the stations of `world`.
#include "study/neighbours.h"

static const double reach = 500; // km; a lender fades to nothing there

// In km.
static double distance_between(const Site *a, const Site *b) {
    // A km of height sets two skies as far apart as 200 km on the level. Set by judgement.
    const double km_per_metre_of_height = 0.2;
    const double rise = a->elevation - b->elevation;
    const double climb = isnan(rise) ? 0 : km_per_metre_of_height * rise;
    return sqrt(square(a->x - b->x) + square(a->y - b->y) + square(a->z - b->z) + square(climb));
}

static void keep_if_near(Nearest *nearest, const Lender *lender, double distance) {
    if (nearest->count < MOST_NEIGHBOURS)
        nearest->count++;
    else if (distance >= nearest->from_here[MOST_NEIGHBOURS - 1])
        return;
    int at = nearest->count - 1;
    for (; at > 0 && nearest->from_here[at - 1] > distance; at--) {
        nearest->from_here[at] = nearest->from_here[at - 1];
        nearest->lenders[at] = nearest->lenders[at - 1];
    }
    nearest->from_here[at] = distance;
    nearest->lenders[at] = lender;
}

static void measure_between(Nearest *nearest) {
    for (int i = 0; i < nearest->count; i++)
        for (int j = 0; j < i; j++)
            nearest->between[i][j] =
                distance_between(&nearest->lenders[i]->site, &nearest->lenders[j]->site);
}

void neighbours_find(const Network *network, const Study *study, Neighbours *neighbours) {
    Site here;
    neighbours->with_fits.count = neighbours->concurrent.count = 0;
    if (!site_of(study, &here))
        return;
    const Day *first = study->record.days, *last = first + study->record.count - 1;
    neighbours->step = step_of(last);
    neighbours->latitude = here.latitude;
    while (!day_is_placed(first) || step_of(first) != neighbours->step)
        first++;
    for (size_t i = 0; i < network->count; i++) {
        const Lender *lender = network->lenders[i];
        const double distance = distance_between(&here, &lender->site);
        if (distance >= reach || lender->station == study->number ||
            lender->step != neighbours->step)
            continue;
        if (lender->inputs)
            keep_if_near(&neighbours->with_fits, lender, distance);
        if (lender->first <= track_number(last) && lender->last >= track_number(first))
            keep_if_near(&neighbours->concurrent, lender, distance);
    }
    measure_between(&neighbours->with_fits);
    measure_between(&neighbours->concurrent);
    memset(neighbours->solved, 0, sizeof neighbours->solved);
}

// How the correlation between two stations falls with their distance.
typedef struct {
    double side_by_side; // below 1, since each has instruments of its own
    double range;        // km, at which it has fallen to 1/e of that
    bool falls_by_root;  // of the distance, which is steeply at first and then slowly
} Correlation;

static const Correlation correlation_of_fits = {
    .side_by_side = 0.75, .range = 900, .falls_by_root = true};

// Tropical clouds are smaller than the weather systems of higher latitudes.
static Correlation correlation_of_track(Track track, double latitude) {
    const double tropics_end = 20, transition = 20; // degrees of latitude
    const double sky_range = 370, slant_range = 130, further_if_temperate = 170; // km
    const double of_skies = 0.97, of_slants = 0.88;
    const double temperate = clamp((fabs(latitude) - tropics_end) / transition, 0, 1);
    const double further = track == TRACK_SUNSHINE ? 0 : further_if_temperate * temperate;
    if (track == TRACK_SKY)
        return (Correlation){.side_by_side = of_skies, .range = sky_range + further};
    return (Correlation){
        .side_by_side = of_slants, .range = slant_range + further, .falls_by_root = true};
}

static double correlation_at(Correlation correlation, double distance) {
    const double ranges = distance / correlation.range;
    return correlation.side_by_side * exp(correlation.falls_by_root ? -sqrt(ranges) : -ranges);
}

// Near 1 for most of the reach, and 0 at its end, so that no lender drops out with a jump.
static double fading(double distance) {
    return 1 - square(square(distance / reach));
}

// `known` is how much of the quantity each lender has seen, from 0 to 1. One that has seen less, or
// that is fading, counts as a noisier witness.
static Kriging krige(const Nearest *nearest, Correlation correlation, const double *known) {
    const double least_unknown = 0.02; // no neighbours stand in for the station itself
    RidgeEquations equations;
    double to_here[MOST_NEIGHBOURS];
    int used[MOST_NEIGHBOURS], count = 0;
    for (int i = 0; i < nearest->count; i++) {
        if (known[i] <= 0)
            continue;
        for (int j = 0; j < count; j++)
            equations.rows[count][j] = correlation_at(correlation, nearest->between[i][used[j]]);
        equations.rows[count][count] = 1 / (known[i] * fading(nearest->from_here[i]));
        to_here[count] = correlation_at(correlation, nearest->from_here[i]);
        used[count++] = i;
    }
    equations.count = count;
    double *weights = equations.rows[count]; // the right-hand side, and then the solution
    memcpy(weights, to_here, (size_t)count * sizeof *to_here);
    Kriging kriging = {.unknown = 1};
    if (!ridge_solve(&equations))
        return kriging;
    for (int i = 0; i < count; i++) {
        kriging.weights[used[i]] = weights[i];
        kriging.unknown -= weights[i] * to_here[i];
    }
    kriging.unknown = clamp(kriging.unknown, least_unknown, 1);
    return kriging;
}

// A lender offers its fit to those of the pattern's inputs that it has.
static const LentDeparture *offered_by(const Lender *lender, Pattern pattern) {
    return &lender->departures[departure_place(pattern & lender->inputs)];
}

bool neighbours_departure(const Neighbours *neighbours, TimeStep step, Pattern pattern,
                          Departure *departure) {
    const Nearest *nearest = &neighbours->with_fits;
    if (nearest->count == 0 || step != neighbours->step)
        return false;
    double known[MOST_NEIGHBOURS];
    for (int i = 0; i < nearest->count; i++) {
        const Pattern shared = pattern & nearest->lenders[i]->inputs;
        const bool is_alike = shared && family_of(shared) == family_of(pattern);
        known[i] = is_alike ? 1 - (double)offered_by(nearest->lenders[i], pattern)->unknown : 0;
    }
    const Kriging kriging = krige(nearest, correlation_of_fits, known);
    *departure = (Departure){.unknown = kriging.unknown};
    for (int i = 0; i < nearest->count; i++) {
        const LentDeparture *offered = offered_by(nearest->lenders[i], pattern);
        for (int term = 0; term < MOST_PRODUCTS; term++)
            departure->shifts[term] += kriging.weights[i] * (double)offered->shifts[term];
    }
    return kriging.unknown < 1;
}

// `present` has a bit for each lender that has the track on the day.
static const Kriging *kriging_for(Neighbours *neighbours, Track track, unsigned present) {
    if (!neighbours->solved[track][present]) {
        double known[MOST_NEIGHBOURS];
        for (int i = 0; i < MOST_NEIGHBOURS; i++)
            known[i] = present >> i & 1;
        neighbours->krigings[track][present] = krige(
            &neighbours->concurrent, correlation_of_track(track, neighbours->latitude), known);
        neighbours->solved[track][present] = true;
    }
    return &neighbours->krigings[track][present];
}

Borrowed neighbours_track(Neighbours *neighbours, Track track, const Day *day) {
    const Nearest *nearest = &neighbours->concurrent;
    const int count = nearest->count;
    if (count == 0 || !step_suits(neighbours->step, day) || day->period.year == 0)
        return NOTHING_BORROWED;
    const int64_t number = track_number(day);
    int values[MOST_NEIGHBOURS];
    unsigned present = 0;
    for (int i = 0; i < count; i++) {
        const Lender *lender = nearest->lenders[i];
        const bool was_running = number >= lender->first && number <= lender->last;
        values[i] = was_running ? lender->days[number - lender->first].of[track] : NOT_TRACKED;
        present |= (unsigned)(values[i] != NOT_TRACKED) << i;
    }
    const Kriging *kriging = kriging_for(neighbours, track, present);
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += kriging->weights[i] * values[i]; // the weight of an absent one is 0
    return (Borrowed){.value = sum * TRACK_UNIT, .unknown = kriging->unknown};
}

// An estimate's departure from the usual is a share of the sky's, plus a slant of its own. The
// neighbours tell something of both. What they leave unexplained is then split between the two by
// Bayes's rule, as far as each is still unknown.
void neighbours_correct(Neighbours *neighbours, const Day *day, Borrowed sky, double usual,
                        KEstimate *k) {
    const Borrowed slant = family_of(k->pattern) == FAMILY_OTHER
                               ? NOTHING_BORROWED
                               : neighbours_track(neighbours, slant_track(k->pattern), day);
    const double share = explained_share(k->pattern);
    const double unknown = share * sky.unknown + (1 - share) * slant.unknown;
    const double unexplained = k->clearness - usual - share * sky.value - slant.value;
    k->clearness =
        plausible_clearness(day, usual + sky.value + sky.unknown / unknown * unexplained);
    k->noise *= sqrt(sky.unknown * slant.unknown / unknown);
}
