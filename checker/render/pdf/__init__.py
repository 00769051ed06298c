"""The calculation package, set by Typst."""
