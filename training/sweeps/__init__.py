"""Long checks of the grader, each over every bundled station. Plain Python."""
