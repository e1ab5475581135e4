"""Messages and their controls, built from views and questions. Nothing here names a game."""
