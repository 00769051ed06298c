"""Questions beyond pass or fail: quantities, sizes, what governs, and what a revision changes."""
