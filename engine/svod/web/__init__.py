"""The workbench: a page, and the JSON interface behind it. See docs/workbench.md."""
