"""How many rows there are, and with what totals, by some keys."""
