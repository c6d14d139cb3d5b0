-- Stops with a message where no report can be made. Plain SQL can raise an error only in a trigger, and only with a
-- fixed text, so a problem is inserted here and the trigger words it.
CREATE TEMP TABLE report_problems(problem, for_command);

CREATE TEMP TRIGGER report_refusal BEFORE INSERT ON report_problems WHEN NEW.problem NOT NULL BEGIN
    SELECT RAISE(ABORT, 'the data has no rows, or not one whole day of readings') WHERE NEW.problem = 'no rows';

    SELECT CASE WHEN NEW.for_command
        THEN RAISE(ABORT, 'no row has a date; name the column that has them, as in OPTIONS=''{"columns":{"day":"name"}}''')
        ELSE RAISE(ABORT, 'no row has a date; name the column that has them, as in {"columns":{"day":"name"}}')
    END WHERE NEW.problem = 'no date';

    SELECT CASE WHEN NEW.for_command
        THEN RAISE(ABORT, 'the data has no latitude; add LATITUDE=52.1 (south is negative), or for several stations STATIONS=stations.csv')
        ELSE RAISE(ABORT, 'the data has no latitude; give {"latitude":52.1} (south is negative), or for several stations {"stations":"stations.csv"}')
    END WHERE NEW.problem = 'no latitude';

    SELECT CASE WHEN NEW.for_command
        THEN RAISE(ABORT, 'FULL= names a station that the data does not have; give names with commas between them')
        ELSE RAISE(ABORT, '"full" names a station that the data does not have; give names with commas between them')
    END WHERE NEW.problem = 'unknown station';
END;

-- A name may hold a comma itself, so the list is not split. Every name in it is known if the names of the stations
-- that it chose are together as long as it is.
INSERT INTO report_problems
SELECT CASE WHEN count(*) = 0 THEN 'no rows'
            WHEN count(last_day) = 0 THEN 'no date'
            WHEN count(latitude) = 0 THEN 'no latitude'
            WHEN chosen_stations <> ',*,'
                 AND length(chosen_stations) > 1 + total(is_full * length(replace(name, ', ', ',') || ','))
            THEN 'unknown station' END,
       :for_command
FROM report_stations, report_settings;
