SELECT f.*, b.designation, lines.source_page, block.title AS table_title
FROM findings AS f
LEFT JOIN bearings AS b USING (bearing_id)
LEFT JOIN source_lines AS lines
    ON lines.source_id = f.source_id AND lines.source_line = f.source_line
LEFT JOIN source_tables AS block
    ON block.source_id = lines.source_id AND block.first_line = lines.first_line
ORDER BY f.source_id, f.source_line, f.rowid;
