"""Writing results for people and programs."""
