"""GeoJSON (RFC 7946), read and written. The longitude comes first."""
