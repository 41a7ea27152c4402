"""The pages of exams. They read requests and call the operations."""
