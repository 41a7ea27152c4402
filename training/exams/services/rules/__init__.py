"""What holds for every attempt: its terms, clock, questions and score, and what is shown."""
