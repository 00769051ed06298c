"""Rules and quantities as ordinary SymPy expressions."""
