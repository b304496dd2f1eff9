"""RTZ, the route exchange format of IEC 61174: 1.0 to 1.2 read, 1.0 and 1.2 written."""
