"""Help with writing input: starter projects and workbooks, JSON Schemas, and the reference of kinds."""
