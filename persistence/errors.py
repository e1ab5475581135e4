class StorageError(Exception):
    """The database could not be opened, read or written. The message is for the host, and holds no secret."""
