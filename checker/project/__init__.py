"""A project file made ready for evaluation: validated, linked and in the engine's units."""
