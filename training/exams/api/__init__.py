"""The REST API of exams. It calls the operations that the pages call."""
