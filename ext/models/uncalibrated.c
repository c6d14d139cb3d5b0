#include "models/uncalibrated.h"

#include "base/memory.h"
#include "models/surroundings.h"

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
// The air mass is Kasten and Young's (1989), in place of MTCLIM's table.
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

bool thornton_running(const Day *days, size_t count, double *clearness) {
    double *ranges = memory_array(count, sizeof *ranges);
    if (!ranges)
        return false;
    for (size_t i = 0; i < count; i++)
        ranges[i] = value_or(&days[i], TMAX, NO_NUMBER) - value_or(&days[i], TMIN, NO_NUMBER);
    window_means(days, count, ranges, (Window){29, 0, 0, 0}, clearness);
    struct {
        double latitude, elevation, transmittance;
    } known[DAYS_IN_LEAP_YEAR + 1] = {{0}}, *dry;
    for (size_t i = 0; i < count; i++) {
        const Day *day = &days[i];
        if (isnan(ranges[i]) || day_is_dark(day)) {
            clearness[i] = NO_NUMBER;
            continue;
        }
        const double elevation = value_or(day, ELEVATION, 0);
        const int middle = (int)period_middle(day->period);
        dry = &known[middle];
        if (dry->transmittance == 0 || dry->latitude != day->latitude ||
            dry->elevation != elevation) {
            dry->latitude = day->latitude, dry->elevation = elevation;
            dry->transmittance = dry_transmittance(day->latitude, elevation, middle);
        }
        const double dewpoint = value_or(day, DEWPOINT, day->values[TMIN]);
        const double pascals = 610.7 * exp(17.38 * dewpoint / (239 + dewpoint));
        // A month's mean does not say which of its days were wet.
        const bool wet = value_or(day, PRECIPITATION, 0) > 0 && !period_is_month(day->period);
        clearness[i] = (dry->transmittance - 6.1e-5 * pascals) *
                       share_of_clear_sky(ranges[i], clearness[i]) * (wet ? 0.75 : 1);
    }
    memory_free(ranges);
    return true;
}
