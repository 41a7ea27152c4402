"""What an instructor does with the results."""
