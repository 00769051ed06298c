"""Typeset equations. One walk of the SymPy tree, as written, gives both MathML and Typst."""
