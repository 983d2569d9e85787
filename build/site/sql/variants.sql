-- A row's own designation is left NULL, since the browser has it already.
SELECT
    b.rowid - lag(b.rowid, 1, 0) OVER (ORDER BY b.rowid, v.rowid) AS step,
    nullif(v.designation, b.designation) AS designation,
    v.closure, v.snap_ring, v.grease_speed_rpm, v.oil_speed_rpm
FROM variants AS v
JOIN bearings AS b USING (bearing_id)
ORDER BY b.rowid, v.rowid;
