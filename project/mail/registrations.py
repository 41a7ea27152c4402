"""What mail adds to the site."""

from project import hooks
from project.celery import every
from project.mail import delivery

hooks.schedule.register(
    {
        "deliver-mail": every(
            10, "project.mail.tasks.deliver", queue="jobs", when=delivery.has_work
        ),
        "drop-old-mail": every(6 * 3600, "project.mail.tasks.drop_old_failures", queue="jobs"),
    }
)
