"""Side-by-side benchmarks. Run them with `tools/dev bench`."""
