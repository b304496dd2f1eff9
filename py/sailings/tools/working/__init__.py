"""The steps of the methods that several tools show, set out from their intermediate values."""
