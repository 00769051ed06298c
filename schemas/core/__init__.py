"""The machinery under the kinds: units, typed values, fields and the base classes."""
