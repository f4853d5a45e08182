"""Reading a norm, and starting a member file from its samples."""
