"""Portfolios: many buildings, one a row."""
