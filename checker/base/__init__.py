"""What every layer uses: errors, limits, ordering, files and the release number."""
