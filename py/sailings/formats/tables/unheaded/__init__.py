"""Lists of positions that have no headings to explain them."""
