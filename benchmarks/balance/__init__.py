"""Whether the Senatus cards make a good game. docs/games/senatus-balance.md has the method."""
