"""Rule packs: their file format, finding them and compiling them."""
