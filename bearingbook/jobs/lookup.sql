-- The variants of every bearing that has the key, the id or the basic number.
WITH named AS MATERIALIZED (
    SELECT bearing_id, vendor, family, basic_number, rowid AS place
    FROM bearings
    WHERE basic_number = $number
    UNION
    SELECT bearing_id, vendor, family, basic_number, rowid
    FROM bearings
    WHERE bearing_id IN (SELECT bearing_id FROM variants WHERE search_key = $key UNION SELECT $id)
)
SELECT bearing_id, vendor, family, designation, closure, snap_ring, search_key
FROM named
JOIN variants USING (bearing_id)
WHERE (search_key = $key OR bearing_id = $id OR basic_number = $number)
    AND vendor = coalesce($vendor, vendor)
ORDER BY place, variants.rowid
