"""The residual class from beam tests."""
