"""The rules of each game and their presentation. Nothing here knows Discord, a database or a clock."""
