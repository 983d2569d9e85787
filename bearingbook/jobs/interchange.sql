-- The variants of every bearing that shares the first two sizes, or for near ones either of them.
SELECT
    bearings.*,
    variants.designation AS variant,
    variants.closure,
    variants.grease_speed_rpm AS variant_speed
FROM bearings
JOIN variants USING (bearing_id)
WHERE abs(bore_mm - $bore) <= $slack {joiner} abs({second} - $second) <= $slack
