"""Every fault of a norm in one run. Each module but `run` and `result` finds one kind."""
