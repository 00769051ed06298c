"""Renderers. They see only results, and treat all of a user's text as text."""
