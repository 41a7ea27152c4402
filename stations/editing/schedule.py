from project.celery import every

SCHEDULE = {"editing-reviews": every(10, "stations.editing.tasks.review_overdue", queue="jobs")}
