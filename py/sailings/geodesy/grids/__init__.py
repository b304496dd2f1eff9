"""UTM, UPS and MGRS, and the two projections under them."""
