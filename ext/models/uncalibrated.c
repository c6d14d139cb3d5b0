// Mahmood and Hubbard's model, and Thornton and Running's. The constants are the authors' own.
#include "models/uncalibrated.h"

#include "base/memory.h"
#include "models/window.h"

// The clear sky is Cengiz and others' (1981) sine wave, in langleys, from the longest day in hours.
double mahmood_hubbard(const Day *day) {
    const double phi = to_radians(day->latitude), n = period_middle(day->period);
    const double longest =
        0.267 * to_degrees(asin(sqrt(0.5 + 0.007895 / cos(phi) + 0.2168875 * tan(phi))));
    const double noon = cos(phi) * sin(PI * longest / 24), sky = 0.29 * cos(phi) + 0.52;
    const double mean = (sin(phi) * (46.355 * longest - 574.3885) + 816.41 * noon) * sky;
    const double swing = (sin(phi) * (574.355 - 1.509 * longest) - 26.59 * noon) * sky;
    const double clear = 0.04188 * (mean - swing * cos(2 * PI * (n + 10.5) / 365));
    const double transmissivity = 0.8 + 0.12 * pow(fabs(182 - n) / 183, 1.5);
    const double raw =
        0.182 * pow(day_temperature_range(day), 0.69) * pow(transmissivity * clear, 0.91);
    return (raw - 2.4999) / 0.8023 / day->sun.extraterrestrial;
}

// The day's mean of 0.87^(pressure ratio · air mass), weighted by the irradiance above the air.
// The air mass is Kasten and Young's (1989), in place of MTCLIM's table, and the pressure is that
// of the standard atmosphere.
static double dry_transmittance(double latitude, double elevation, int day_of_year) {
    enum { STEPS = 48 };
    const Orbit orbit = sun_orbit(METHOD_COOPER, day_of_year);
    const double phi = to_radians(latitude),
                 sunset = acos(clamp(-tan(phi) * orbit.sine / orbit.cosine, -1, 1));
    const double pressure = pow(1 - 0.0065 * elevation / 288.15, 5.2559);
    double passed = 0, offered = 0;
    for (int step = 0; step < STEPS; step++) {
        const double height =
            sin(phi) * orbit.sine + cos(phi) * orbit.cosine * cos(sunset * (step + 0.5) / STEPS);
        const double mass =
            1 / (height + 0.50572 * pow(6.07995 + to_degrees(asin(height)), -1.6364));
        passed += height * pow(0.87, pressure * mass);
        offered += height;
    }
    return passed / offered;
}

static double value_or(const Day *day, Variable variable, double otherwise) {
    return day->valid & ONLY(variable) ? day->values[variable] : otherwise;
}

// The dry transmittance is costly, and the same day of the year comes round again and again.
typedef struct {
    double latitude, elevation;
    double transmittance; // 0 until it is worked out
} KnownSky;

static double dry_transmittance_of(const Day *day, KnownSky known[DAYS_IN_LEAP_YEAR + 1]) {
    const double elevation = value_or(day, ELEVATION, 0);
    const int middle = (int)period_middle(day->period);
    KnownSky *sky = &known[middle];
    if (sky->transmittance == 0 || sky->latitude != day->latitude || sky->elevation != elevation)
        *sky = (KnownSky){.latitude = day->latitude,
                          .elevation = elevation,
                          .transmittance = dry_transmittance(day->latitude, elevation, middle)};
    return sky->transmittance;
}

// In Pa, by MTCLIM's formula. Without a dew point, it takes tmin for one.
static double vapour_in_pascals(const Day *day) {
    const double dewpoint = value_or(day, DEWPOINT, day->values[TMIN]);
    return 610.7 * exp(17.38 * dewpoint / (239 + dewpoint));
}

bool thornton_running(const Day *days, size_t count, double *clearness) {
    enum { USUAL_RANGE_DAYS = 30 };
    const double loss_per_pascal = 6.1e-5, share_if_wet = 0.75;
    double *ranges = memory_array(2 * count, sizeof *ranges);
    if (!ranges)
        return false;
    double *usual_ranges = ranges + count;
    for (size_t i = 0; i < count; i++)
        ranges[i] = day_value(&days[i], TMAX) - day_value(&days[i], TMIN);
    window_means(days, count, ranges, (Window){.before = USUAL_RANGE_DAYS - 1}, usual_ranges);
    KnownSky known[DAYS_IN_LEAP_YEAR + 1] = {{0}};
    for (size_t i = 0; i < count; i++) {
        const Day *day = &days[i];
        if (isnan(ranges[i]) || day_is_dark(day)) {
            clearness[i] = NO_NUMBER;
            continue;
        }
        const double clear_sky =
            dry_transmittance_of(day, known) - loss_per_pascal * vapour_in_pascals(day);
        // A month's mean does not say which of its days were wet.
        const bool wet = day_value(day, PRECIPITATION) > 0 && !period_is_month(day->period);
        clearness[i] =
            clear_sky * share_of_clear_sky(ranges[i], usual_ranges[i]) * (wet ? share_if_wet : 1);
    }
    memory_free(ranges);
    return true;
}
