"""One member under several norms."""
