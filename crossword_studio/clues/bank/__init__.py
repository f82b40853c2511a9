"""The clue bank: the user's own clues, and collections that they have imported."""
