"""The only code that touches JavaScript. It decides nothing."""
