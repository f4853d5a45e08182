"""The maintainer's tools."""
