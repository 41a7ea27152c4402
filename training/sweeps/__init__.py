"""Long checks of the grader and the proof, each over every bundled station. Plain Python."""
