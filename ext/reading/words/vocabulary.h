// The words of people's own headings, and the combinations of them that name something.
#ifndef SOLAR_READING_WORDS_VOCABULARY_H
#define SOLAR_READING_WORDS_VOCABULARY_H

#include "reading/role.h"

// What a word says.
typedef uint64_t Ideas;
#define IDEA(number) ((Ideas)1 << (number))
#define I_TEMPERATURE IDEA(0)
#define I_RADIATION IDEA(1)
#define I_SOLAR IDEA(2)
#define I_SUN IDEA(3)
#define I_SUNSHINE IDEA(4)
#define I_INSOLATION IDEA(5) // radiation in English, and sunshine elsewhere
#define I_HOURS IDEA(6)
#define I_DIFFUSE IDEA(7)
#define I_HUMIDITY IDEA(8)
#define I_CLOUD IDEA(9)
#define I_RAIN IDEA(10)
#define I_WIND IDEA(11)
#define I_DEW IDEA(12)
#define I_MAX IDEA(13)
#define I_MIN IDEA(14)
#define I_MEAN IDEA(15)
#define I_TOTAL IDEA(16)
#define I_DAILY IDEA(17)
#define I_POWER IDEA(18)
#define I_SYMBOL IDEA(19) // a letter, which counts only with a unit
#define I_STATION IDEA(20)
#define I_PLACE IDEA(21)
#define I_ID IDEA(22)
#define I_NAME IDEA(23)
#define I_LATITUDE IDEA(24)
#define I_LONGITUDE IDEA(25)
#define I_ELEVATION IDEA(26)
#define I_DATE IDEA(27)
#define I_YEAR IDEA(28)
#define I_MONTH IDEA(29)
#define I_DAY IDEA(30)
#define I_TIME IDEA(31)
#define I_MINUTE IDEA(32)
#define I_UTC IDEA(33)
#define I_SELECTOR IDEA(34)
#define I_VALUE IDEA(35)
#define I_UNIT IDEA(36)
#define I_DURATION IDEA(37)
#define I_AT_2M IDEA(38)
#define I_AT_10M IDEA(39)
#define I_OTHER IDEA(40)   // makes it something that we do not read: soil, net, flag
#define I_FOREIGN IDEA(41) // not English, so the units are metric
#define I_UNKNOWN IDEA(42)
#define I_SOUTH_WEST IDEA(43)
#define I_STATISTIC (I_MAX | I_MIN | I_MEAN)

// Each list is folded (see fold.h), and written with spaces.
typedef struct {
    Ideas ideas;
    const char *english, *foreign;
} Words;

// A heading has the role if it has all that is needed, and nothing but what is allowed.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): rows are written in this order
typedef struct {
    Role role;
    Ideas needed, allowed;
    bool needs_unit;
    bool is_fallback; // it gives way to any other column of the role
} Phrase;

extern const Words vocabulary[]; // ends with a NULL list
extern const Phrase phrases[];   // the first that fits counts; ends with NO_ROLE

#endif
