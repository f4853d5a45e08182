"""Checking a member under every row of a table."""
