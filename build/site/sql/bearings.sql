-- Each bearing with all that its page needs, as JSON. Those that may interchange come together.
WITH orderable AS (
    SELECT bearing_id, to_json(list(variants ORDER BY rowid)) AS items FROM variants GROUP BY 1
),
found AS (
    SELECT bearing_id, to_json(list(findings ORDER BY rowid)) AS items FROM findings GROUP BY 1
),
cells AS (
    SELECT
        bearing_id,
        to_json(list(
            struct_pack(field, source_id, source_line, source_column, printed, unit) ORDER BY rowid
        )) AS items
    FROM printed_values
    GROUP BY 1
),
lives AS (
    SELECT
        bearing_id,
        to_json(list((load_kn, speed_rpm, l10_h, within_speed_limit)::STRUCT(
            load DOUBLE, speed DOUBLE, life DOUBLE, allowed BOOLEAN
        ) ORDER BY load_kn, speed_rpm)) AS items
    FROM life_table
    GROUP BY 1
)
SELECT
    coalesce(keys.seat_group, -1 - b.rowid) AS seat_group,
    b.rowid AS position,
    to_json(b) AS bearing,
    coalesce(orderable.items, '[]') AS variants,
    coalesce(found.items, '[]') AS findings,
    coalesce(cells.items, '[]') AS printed_values,
    coalesce(lives.items, '[]') AS lives,
    inputs.rated_id,
    inputs.exponent,
    inputs.refusal,
    inputs.note
FROM bearings AS b
JOIN life_inputs AS inputs USING (bearing_id)
LEFT JOIN interchange_keys AS keys USING (bearing_id)
LEFT JOIN orderable USING (bearing_id)
LEFT JOIN found USING (bearing_id)
LEFT JOIN cells USING (bearing_id)
LEFT JOIN lives USING (bearing_id)
ORDER BY seat_group, position;
