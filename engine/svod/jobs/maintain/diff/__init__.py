"""What changed between two sets of rules."""
