"""Importers that know an analysis program: its files, headings, units and signs."""
