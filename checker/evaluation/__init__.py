"""Evaluation: runs compiled rules on components and their load cases."""
