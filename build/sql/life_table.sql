-- Loads are round numbers, the same for every bearing, so that rows can be compared across them.
CREATE VIEW life_table AS
WITH speeds AS (
    SELECT unnest([100, 500, 1000, 1500, 3000])::DOUBLE AS speed_rpm
),
loads AS (
    SELECT (digit || 'e' || decade)::DOUBLE AS load_kn
    FROM (VALUES (1), (2), (5)) AS digits (digit), range(-4, 6) AS decades (decade)
),
points AS (
    SELECT
        bearing_id,
        speed_rpm,
        load_kn,
        pow(dynamic_rating_kn / load_kn, CASE rolling_element WHEN 'ball' THEN 3 ELSE 10 / 3 END)
            AS l10_mrev,
        coalesce(grease_speed_rpm, limiting_speed_rpm) AS limit_rpm
    FROM bearings
    JOIN loads ON load_kn > dynamic_rating_kn / 40 AND load_kn <= dynamic_rating_kn / 2
    CROSS JOIN speeds
    WHERE rolling_element IS NOT NULL
)
SELECT
    bearing_id,
    speed_rpm,
    load_kn,
    l10_mrev * 1e6 / (60 * speed_rpm) AS l10_h,
    l10_mrev,
    speed_rpm <= limit_rpm AS within_speed_limit
FROM points;
