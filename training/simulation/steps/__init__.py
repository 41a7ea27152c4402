"""Which step a post can take next, and which step a person's command was."""
