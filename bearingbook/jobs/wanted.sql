-- The variants of some bearings, highest rated first, and each spelling only once.
SELECT
    {columns},
    variants.designation,
    variants.closure,
    variants.grease_speed_rpm,
    variants.search_key,
    bearings.designation AS printed
FROM bearings
JOIN variants USING (bearing_id)
WHERE {condition}
QUALIFY row_number() OVER (
    PARTITION BY variants.designation ORDER BY dynamic_rating_kn DESC NULLS LAST, bearing_id
) = 1
ORDER BY dynamic_rating_kn DESC NULLS LAST, bearing_id, variants.designation
