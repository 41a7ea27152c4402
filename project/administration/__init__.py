"""What an administrator does: setting the school up, its people, and watching its mail."""
