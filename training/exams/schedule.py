from project.celery import every
from training.exams.services.rules.timing import PULSE_SECONDS

SCHEDULE = {
    "exams-time": every(PULSE_SECONDS, "training.exams.tasks.keep_time"),
    "exams-regrades": every(10, "training.exams.tasks.resume_regrades", queue="jobs"),
}
