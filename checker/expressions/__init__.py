"""The expression language: text to SymPy, its types and dimensions, and the float code made from it."""
