"""The checks of `tools/dev lint`. They run from the root, and paths are relative to it."""
