// Satellite products, typical years, crop models and loggers. The first row that fits a file
// counts.
#include "reading/publisher.h"

// Its radiation comes in one of three units, by the "community" that it was asked for in.
#define POWER_CODES                                                                                \
    CODES({"year", ROLE_YEAR}, {"mo month", ROLE_MONTH}, {"dy doy", ROLE_DAY}, {"hr", ROLE_TIME},  \
          {"allskysfcswdwn", RADIATION, "?MJ/m2|kWh/m2|W/m2"}, {"allskysfcswdiff", DIFFUSE},       \
          {"t2mmaxavg", TMAX, "C"}, {"t2mminavg", TMIN, "C"}, {"t2mmax", TMAX, "C"},               \
          {"t2mmin", TMIN, "C"}, {"t2m", TMEAN, "C"}, {"t2mdew", DEWPOINT, "C"},                   \
          {"rh2m", HUMIDITY, "%"}, {"cloudamt", CLOUD, "%"},                                       \
          {"prectotcorr prectot", PRECIPITATION, "mm/day"},                                        \
          {"imergprectot", PRECIPITATION, "mm/day"},                                               \
          {"prectotcorrsum", PRECIPITATION, "mm/month"}, {"ws2m", WIND, "m/s", 2},                 \
          {"ws10m", WIND, "m/s", 10}, {"lat", ROLE_LATITUDE}, {"lon", ROLE_LONGITUDE})

// clang-format off
const Publisher products[] = {
    {"NASA POWER", "year dy|doy allskysfcswdwn|t2m|t2mmax|t2mmin|prectotcorr|rh2m", POWER_CODES, .stamping = STAMP_START,
     .needs_all_readings = true, .has_grid_points = true, .has_own_words = true},
    {"NASA POWER", "parameter jan ann", POWER_CODES, .has_grid_points = true, .has_own_words = true},
    {"Open-Meteo", "time temperature2m*|shortwaveradiation*|sunshineduration|precipitationsum", .stamping = STAMP_INSTANT,
     .needs_all_readings = true,
     CODES({"locationid", ROLE_STATION}, {"time", ROLE_DATE}, {"shortwaveradiationsum", RADIATION, "MJ/m2"},
           {"shortwaveradiation", RADIATION, "W/m2"}, {"diffuseradiation", DIFFUSE, "W/m2"}, {"sunshineduration", SUNSHINE, "s"},
           {"temperature2mmax", TMAX}, {"temperature2mmin", TMIN}, {"temperature2mmean temperature2m", TMEAN},
           {"dewpoint2mmean dewpoint2m", DEWPOINT}, {"relativehumidity2mmean relativehumidity2m", HUMIDITY, "%"},
           {"relativehumidity2mmax", HUMIDITY_MAX, "%"}, {"relativehumidity2mmin", HUMIDITY_MIN, "%"},
           {"cloudcovermean cloudcover", CLOUD, "%"}, {"precipitationsum precipitation", PRECIPITATION},
           {"windspeed10mmean windspeed10m", WIND, NULL, 10})},
    {"the NSRDB", "year month day hour", .mark = "Location ID", .stamping = STAMP_INSTANT, .needs_all_readings = true,
     CODES({"year", ROLE_YEAR}, {"month", ROLE_MONTH}, {"day", ROLE_DAY}, {"hour", ROLE_TIME}, {"minute", ROLE_MINUTE},
           {"ghi", RADIATION, "W/m2"}, {"dhi", DIFFUSE, "W/m2"}, {"temperature", TMEAN, "C"}, {"dewpoint", DEWPOINT, "C"},
           {"relativehumidity", HUMIDITY, "%"}, {"windspeed", WIND, "m/s", 2})},
    {"PVGIS", "timeutc|time ws10m t2m gh|gi|gbi", .stamping = STAMP_INSTANT, .is_utc = true, .needs_all_readings = true,
     CODES({"time", ROLE_DATE}, {"gh", RADIATION, "W/m2"}, {"gdh", DIFFUSE, "W/m2"}, {"t2m", TMEAN, "C"}, {"rh", HUMIDITY, "%"},
           {"ws10m", WIND, "m/s", 10})},
    {"TMY3", "datemmddyyyy timehhmm etr ghi", .site_line = "station - - zone latitude longitude elevation", .missing = -9900,
     .date_orders = "mdy", .stamping = STAMP_END, .needs_all_readings = true,
     CODES({"date", ROLE_DATE}, {"time", ROLE_TIME}, {"ghi", RADIATION, "W/m2"}, {"dhi", DIFFUSE, "W/m2"}, {"drybulb", TMEAN, "C"},
           {"dewpoint", DEWPOINT, "C"}, {"rhum", HUMIDITY, "%"}, {"totcld", CLOUD, "tenths"}, {"wspd", WIND, "m/s", 10},
           {"lprecipdepth", PRECIPITATION, "mm"}, {"lprecipquantity", ROLE_RAIN_HOURS})},
    {"EnergyPlus", .start = "LOCATION,", .site_line = "- - - - - station latitude longitude zone elevation", .headless_lines = 8,
     .stamping = STAMP_END, .needs_all_readings = true,
     CODES({"c1", ROLE_YEAR}, {"c2", ROLE_MONTH}, {"c3", ROLE_DAY}, {"c4", ROLE_TIME}, {"c7", TMEAN, "C", .missing = 99.9},
           {"c8", DEWPOINT, "C", .missing = 99.9}, {"c9", HUMIDITY, "%", .missing = 999}, {"c14", RADIATION, "Wh/m2", .missing = 9999},
           {"c16", DIFFUSE, "Wh/m2", .missing = 9999}, {"c22", WIND, "m/s", 10, 999}, {"c23", CLOUD, "tenths", .missing = 99},
           {"c34", PRECIPITATION, "mm", .missing = 999}, {"c35", ROLE_RAIN_HOURS})},
    {"DSSAT", "date srad|tmax|rain|sunh", .mark = "\n@", .missing = -99, .has_day_numbers = true,
     CODES({"date", ROLE_DATE}, {"srad", RADIATION, "MJ/m2"}, {"sunh", SUNSHINE, "h"}, {"tmax", TMAX, "C"}, {"tmin", TMIN, "C"},
           {"t2m", TMEAN, "C"}, {"dewp tdew", DEWPOINT, "C"}, {"rhum rh2m", HUMIDITY, "%"}, {"rain", PRECIPITATION, "mm"},
           {"wind", WIND, "km/day"})},
    {"APSIM", "radn maxt mint", .has_own_words = true,
     CODES({"radn", RADIATION, "MJ/m2"}, {"maxt", TMAX, "C"}, {"mint", TMIN, "C"}, {"rain", PRECIPITATION, "mm"},
           {"wind windspeed", WIND, "m/s", 2})},
    {"CABO", .start = "*", .site_line = "longitude latitude elevation angstrom -", .headless_lines = 1, .missing = -99,
     .has_flag_rows = true,
     CODES({"c1", ROLE_STATION}, {"c2", ROLE_YEAR}, {"c3", ROLE_DAY}, {"c4", RADIATION, "kJ/m2"}, {"c5", TMIN, "C"},
           {"c6", TMAX, "C"}, {"c8", WIND, "m/s", 2}, {"c9", PRECIPITATION, "mm"})},
    {"PCSE", "day irrad tmin tmax vap",
     CODES({"day", ROLE_DATE}, {"irrad", RADIATION, "kJ/m2"}, {"tmax", TMAX, "C"}, {"tmin", TMIN, "C"},
           {"rain", PRECIPITATION, "mm"}, {"wind", WIND, "m/s", 2})},
    {"WeeWX", "datetime usunits interval", .stamping = STAMP_END, .has_unix_times = true,
     CODES({"datetime", ROLE_DATE}, {"usunits", ROLE_UNIT_SYSTEM}, {"interval", ROLE_INTERVAL}, {"radiation", RADIATION, "W/m2"},
           {"sunshinedur", SUNSHINE, "s"}, {"outtemp", TMEAN, "F|C|C"}, {"dewpoint", DEWPOINT, "F|C|C"}, {"outhumidity", HUMIDITY, "%"},
           {"rain", PRECIPITATION, "in|cm|mm"}, {"windspeed", WIND, "mph|km/h|m/s"})},
    {"WeatherLink", "date time tempout outhum", .date_orders = "dmy mdy", .stamping = STAMP_END,
     CODES({"date", ROLE_DATE}, {"time", ROLE_TIME}, {"arcint", ROLE_INTERVAL}, {"solarrad", RADIATION, "W/m2"},
           {"tempout", TMEAN}, {"hitemp", TMAX}, {"lowtemp", TMIN}, {"dewpt dew", DEWPOINT}, {"outhum", HUMIDITY, "%"},
           {"rain", PRECIPITATION}, {"windspeed", WIND})},
    {"a Campbell logger", "timestamp", .mark = "TOA5", .site_line = "- station", .stamping = STAMP_END, .has_own_words = true,
     .ends_days_at_midnight = true,
     CODES({"timestamp", ROLE_DATE}, {"slrmjtot", RADIATION, "MJ/m2"}, {"slrkjtot", RADIATION, "kJ/m2"},
           {"slrwavg slrw", RADIATION, "W/m2"}, {"slrkwavg slrkw", RADIATION, "kW/m2"}, {"airtcmax", TMAX, "C"},
           {"airtcmin", TMIN, "C"}, {"airtcavg", TMEAN, "C"}, {"airtfmax", TMAX, "F"}, {"airtfmin", TMIN, "F"},
           {"airtfavg", TMEAN, "F"}, {"rainmmtot", PRECIPITATION, "mm"}, {"rainintot", PRECIPITATION, "in"},
           {"wsmsavg wsmsswvt", WIND, "m/s"})},
    {NULL},
};
// clang-format on
