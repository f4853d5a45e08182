"""Checking one member, and computing named quantities."""
