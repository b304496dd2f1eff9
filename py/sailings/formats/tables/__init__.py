"""Tables and lists of positions: their rows, headings, columns and workbooks."""
