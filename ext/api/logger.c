// The sun's position, and logger readings rolled up into days.
//     SELECT daily_radiation(6.7, -72.7, dateTime, radiation, 300) FROM archive
//     GROUP BY solar_day(-72.7, dateTime - 150);
#include "sun/logger.h"
#include "api/call.h"
#include "api/groups.h"
#include "base/memory.h"
#include "base/numeric.h"
#include "sun/position.h"

typedef enum { ELEVATION_ANGLE, AZIMUTH_ANGLE } Angle;

static double take_longitude(Call *call) {
    return take_bounded(call, "longitude", -180, 180);
}

static double take_time(Call *call) {
    sqlite3_value *value = take_value(call);
    double seconds = NO_NUMBER;
    Message why;
    if (value && !value_time(value, "time", &seconds, &why))
        call_report(call, &why);
    call->missing |= isnan(seconds);
    return seconds;
}

static void sql_angle(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const double latitude = take_latitude(&call);
    const double longitude = take_longitude(&call);
    const double time = take_time(&call);
    if (!call_complete(&call))
        return;
    const SunPlace place = sun_place(longitude, time);
    give_number(&call, call.function->variant == AZIMUTH_ANGLE ? sun_azimuth(latitude, place)
                                                               : sun_elevation(latitude, place));
}

static void sql_solar_day(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const double longitude = take_longitude(&call);
    const double time = take_time(&call);
    if (call_complete(&call))
        give_date(&call, calendar_date_at(time + solar_time_offset(longitude)));
}

typedef struct {
    double latitude, longitude;
    double first, last; // the ends of the earliest and the latest reading
    bool started;
    Reading *readings;
    size_t count, capacity;
} LoggerDay;

static bool belongs_to_day(Call *call, LoggerDay *day, double latitude, double longitude,
                           double time) {
    if (!day->started)
        *day = (LoggerDay){latitude, longitude, time, time, .started = true};
    day->first = fmin(day->first, time);
    day->last = fmax(day->last, time);
    if (day->last - day->first > 2 * SECONDS_PER_DAY)
        return call_fail(
            call,
            "the group spans more than two days; GROUP BY solar_day(longitude, time - seconds/2)");
    if (fabs(latitude - day->latitude) > 0.1 || fabs(longitude - day->longitude) > 0.1)
        return call_fail(
            call, "latitude or longitude changes within one group; add the station to GROUP BY");
    return true;
}

static void day_step(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const double latitude = take_latitude(&call);
    const double longitude = take_longitude(&call);
    const double time = take_time(&call);
    const double irradiance = take_number(&call, "irradiance");
    const double seconds = take_number(&call, "seconds");
    if (seconds <= 0 || seconds > SECONDS_PER_DAY)
        call_fail(&call, "seconds %g is not the length of a reading: above 0, and at most 86400",
                  seconds);
    LoggerDay *day = call_state(&call, sizeof *day);
    if (!day || isnan(latitude + longitude + time) ||
        !belongs_to_day(&call, day, latitude, longitude, time) || call.missing)
        return;
    Reading *readings =
        memory_grow(day->readings, &day->capacity, day->count + 1, sizeof *readings);
    if (!readings) {
        call_no_memory(&call);
        return;
    }
    day->readings = readings;
    readings[day->count++] = (Reading){time, seconds, irradiance};
}

static void day_final(sqlite3_context *context) {
    Call call = call_open(context, 0, NULL);
    const LoggerDay *day = call_final_state(&call);
    if (!day || day->count == 0)
        return;
    DayTotals totals;
    if (logger_roll_up(day->latitude, day->longitude, day->readings, day->count, &totals))
        give_number(&call,
                    call.function->variant == RADIATION ? totals.radiation : totals.sunshine);
    else
        call_no_memory(&call);
    memory_free(day->readings);
}

#define READINGS "latitude, longitude, time, irradiance, seconds"
#define TWO_READINGS                                                                               \
    "(0, 0, column1, 450, 21600) FROM (VALUES ('2020-03-20 12:00'), ('2020-03-20 18:00'))"

static const Function functions[] = {
    {"sun_elevation", "latitude, longitude, time",
     "The sun's height above the horizon, in degrees, without refraction (Meeus, Astronomical "
     "Algorithms).",
     "SELECT sun_elevation(52.1, 5.18, '2020-06-21 12:00')", 3, 3, ELEVATION_ANGLE,
     .scalar = sql_angle},
    {"sun_azimuth", "latitude, longitude, time",
     "The sun's bearing, in degrees clockwise from north (Meeus, Astronomical Algorithms).",
     "SELECT sun_azimuth(52.1, 5.18, '2020-06-21 12:00')", 3, 3, AZIMUTH_ANGLE,
     .scalar = sql_angle},
    {"solar_day", "longitude, time", "The date in local mean solar time.",
     "SELECT solar_day(174.8, '2020-06-21 18:00')", 2, 2, .scalar = sql_solar_day},
    {"daily_radiation", READINGS, "A day's radiation from its irradiance readings, in MJ/m².",
     "SELECT daily_radiation" TWO_READINGS, 5, 5, RADIATION, .step = day_step, .final = day_final},
    {"daily_sunshine", READINGS,
     "A day's hours of sunshine, estimated from its irradiance readings: the time above 1080·(0.73 "
     "+ 0.06·cos season)·sin(elevation)^1.25 W/m² (Météo-France's Carpentras method).",
     "SELECT daily_sunshine" TWO_READINGS, 5, 5, SUNSHINE, .step = day_step, .final = day_final},
};

const FunctionGroup logger_functions = {functions, COUNT_OF(functions)};
