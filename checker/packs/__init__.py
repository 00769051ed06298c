"""Rule packs: their file format, finding them, compiling them and testing them."""
