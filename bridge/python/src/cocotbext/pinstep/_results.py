"""What a test can learn from an attached model."""

from __future__ import annotations

from dataclasses import dataclass


class Mismatch(AssertionError):
    """The clone differs from the golden model, or the run showed too little to pass."""


@dataclass(frozen=True)
class Picture:
    """What the panel shows: a text for each row, with `#` on, `.` off and `?` unknown."""

    rows: tuple[str, ...]

    def crop(self, x: int, y: int, width: int, height: int) -> Picture:
        """Return a part, from its top left dot."""
        return Picture(tuple(row[x : x + width] for row in self.rows[y : y + height]))

    def __str__(self) -> str:
        return "\n".join(self.rows)


@dataclass(frozen=True)
class Coverage:
    """The chip's points of functional coverage, each as "group: description"."""

    covered: tuple[str, ...]
    missed: tuple[str, ...]

    @property
    def percent(self) -> float:
        """The share that was covered. A chip with no points has 100."""
        points = len(self.covered) + len(self.missed)
        return 100 * len(self.covered) / points if points else 100.0
