"""Reading files: text, YAML and tables, with the line of every value."""
