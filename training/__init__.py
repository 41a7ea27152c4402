"""What a person does with a station."""
