"""Tools for those who maintain an edition."""
