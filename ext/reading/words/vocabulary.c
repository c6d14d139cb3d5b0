// The words that headings are made of, and the roles that their combinations stand for.
#include "reading/words/vocabulary.h"

// Each row has the ideas of its words, the English words, and then those in Spanish,
// Portuguese, French and German. Compounds such as "Tagesmitteltemperatur" and "maxtemp" are found
// from their parts.
// clang-format off
const Words vocabulary[] = {
    {I_TEMPERATURE, "t ta tas temp temps temperature temperatures drybulb", "temperatura temperaturas temperatur temper bulboseco"},
    {I_TEMPERATURE | I_MAX, "tx", ""},
    {I_TEMPERATURE | I_MIN, "tn", ""},
    {I_TEMPERATURE | I_MEAN, "tm tg", ""},
    {I_RADIATION, "radiation rad radn irradiation irrad ghi gsr rs rg sr swdown swin rsds ssrd shortwave "
                  "exposure pyranometer global glob srad",
                  "radiacion irradiacion radiacao irradiacao rayonnement globale strahlung einstrahlung "
                  "piranometro globalstr qg"},
    {I_RADIATION | I_POWER, "irradiance", "irradiancia eclairement bestrahlungsstarke"},
    {I_SOLAR, "solar slr", "solaire solares"},
    {I_SUN, "sun", "sol soleil sonne sonnen"},
    {I_SUNSHINE, "sunshine sunlight ssd ssh sund tsun", "heliofania heliof brillo brilho ensoleillement schein"},
    {I_INSOLATION, "insolation insol", ""},
    {I_SUNSHINE, "", "insolacion insolacao"},
    {I_HOURS, "hours hrs", "horas heures stunden"},
    {I_DURATION, "duration dur", "duracion duracao duree dauer"},
    {I_DIFFUSE, "diffuse dhi dif", "difusa diffus himmels"},
    {I_HUMIDITY, "humidity humid hum rh rhum hurs", "hr humedad umidade humidade umid ur humidite hygrometrie feuchte feuchtigkeit rf"},
    {I_CLOUD, "cloud clouds cloudiness skycover", "nubosidad nubes nebulosidade nuvens nebulosite nuages nuageuse bewolkung bewoelkung "
                                                  "bedeckung bedeckungsgrad wolken"},
    {I_RAIN, "precipitation precip prec prcp pcp ppt pp pr rr rain rainfall",
             "precipitacion precipitaciones lluvia lluvias precipitacao chuva chuvas precipitations pluie pluies "
             "pluviometrie pluviometria pluviosidade niederschlag niederschlags regen"},
    {I_WIND, "wind wspd ws", "viento vento vent"},
    {I_WIND | I_AT_2M, "u2", ""},
    {I_WIND | I_AT_10M, "u10", ""},
    {I_DEW, "dew dewpoint dewpt dewp td", "rocio orvalho rosee taupunkt taupunkts"},
    {I_MAX, "max maximum high hi highest", "maxima maximas maximo maximale maximales maximal maxi hochst hochste hoechst"},
    {I_MIN, "min minimum low lo lowest", "minima minimas minimo minimale minimales minimal mini tiefst tiefste"},
    {I_MEAN, "mean avg av ave average", "media medias medio med promedio prom moyenne moyennes moyen moy mittel mittlere mittlerer "
                                        "durchschnitt durchschnitts durchschnittliche"},
    {I_TOTAL, "total tot sum accumulated amount", "acumulada acumulado suma soma cumul totale somme summe gesamt menge Σ"},
    {I_DAILY, "daily perday", "diaria diario diarias pordia journalier journaliere quotidien quotidienne parjour "
                              "tages tagliche protag"},
    {I_SYMBOL, "h q g s p u", ""},
    {I_AT_2M, "2m", ""},
    {I_AT_10M, "10m", ""},
    {I_STATION, "station stations stn sta staid wmo insi", "estacion estacao poste indicativo"},
    {I_PLACE, "site location place city town locality", "sitio lugar localidad localidade ciudad cidade municipio ubicacion "
                                                        "lieu ville commune ort standort stadt"},
    {I_ID, "id code no nr num number identifier", "codigo cod numero nummer kennung"},
    {I_NAME, "name staname", "nombre nome nom"},
    {I_LATITUDE, "latitude lat wthlat", "latitud breite breitengrad"},
    {I_LONGITUDE, "longitude lon long lng wthlong", "longitud lange laenge langengrad laengengrad"},
    {I_SOUTH_WEST, "south west", "sur sul sud oeste ouest"},
    {I_ELEVATION, "elevation elev altitude alt height hght welev", "altitud elevacion elevacao altura alti hohe hoehe seehohe"},
    {I_DATE, "date dates dt timestamp period", "fecha data datum periodo periode zeitstempel horodatage"},
    {I_YEAR, "year yr yyyy yy", "ano anio annee an aaaa jahr jahres"},
    {I_MONTH, "month mon mo mm", "mes mois monat"},
    {I_DAY, "day dy dd", "dia jour jj tag"},
    {I_DAY | I_YEAR, "doy jday yday julianday", "diajuliano jourjulien"},
    {I_TIME, "time hour hh hhmm", "hora horario heure zeit uhrzeit stunde"},
    {I_MINUTE, "minute", "minuto"},
    {I_UTC, "utc gmt", ""},
    {I_SELECTOR, "parameter param variable element productcode", "parametro parametre variavel elemento"},
    {I_VALUE, "value values", "valor valeur wert werte"},
    {I_UNIT, "unit units", "unidad unidade unite einheit"},
    // These words say nothing, but are known.
    {0, "of the at in air ambient outdoor outside out relative rel horizontal incoming incident downward surface bright "
        "actual measured observed obs observation measurement recorded energy cover coverage speed run point monthly hourly "
        "weather local decimal degrees deg north east geogr 1 2 3 4 5 6 7 8 9",
        "de del la el al en do da ar em du des le a l d der im aire ambiente exterior exterieure aussen luft relativa "
        "incidente efectiva real medida observada mesure mesuree gemessen gemessene energia energie cobertura "
        "couverture velocidad velocidade vel vitesse geschwindigkeit punto ponto mensual mensal mensuel mensuelle monats "
        "horaria horaire hauteur compensada mess medicao medicion"},
    {I_OTHER, "soil ground grass water sea skin wet bulb indoor inside panel module cell battery logger canopy leaf road "
              "apparent feels chill index range amplitude anomaly normal normals record departure difference diff std "
              "stdev sd error uncertainty flag flags qc quality status source count days samples net clear clearsky "
              "extraterrestrial toa potential pot possible theoretical astronomical daylight length direct beam dni bni "
              "longwave lw infrared uv uva uvb par photosynthetic ppfd reflected outgoing upward albedo tilt tilted "
              "inclined plane poa gti estimated estimate est predicted modelled modeled model calculated calc simulated "
              "forecast ratio percentage angle zenith azimuth rise set sunrise sunset specific absolute deficit "
              "pressure snow rate intensity probability type base gust gusts direction dir am pm power pv yield "
              "production generation evaporation et eto h0 ho ra rso rn cumulative annual",
              "suelo solo agua mar interior humedo umido aparente sensacion neta liquida extraterrestre despejado "
              "teorica posible directa direta reflejada refletida inclinada estimada calculada dias nieve neve racha "
              "rafaga rajada direccion direcao presion pressao especifica absoluta amplitud calidad qualidade anual "
              "eau mer interieure ressentie nette reflechi incline estime estimee theorique jours neige rafale "
              "rafales pression qualite annuel boden erdboden wasser innen gefuhlte netto bilanz direkt direkte "
              "gegen langwellige reflex extraterrestrische mogliche astronomische geschatzt berechnet tage schnee "
              "boe boen spitze richtung druck qualitat"},
    {0, NULL, NULL},
};

#define SUMMED (I_TOTAL | I_MEAN | I_DAILY | I_VALUE)
#define SUNNY (SUMMED | I_SOLAR | I_SUN | I_INSOLATION)
#define SCREENED (I_MEAN | I_DAILY | I_VALUE | I_AT_2M)
#define DATED (I_DATE | I_YEAR | I_MONTH | I_DAY | I_TIME | I_MINUTE | I_UTC)

// Each row has the role, the ideas that are needed, and the others that are allowed.
const Phrase phrases[] = {
    {DIFFUSE,       I_DIFFUSE,             SUNNY | I_RADIATION | I_POWER},
    {RADIATION,     I_RADIATION,           SUNNY | I_POWER},
    {SUNSHINE,      I_SUNSHINE,            SUNNY | I_HOURS | I_DURATION | I_ID},
    {SUNSHINE,      I_SUN | I_HOURS,       SUNNY | I_DURATION | I_ID},
    {SUNSHINE,      I_SOLAR | I_HOURS,     SUNNY | I_DURATION},
    {SUNSHINE,      I_INSOLATION | I_HOURS, SUNNY | I_DURATION},
    {SUNSHINE,      I_INSOLATION | I_DURATION, SUNNY},
    {SUNSHINE,      I_SUN,                 SUMMED | I_DURATION},
    {RADIATION,     I_SOLAR,               SUNNY},
    {RADIATION,     I_INSOLATION,          SUNNY, .needs_unit = true},
    {SUNSHINE,      I_INSOLATION,          SUNNY, .needs_unit = true},
    {RADIATION,     I_SUN,                 SUNNY, .needs_unit = true},
    {RADIATION,     I_SUNSHINE,            SUNNY, .needs_unit = true},
    {DEWPOINT,      I_DEW,                 SCREENED | I_TEMPERATURE},
    {TMAX,          I_TEMPERATURE | I_MAX, SCREENED},
    {TMIN,          I_TEMPERATURE | I_MIN, SCREENED},
    {TMEAN,         I_TEMPERATURE | I_MEAN, SCREENED},
    {TMEAN,         I_TEMPERATURE,         SCREENED, .is_fallback = true},
    {HUMIDITY_MAX,  I_HUMIDITY | I_MAX,    SCREENED},
    {HUMIDITY_MIN,  I_HUMIDITY | I_MIN,    SCREENED},
    {HUMIDITY,      I_HUMIDITY,            SCREENED},
    {CLOUD,         I_CLOUD,               SUMMED},
    {PRECIPITATION, I_RAIN,                SUMMED},
    {PRECIPITATION, I_RAIN | I_ELEVATION,  SUMMED}, // Niederschlagshöhe
    {WIND,          I_WIND,                SCREENED | I_AT_10M},
    {ROLE_WIND_HEIGHT, I_WIND | I_ELEVATION, 0},
    {TMAX,          I_MAX,                 SCREENED, .is_fallback = true},
    {TMIN,          I_MIN,                 SCREENED, .is_fallback = true},
    {TMEAN,         I_MEAN,                SCREENED, .needs_unit = true, .is_fallback = true},
    {RADIATION,     I_SYMBOL,              SUMMED, .needs_unit = true, .is_fallback = true},
    {SUNSHINE,      I_SYMBOL,              SUMMED, .needs_unit = true, .is_fallback = true},
    {PRECIPITATION, I_SYMBOL,              SUMMED, .needs_unit = true, .is_fallback = true},
    {ROLE_LATITUDE,  I_LATITUDE,           I_STATION | I_PLACE | I_SOUTH_WEST},
    {ROLE_LONGITUDE, I_LONGITUDE,          I_STATION | I_PLACE | I_SOUTH_WEST},
    {ELEVATION,     I_ELEVATION,           I_STATION | I_PLACE},
    {ROLE_STATION,  I_STATION,             I_ID},
    {ROLE_STATION,  I_PLACE | I_ID,        0},
    {ROLE_STATION,  I_STATION | I_NAME,    0, .is_fallback = true},
    {ROLE_STATION,  I_PLACE,               I_NAME, .is_fallback = true},
    {ROLE_STATION,  I_NAME,                0, .is_fallback = true},
    {ROLE_DATE,     I_DATE,                DATED},
    {ROLE_DATE,     I_YEAR | I_MONTH,      DATED},
    {ROLE_DAY,      I_DAY,                 I_YEAR | I_MONTH | I_ID},
    {ROLE_MONTH,    I_MONTH,               I_ID | I_NAME},
    {ROLE_YEAR,     I_YEAR,                0},
    {ROLE_TIME,     I_TIME,                I_UTC | I_MINUTE | I_MONTH | I_DAY},
    {ROLE_TIME,     I_UTC,                 0},
    {ROLE_MINUTE,   I_MINUTE,              0},
    {ROLE_SELECTOR, I_SELECTOR,            I_NAME | I_ID},
    {ROLE_VALUE,    I_VALUE,               SUMMED},
    {ROLE_UNIT,     I_UNIT,                0},
    {NO_ROLE},
};
// clang-format on
