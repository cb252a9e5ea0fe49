"""Results side by side, and how editions differ."""
