"""The workbench: a local page over the Python interface. Only `bridgecheck serve` imports it."""
