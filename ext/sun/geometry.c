// The sun's declination, the day's length and H0, by the published formulas that are named beside
// them.
#include "sun/geometry.h"

#include "base/numeric.h"

// Spencer (1971), Fourier series representation of the position of the sun.
static void spencer(int day_of_year, double *declination, double *nearness) {
    const double g = 2 * PI * (day_of_year - 1) / 365;
    *declination = 0.006918 - 0.399912 * cos(g) + 0.070257 * sin(g) - 0.006758 * cos(2 * g) +
                   0.000907 * sin(2 * g) - 0.002697 * cos(3 * g) + 0.00148 * sin(3 * g);
    *nearness = 1.00011 + 0.034221 * cos(g) + 0.00128 * sin(g) + 0.000719 * cos(2 * g) +
                0.000077 * sin(2 * g);
}

// Cooper's (1969) declination, unless the method has its own. FAO's are its equations 23 and 24.
Orbit sun_orbit(SunMethod method, int day_of_year) {
    const double year_angle = 2 * PI * day_of_year / 365;
    double declination = to_radians(23.45) * sin(2 * PI * (284 + day_of_year) / 365);
    double nearness = 1 + 0.033 * cos(year_angle);
    double daily_constant = SOLAR_CONSTANT * SECONDS_PER_DAY / 1e6;
    if (method == METHOD_FAO56) {
        declination = 0.409 * sin(year_angle - 1.39);
        daily_constant = 0.0820 * 24 * 60;
    } else if (method == METHOD_SPENCER) {
        spencer(day_of_year, &declination, &nearness);
    }
    return (Orbit){.declination = declination,
                   .sine = sin(declination),
                   .cosine = cos(declination),
                   .full_sun = daily_constant * nearness / PI};
}

double sun_strength(int day_of_year) {
    return sun_orbit(METHOD_COOPER, day_of_year).full_sun * PI * 1e6 / SECONDS_PER_DAY;
}

// The sine of the sun's elevation is steady + swing * cos(hour angle). H0 is its integral from
// sunrise to sunset (Duffie and Beckman, equation 1.10.3; FAO paper 56, equation 21).
static SunDay one_day(double latitude, const Orbit *orbit) {
    const double steady = sin(to_radians(latitude)) * orbit->sine;
    const double swing = cos(to_radians(latitude)) * orbit->cosine;
    const double cosine = clamp(-steady / swing, -1, 1);
    const double sunset = acos(cosine);
    const double swept = swing * sqrt((1 - cosine) * (1 + cosine));
    return (SunDay){.extraterrestrial =
                        clamp(orbit->full_sun * (swept + steady * sunset), 0, UNBOUNDED),
                    .daylength = sunset / PI * 24,
                    .mirrored = orbit->full_sun * (swept - steady * (PI - sunset))};
}

static SunDay mean_of(const SunDay *days, int count) {
    SunDay sum = {0, 0, 0};
    for (int i = 0; i < count; i++) {
        sum.extraterrestrial += days[i].extraterrestrial;
        sum.daylength += days[i].daylength;
        sum.mirrored += days[i].mirrored;
    }
    return (SunDay){sum.extraterrestrial / count, sum.daylength / count, sum.mirrored / count};
}

double sun_declination(SunMethod method, Period period) {
    double sum = 0;
    for (int i = 0; i < period.days; i++)
        sum += sun_orbit(method, period.first_day + i).declination;
    return to_degrees(sum / period.days);
}

SunDay sun_day(SunMethod method, double latitude, Period period) {
    SunDay days[LONGEST_MONTH];
    for (int i = 0; i < period.days; i++) {
        const Orbit orbit = sun_orbit(method, period.first_day + i);
        days[i] = one_day(latitude, &orbit);
    }
    return mean_of(days, period.days);
}

int sun_mean_day(int month) {
    static const int days[] = {17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344};
    return days[month - 1];
}

void almanac_open(Almanac *almanac) {
    for (int day = 1; day <= DAYS_IN_LEAP_YEAR; day++) {
        almanac->orbits[day] = sun_orbit(METHOD_COOPER, day);
        almanac->last[day].latitude = almanac->last_fao[day].latitude = NO_NUMBER;
    }
}

SunDay almanac_compute(Almanac *almanac, double latitude, Period period) {
    SunDay days[LONGEST_MONTH];
    for (int i = 0; i < period.days; i++) {
        const int day = period.first_day + i;
        if (almanac->last[day].latitude != latitude) {
            almanac->last[day].latitude = latitude;
            almanac->last[day].sun = one_day(latitude, &almanac->orbits[day]);
        }
        days[i] = almanac->last[day].sun;
    }
    return period.days == 1 ? days[0] : mean_of(days, period.days);
}

double almanac_fao_extraterrestrial(Almanac *almanac, double latitude, Period period) {
    double sum = 0;
    for (int day = period.first_day; day < period.first_day + period.days; day++) {
        if (almanac->last_fao[day].latitude != latitude) {
            const Orbit orbit = sun_orbit(METHOD_FAO56, day);
            almanac->last_fao[day].latitude = latitude;
            almanac->last_fao[day].extraterrestrial = one_day(latitude, &orbit).extraterrestrial;
        }
        sum += almanac->last_fao[day].extraterrestrial;
    }
    return sum / period.days;
}
