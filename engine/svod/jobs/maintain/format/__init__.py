"""Laying rule files out the one standard way."""
