// Adds a logger's readings up, and makes good small gaps by the sun's course through them.
#include "sun/logger.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "base/sort.h"
#include "sun/geometry.h"
#include "sun/position.h"
#include "text/calendar.h"

// Of the day's extraterrestrial radiation. More would be too much to make good; set by judgement.
static const double least_coverage = 0.9;
static const double lowest_sun = 3; // degrees; below it no sunshine is recorded

#define RADIANS_PER_SECOND (2 * PI / SECONDS_PER_DAY)

// The sun's course, taken to repeat every 24 hours, so that any 24 hours hold exactly one day of
// it. The sine of its elevation is steady + swing * cos(hour angle).
typedef struct {
    double noon; // Unix seconds
    double steady, swing;
    double sunset, sunshine_end; // hour angles
    double sunshine_threshold;   // W/m², with the sun overhead
} Course;

static Course course_at(double latitude, double longitude, double time) {
    const double noon = time - sun_place(longitude, time).hour_angle / RADIANS_PER_SECOND;
    const SunPlace place = sun_place(longitude, noon);
    Course course = {.noon = noon,
                     .steady = sin(to_radians(latitude)) * sin(place.declination),
                     .swing = cos(to_radians(latitude)) * cos(place.declination)};
    course.sunset = acos(clamp(-course.steady / course.swing, -1, 1));
    course.sunshine_end =
        acos(clamp((sin(to_radians(lowest_sun)) - course.steady) / course.swing, -1, 1));
    // Météo-France's Carpentras method: higher in winter, whose air is cleaner. Its season is the
    // north's, so the south takes the opposite.
    const double season = cos(2 * PI * period_of_date(calendar_date_at(noon)).first_day / 365);
    const double clear_sky = 1080, mean_share = 0.73,
                 seasonal_swing = 0.06; // W/m², and shares of it
    course.sunshine_threshold =
        clear_sky * (mean_share + seasonal_swing * (latitude < 0 ? -season : season));
    return course;
}

// What the sun has done from the course's noon up to some time.
typedef struct {
    double exposure; // the integral of the sine of its elevation, in seconds
    double high;     // seconds above `lowest_sun`
} Progress;

static Progress progress_at(const Course *course, double time) {
    const double days = round((time - course->noon) / SECONDS_PER_DAY);
    const double angle = (time - course->noon - days * SECONDS_PER_DAY) * RADIANS_PER_SECOND;
    const double lit = clamp(angle, -course->sunset, course->sunset);
    const double whole_day =
        2 * (course->steady * course->sunset + course->swing * sin(course->sunset));
    return (Progress){.exposure =
                          (days * whole_day + course->steady * lit + course->swing * sin(lit)) /
                          RADIANS_PER_SECOND,
                      .high = (days * 2 * course->sunshine_end +
                               clamp(angle, -course->sunshine_end, course->sunshine_end)) /
                              RADIANS_PER_SECOND};
}

static Progress progress_during(const Course *course, double start, double end) {
    const Progress from = progress_at(course, start), to = progress_at(course, end);
    return (Progress){to.exposure - from.exposure, to.high - from.high};
}

// The threshold was made for one-minute readings, in which the sun shines or does not. A longer
// mean near it is of sun and cloud by turns, so the share rises gradually, the more so the longer.
static double sunny_share(const Course *course, double irradiance, double seconds, Progress sun) {
    if (sun.high <= 0 || sun.exposure <= 0)
        return 0;
    const double lit_seconds = fmin(seconds, sun.exposure / sin(to_radians(lowest_sun)));
    const double power_of_height = 1.25; // the Carpentras method's, for the sine of the elevation
    const double widest_rise = 0.8; // as a share of the threshold, for an hour; set by judgement
    const double threshold =
        course->sunshine_threshold * pow(sun.exposure / lit_seconds, power_of_height);
    const double rise = widest_rise * sqrt(fmin(1, seconds / 3600));
    return clamp(0.5 + (irradiance / threshold - 1) / rise, 0, 1);
}

// Readings with the same end are one reading: their mean. Returns how many it took.
static size_t merge_repeats(const Reading *readings, const Keyed *order, size_t count,
                            Reading *merged) {
    *merged = (Reading){.end = order[0].key};
    size_t taken = 0;
    for (; taken < count && order[taken].key == merged->end; taken++) {
        merged->seconds = fmax(merged->seconds, readings[order[taken].index].seconds);
        merged->irradiance += fmax(0, readings[order[taken].index].irradiance);
    }
    merged->irradiance /= (double)taken;
    return taken;
}

static DayTotals add_up(const Course *course, const Reading *readings, const Keyed *order,
                        size_t count) {
    double joules = 0, sunny_seconds = 0, reached = -UNBOUNDED;
    Progress covered = {0, 0};
    for (size_t i = 0; i < count;) {
        Reading reading;
        i += merge_repeats(readings, order + i, count - i, &reading);
        const double start = fmax(reached, reading.end - reading.seconds); // an overlap counts once
        const Progress sun = progress_during(course, start, reading.end);
        joules += reading.irradiance * (reading.end - start);
        sunny_seconds +=
            sun.high * sunny_share(course, reading.irradiance, reading.end - start, sun);
        covered.exposure += sun.exposure;
        covered.high += sun.high;
        reached = reading.end;
    }
    const Progress day = progress_during(course, course->noon, course->noon + SECONDS_PER_DAY);
    if (count == 0 || covered.exposure < least_coverage * day.exposure)
        return (DayTotals){NO_NUMBER, NO_NUMBER};
    return (DayTotals){
        .radiation = joules / 1e6 * (covered.exposure > 0 ? day.exposure / covered.exposure : 1),
        .sunshine = covered.high > 0 ? sunny_seconds / 3600 * day.high / covered.high : 0};
}

bool logger_roll_up(double latitude, double longitude, const Reading *readings, size_t count,
                    DayTotals *totals) {
    Keyed *order = memory_array(count, sizeof *order);
    if (!order)
        return false;
    double first = UNBOUNDED, last = -UNBOUNDED;
    for (size_t i = 0; i < count; i++) {
        first = fmin(first, readings[i].end - readings[i].seconds);
        last = fmax(last, readings[i].end);
    }
    const Course course = course_at(latitude, longitude, (first + last) / 2);
    size_t valid = 0;
    for (size_t i = 0; i < count; i++)
        if (logger_accepts(readings[i].irradiance))
            order[valid++] = (Keyed){readings[i].end, i};
    sort_keyed(order, valid);
    *totals = add_up(&course, readings, order, valid);
    memory_free(order);
    const Period day = period_of_date(calendar_date_at(course.noon + solar_time_offset(longitude)));
    if (!sun_allows(sun_day(METHOD_COOPER, latitude, day).extraterrestrial, totals->radiation))
        *totals = (DayTotals){NO_NUMBER, NO_NUMBER};
    return true;
}
