"""The question bank: writing, generating, showing and marking questions."""
