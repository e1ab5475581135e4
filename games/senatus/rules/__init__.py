"""The rulebook, a module to a part. Flags and card text are in `effects`."""
