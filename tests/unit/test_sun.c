#include "base/numeric.h"
#include "check.h"
#include "sun/geometry.h"

// The sum over the day, minute by minute, of what a level plane above the atmosphere receives.
static double integrated_radiation(double latitude, const Orbit *orbit) {
    enum { STEPS = 1440 };
    double sum = 0;
    for (int i = 0; i < STEPS; i++)
        sum += fmax(0, sin(to_radians(latitude)) * orbit->sine +
                           cos(to_radians(latitude)) * orbit->cosine *
                               cos(2 * PI * (i + 0.5) / STEPS));
    return orbit->full_sun * PI * sum / STEPS;
}

static void radiation_is_never_negative_and_is_the_days_integral(void **state) {
    (void)state;
    uint64_t seed = 5;
    for (int i = 0; i < 3000; i++) {
        const double latitude = clamp(random_between(&seed, -92, 92), -90, 90);
        const int day = 1 + i % DAYS_IN_LEAP_YEAR;
        const SunMethod method = (SunMethod)(random_bits(&seed) % 3);
        const Orbit orbit = sun_orbit(method, day);
        const SunDay sun = sun_day(method, latitude, period_of_day_number(day));
        assert_true(sun.extraterrestrial >= 0 && sun.daylength >= 0 && sun.daylength <= 24);
        assert_near(sun.extraterrestrial, integrated_radiation(latitude, &orbit), 1e-3);
        assert_near(sun.mirrored, integrated_radiation(-latitude, &orbit), 1e-3);
    }
}

static void radiation_is_not_negative_at_the_edge_of_polar_night(void **state) {
    (void)state;
    for (int day = 1; day < 60; day++) {
        double latitude = 90 + sun_declination(METHOD_COOPER, period_of_day_number(day));
        for (int i = 0; i < 100; i++) {
            assert_true(
                sun_day(METHOD_COOPER, latitude, period_of_day_number(day)).extraterrestrial >= 0);
            latitude = nextafter(latitude, 0);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(radiation_is_never_negative_and_is_the_days_integral),
        cmocka_unit_test(radiation_is_not_negative_at_the_edge_of_polar_night),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
