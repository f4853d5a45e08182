"""A package for each job. In each, `run` computes a `result`, and `terminal` and `document` set it out for people."""
