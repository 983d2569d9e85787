-- Each bearing with the figures that rate it. A housed unit without a rating has its insert's:
-- the one that it names, else the one that JIS B 1557's numbering implies (UCF205 holds a UC205).
WITH inserts AS (
    SELECT unit.bearing_id, min(part.bearing_id) AS insert_id
    FROM bearings AS unit
    JOIN bearings AS part
        ON part.vendor = unit.vendor
        AND regexp_replace(part.designation, '[\s-]', '', 'g')
            = regexp_replace(
                coalesce(unit.insert_designation, regexp_replace(unit.designation, '^UC[A-Z]+', 'UC')),
                '[\s-]', '', 'g'
            )
    WHERE unit.family = 'housed_unit' AND unit.dynamic_rating_kn IS NULL
        AND part.family <> 'housed_unit'
    GROUP BY ALL
)
SELECT
    own.bearing_id,
    rated.bearing_id AS rated_id,
    rated.vendor,
    rated.designation,
    rated.heading,
    rated.family,
    rated.rolling_element,
    rated.row_count,
    rated.bore_mm,
    rated.outside_mm,
    rated.width_mm,
    rated.dynamic_rating_kn,
    rated.static_rating_kn,
    rated.fatigue_limit_kn,
    rated.grease_speed_rpm,
    rated.oil_speed_rpm,
    rated.limiting_speed_rpm,
    rated.contact_angle_deg,
    rated.e_factor,
    rated.y1_factor,
    rated.y2_factor,
    rated.y0_factor,
    rated.f0_factor,
    rated.source_id,
    rated.source_line
FROM bearings AS own
LEFT JOIN inserts USING (bearing_id)
JOIN bearings AS rated ON rated.bearing_id = coalesce(insert_id, own.bearing_id)
ORDER BY own.bearing_id;
