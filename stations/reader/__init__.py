"""The pages on which instructions are read, compared and searched."""
