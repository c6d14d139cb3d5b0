// Finds what the sun offers in each hour, and shares the day's global and diffuse radiation out by
// that.
#include "sun/hours.h"

#include "sun/geometry.h"
#include "sun/position.h"

#define SECONDS_PER_HOUR 3600.0
#define MJ_PER_WATT_HOUR (SECONDS_PER_HOUR / 1e6)
#define HOUR_ANGLE (2 * PI / HOURS_PER_DAY)

static double extraterrestrial_on(double latitude, int day_of_year) {
    return sun_day(METHOD_COOPER, latitude, period_of_day_number(day_of_year)).extraterrestrial;
}

// Klein's day; but near the polar night, where its H0 is far from the month's, the nearest day.
static int mean_day_of(double latitude, Period month) {
    const double mean = sun_day(METHOD_COOPER, latitude, month).extraterrestrial;
    int best =
        month.first_day + sun_mean_day(month.month) - 1 - calendar_days_before(0, month.month);
    double least = fabs(extraterrestrial_on(latitude, best) - mean);
    const double near_enough = 0.1; // of the mean; set by judgement
    if (least <= near_enough * mean)
        return best;
    for (int day = month.first_day; day < month.first_day + month.days; day++) {
        const double distance = fabs(extraterrestrial_on(latitude, day) - mean);
        best = distance < least ? day : best;
        least = fmin(least, distance);
    }
    return best;
}

// What the sun offers in one hour, whatever the weather.
typedef struct {
    double extraterrestrial; // W/m² on level ground
    double strength;         // W/m² facing the sun
    double zenith_cosine;    // see Hour; negative at night
    double beam_gain;        // of the plane over level ground
    double weight;           // in the day's global radiation
} SunHour;

// Collares-Pereira and Rabl (1979): the global radiation follows the extraterrestrial, times this.
// They did not go to the midnight sun, where the factor here flattens as the sun's path does.
static double noon_factor(const Incidence *level, double hour_angle) {
    const double season = sin(level->reach - PI / 3);
    const double relief = level->steady > level->swing ? level->swing / level->steady : 1;
    return 0.409 + 0.5016 * season + (0.6609 - 0.4767 * season) * relief * cos(hour_angle);
}

// `sun` is at the middle of the hour, and `strength` is its irradiance above the air.
static SunHour sun_hour(Normal ground, Normal plane, SunPlace sun, double strength) {
    const double sine = sin(sun.declination), cosine = cos(sun.declination);
    const Incidence level = incidence_of(ground, sine, cosine);
    SunHour hour = {.strength = strength,
                    .zenith_cosine = level.steady + level.swing * cos(sun.hour_angle)};
    double unlit = HOUR_ANGLE, on_level = 0, on_plane = 0;
    for (int turn = -1; turn <= 1; turn++) { // an hour at midnight may see two days' sun
        const double from = fmax(sun.hour_angle - HOUR_ANGLE / 2, 2 * PI * turn - level.reach);
        const double to = fmin(sun.hour_angle + HOUR_ANGLE / 2, 2 * PI * turn + level.reach);
        if (from >= to)
            continue;
        const Incidence tilted = incidence_of(plane, sine, cosine);
        unlit -= to - from;
        on_level += incidence_integral(&level, from, to);
        on_plane += incidence_integral(&tilted, from, to);
    }
    if (on_level == 0)
        return hour;
    const double only_rounding = 1e-9; // radians
    const double least_factor = 0.01;  // so that every hour with sun gets some share
    if (unlit > only_rounding)
        hour.zenith_cosine = on_level / (HOUR_ANGLE - unlit);
    hour.extraterrestrial = strength * on_level / HOUR_ANGLE;
    hour.beam_gain = on_plane / on_level;
    hour.weight = hour.extraterrestrial * fmax(least_factor, noon_factor(&level, sun.hour_angle));
    return hour;
}

static void find_sun(const HourlyDay *day, const Plane *plane, Hour *hours, SunHour *suns) {
    const int day_of_year = period_is_month(day->period) ? mean_day_of(day->latitude, day->period)
                                                         : day->period.first_day;
    enum { ANY_COMMON_YEAR = 2001 };
    const int year = day->period.year ? day->period.year : ANY_COMMON_YEAR;
    const double midnight =
        (double)(calendar_serial((Date){year, 1, 1}) + day_of_year - 1) * SECONDS_PER_DAY -
        solar_time_offset(day->longitude);
    const double first_middle = (ceil(midnight / SECONDS_PER_HOUR - 0.5) + 0.5) * SECONDS_PER_HOUR;
    // Within a day the sun's place changes evenly, to a thousandth of a degree.
    const SunPlace first = sun_place(day->longitude, first_middle);
    const SunPlace next = sun_place(day->longitude, first_middle + SECONDS_PER_DAY);
    const double gained = next.hour_angle - first.hour_angle;
    const double turned = 2 * PI + gained - 2 * PI * round(gained / (2 * PI));
    const Normal ground = normal_of(day->latitude, 0, 0);
    const Normal normal = normal_of(day->latitude, plane->tilt, plane->azimuth);
    const double strength = sun_strength(day_of_year);
    for (int i = 0; i < HOURS_PER_DAY; i++) {
        const double share = (double)i / HOURS_PER_DAY;
        const double angle = first.hour_angle + share * turned;
        const SunPlace sun = {first.declination + share * (next.declination - first.declination),
                              angle - 2 * PI * round(angle / (2 * PI))};
        hours[i].end = first_middle + (i + 0.5) * SECONDS_PER_HOUR;
        suns[i] = sun_hour(ground, normal, sun, strength);
    }
}

typedef struct {
    double weight, least, most;
    double amount;
} Share;

// Shares a total out by weight. What an hour's limits refuse goes to the others; what they all
// refuse is returned.
static double share_out(double total, Share shares[HOURS_PER_DAY]) {
    const double only_rounding = 1e-14; // of the total
    double rest = total;
    for (int round = 0; round <= HOURS_PER_DAY; round++) { // each but the first fills an hour
        double open = 0, given = 0;
        for (Share *share = shares; share < shares + HOURS_PER_DAY; share++)
            if (round == 0 || share->amount != (rest > 0 ? share->most : share->least))
                open += share->weight;
        const double step = open > 0 ? rest / open : 0;
        for (Share *share = shares; share < shares + HOURS_PER_DAY; share++) {
            share->amount = clamp(share->amount + step * share->weight, share->least, share->most);
            given += share->amount;
        }
        rest = total - given;
        if (fabs(rest) <= only_rounding * total)
            return 0;
        if (open == 0)
            break;
    }
    return rest;
}

static void spread_global(double radiation, const SunHour *suns, Hour *hours) {
    Share shares[HOURS_PER_DAY];
    double highest = -1;
    for (int i = 0; i < HOURS_PER_DAY; i++) {
        shares[i] = (Share){.weight = suns[i].weight, .most = suns[i].extraterrestrial};
        highest = fmax(highest, suns[i].zenith_cosine);
    }
    const double twilight = share_out(radiation / MJ_PER_WATT_HOUR, shares);
    // More than the sun can give is twilight, which lasts while it is within 3° of its highest.
    const double sine_of_3_degrees = 0.05; // set by judgement
    const double horizon = fmin(0, highest - sine_of_3_degrees);
    for (int i = 0; i < HOURS_PER_DAY; i++) {
        hours[i].ghi = shares[i].amount;
        shares[i] = (Share){.weight = fmax(0, suns[i].zenith_cosine - horizon), .most = UNBOUNDED};
    }
    share_out(twilight, shares);
    for (int i = 0; i < HOURS_PER_DAY; i++)
        hours[i].ghi += shares[i].amount;
}

static double most_beam(const SunHour *sun, double ghi) {
    const double cosine = clamp(sun->zenith_cosine, 0, 1);
    return fmin(ghi, fmin(sun->extraterrestrial, sun->strength * cosine)) *
           beam_limit(to_degrees(asin(cosine)));
}

// Liu and Jordan (1960): the diffuse radiation follows the extraterrestrial.
static void spread_diffuse(double diffuse, const SunHour *suns, Hour *hours) {
    Share shares[HOURS_PER_DAY];
    for (int i = 0; i < HOURS_PER_DAY; i++)
        shares[i] = (Share){.weight = suns[i].extraterrestrial,
                            .least = fmax(0, hours[i].ghi - most_beam(&suns[i], hours[i].ghi)),
                            .most = hours[i].ghi};
    share_out(diffuse / MJ_PER_WATT_HOUR, shares);
    for (int i = 0; i < HOURS_PER_DAY; i++)
        hours[i].dhi = isnan(diffuse) ? NO_NUMBER : shares[i].amount;
}

void hours_of_day(const HourlyDay *day, const Plane *plane, Hour hours[HOURS_PER_DAY]) {
    SunHour suns[HOURS_PER_DAY];
    find_sun(day, plane, hours, suns);
    spread_global(day->radiation, suns, hours);
    spread_diffuse(day->diffuse, suns, hours);
    for (int i = 0; i < HOURS_PER_DAY; i++) {
        const Light level = {.extraterrestrial = suns[i].extraterrestrial,
                             .global = hours[i].ghi,
                             .beam = hours[i].ghi - hours[i].dhi};
        hours[i].dni = level.beam == 0 ? 0 : level.beam / suns[i].zenith_cosine;
        hours[i].plane = plane_light(plane, level, suns[i].beam_gain);
    }
}

double hours_plane_total(const HourlyDay *day, const Plane *plane) {
    Hour hours[HOURS_PER_DAY];
    hours_of_day(day, plane, hours);
    double sum = 0;
    for (int i = 0; i < HOURS_PER_DAY; i++)
        sum += hours[i].plane;
    return sum * MJ_PER_WATT_HOUR;
}
