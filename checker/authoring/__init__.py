"""For the author of a pack: running its examples, lint, mutation and new editions."""
