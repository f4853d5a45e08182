"""Holding a norm to its laws."""
