from project.celery import every

SCHEDULE = {
    "runs-tick": every(0.2, "training.runs.tasks.tick"),
    "runs-attendance": every(5, "training.runs.tasks.call_the_roll"),
    "runs-grades": every(10, "training.runs.tasks.grade_overdue", queue="jobs"),
}
