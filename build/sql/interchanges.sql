-- Pairs are worked out when asked for: stored, they would grow with the square of the makers.
CREATE VIEW interchanges AS
SELECT
    wanted.bearing_id,
    other.bearing_id AS other_id,
    CASE
        WHEN wanted.traits = other.traits
            AND (wanted.extras = ''
                OR list_has_all(string_split(other.extras, ' '), string_split(wanted.extras, ' ')))
            THEN 'exact'
        ELSE 'dimensional'
    END AS grade,
    other.dynamic_rating_kn / wanted.dynamic_rating_kn AS dynamic_rating_ratio
FROM interchange_keys AS wanted
JOIN interchange_keys AS other
    ON wanted.seat_group = other.seat_group
    AND wanted.bearing_id <> other.bearing_id
    AND abs(wanted.size_1_mm - other.size_1_mm) <= {{ same_size_mm }}
    AND abs(wanted.size_2_mm - other.size_2_mm) <= {{ same_size_mm }}
    AND abs(wanted.size_3_mm - other.size_3_mm) <= {{ same_size_mm }};
