"""Numbers by their digits."""

from decimal import MAX_PREC, Context, Decimal
from typing import Any

#: It never rounds.
EXACT = Context(prec=MAX_PREC)


def digits_of(value: Any, kind: str = "float") -> Decimal:
    """A database's number. SQLite holds a decimal as a double, of which 15 digits are sure."""
    return Decimal(f"{value:.15g}" if kind == "decimal" and isinstance(value, float) else str(value))
