-- `life_inputs`, with what the warnings need from the rated bearing's row and findings.
SELECT
    inputs.* EXCLUDE (bearing_id, rated_id),
    if(rated_id <> inputs.bearing_id, rated.designation, NULL) AS insert_designation,
    rated.static_axial_limit_kn,
    b.closed_width_mm,
    b.special_use,
    (
        SELECT string_agg(DISTINCT field, ' ' ORDER BY field) FROM findings AS f
        WHERE f.bearing_id = rated_id AND resolution = 'corrected'
    ) AS corrected_inputs,
    (
        SELECT string_agg(DISTINCT field, ' ' ORDER BY field) FROM findings AS f
        WHERE f.bearing_id = rated_id AND resolution = 'kept' AND severity <> 'note'
    ) AS doubted_inputs
FROM bearings AS b
JOIN life_inputs AS inputs USING (bearing_id)
JOIN bearings AS rated ON rated.bearing_id = rated_id
ORDER BY b.rowid;
