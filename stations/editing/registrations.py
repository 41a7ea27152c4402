"""What editing adds to the site."""

from project import hooks as site_hooks
from project.celery import every

SCHEDULE = {
    "editing-reviews": every(10, "stations.editing.tasks.review_overdue", queue="jobs"),
    "editing-proofs": every(30, "stations.editing.tasks.renew_proofs", queue="jobs"),
}
site_hooks.schedule.register(SCHEDULE)
