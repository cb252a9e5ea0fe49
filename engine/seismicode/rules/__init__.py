"""The generic engine: expressions, units, tables, editions and their evaluation."""
