-- Every bearing that has enough of the three sizes, with its variants.
SELECT {columns}, list_sort(list((designation, closure, grease_speed_rpm))) AS variants
FROM (
    SELECT {columns}
    FROM bearings
    WHERE (abs(bore_mm - $bore) <= $slack)::INTEGER
        + (abs({second} - $second) <= $slack)::INTEGER
        + (least(abs({third} - $third), abs(closed_width_mm - $third)) <= $slack)::INTEGER
        >= $enough
)
JOIN variants USING (bearing_id)
GROUP BY ALL
