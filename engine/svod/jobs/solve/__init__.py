"""The least value of an input that passes."""
