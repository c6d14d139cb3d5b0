#include "check.h"
#include "models/tilt.h"
#include "sun/hours.h"
#include "sun/position.h"

// The cosine of the sun's angle to a plane, or 0 behind it or at night, from the sun's place in the
// sky: no use is made of the closed form under test.
static double facing(double latitude, SunPlace sun, double tilt, double azimuth) {
    const double elevation = to_radians(sun_elevation(latitude, sun));
    const double bearing = to_radians(sun_azimuth(latitude, sun) - azimuth);
    return elevation <= 0 ? 0
                          : fmax(0, sin(elevation) * cos(to_radians(tilt)) +
                                        cos(elevation) * sin(to_radians(tilt)) * cos(bearing));
}

static Plane random_plane(uint64_t *seed, Sky sky) {
    const double tilt = fmin(90, random_between(seed, 0, 120));
    return (Plane){tilt, random_between(seed, 0, 360), 0.2, sky};
}

static void every_orientation_agrees_with_numerical_integration(void **state) {
    (void)state;
    enum { STEPS = 40000 };
    static Almanac almanac;
    almanac_open(&almanac);
    uint64_t seed = 11;
    for (int i = 0; i < 366; i++) {
        Day day = {period_of_day_number(1 + i)};
        const double declination = almanac.orbits[1 + i].declination;
        day.latitude = clamp(to_degrees(declination) + random_between(&seed, -75, 75), -90, 90);
        const double radiation =
            0.5 * almanac_day(&almanac, day.latitude, day.period).extraterrestrial;
        day.values[RADIATION] = radiation;
        day_check(&day, ONLY(RADIATION), &almanac);
        const Plane plane = random_plane(&seed, SKY_ISOTROPIC);
        double on_level = 0, on_plane = 0;
        for (int step = 0; step < STEPS; step++) {
            const SunPlace sun = {declination, 2 * PI * (step + 0.5) / STEPS - PI};
            on_level += facing(day.latitude, sun, 0, 0);
            on_plane += facing(day.latitude, sun, plane.tilt, plane.azimuth);
        }
        const double sky = (1 + cos(to_radians(plane.tilt))) / 2;
        assert_near(tilt_radiation(&almanac, &day, radiation / 2, &plane),
                    radiation * (on_plane / on_level / 2 + sky / 2 + 0.2 * (1 - sky)), 0.002);
    }
}

// The mean over an hour of the irradiance above the atmosphere, minute by minute.
static double extraterrestrial_hour(const HourlyDay *day, double end, double *highest) {
    double sum = 0;
    *highest = -90;
    for (int minute = 0; minute <= 60; minute++) {
        const double elevation =
            sun_elevation(day->latitude, sun_place(day->longitude, end - 60 * minute));
        sum += fmax(0, sin(to_radians(elevation))) / (minute % 60 ? 60 : 120);
        *highest = fmax(*highest, elevation);
    }
    return sum * 1367 * (1 + 0.033 * cos(2 * PI * day->period.first_day / 365));
}

static void hours_add_up_and_keep_within_the_sun(void **state) {
    (void)state;
    uint64_t seed = 12;
    for (int i = 0; i < 1500; i++) {
        HourlyDay day = {clamp(random_between(&seed, -92, 92), -90, 90)};
        day.longitude = clamp(random_between(&seed, -185, 185), -180, 180);
        day.period = period_of_date(calendar_date(11000 + 7 * i));
        const SunDay sun = sun_day(METHOD_COOPER, day.latitude, day.period);
        day.radiation = random_between(&seed, 0.02, 0.95) * sun.extraterrestrial;
        day.diffuse = clamp(random_between(&seed, -0.1, 1.1), 0, 1) * day.radiation;
        const Plane plane = random_plane(&seed, SKY_HDKR);
        Hour hours[HOURS_PER_DAY];
        hours_of_day(&day, &plane, hours);
        double sum = 0, available = 0, excess = 0, at_night = 0;
        for (const Hour *hour = hours; hour < hours + HOURS_PER_DAY; hour++) {
            double highest;
            const double limit = extraterrestrial_hour(&day, hour->end, &highest);
            sum += hour->ghi * 0.0036;
            available += limit * 0.0036;
            excess = fmax(excess, hour->ghi - limit);
            at_night += highest < -0.02 ? hour->ghi + hour->dni + hour->plane : 0;
            assert_true(hour->dhi >= 0 && hour->dhi <= hour->ghi);
            assert_true(hour->dni >= 0 && hour->dni <= 1413);
            assert_true(hour->plane >= 0 && hour->plane <= 1600);
        }
        assert_near(sum, day.radiation, 1e-12);
        if (day.radiation < available) // near the polar night, Cooper's sun may outdo the true one
            assert_true(excess < 0.2 && at_night == 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_orientation_agrees_with_numerical_integration),
        cmocka_unit_test(hours_add_up_and_keep_within_the_sun),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
