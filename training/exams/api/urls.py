from django.urls import path

from training.exams.api import attempts, exams, results

_EXAM, _ATTEMPT = "exams/<int:exam_id>/", "attempts/<uuid:attempt_id>/"
_REGRADE = f"{_EXAM}regrades/<int:regrade_id>/"
urlpatterns = [
    path(route, view.as_view(), name=f"api-{name}")
    for route, view, name in (
        ("exams/", exams.Exams, "exams"),
        (_EXAM, exams.OneExam, "exam"),
        (f"{_EXAM}copy/", exams.Copy, "exam-copy"),
        (f"{_EXAM}sections/", exams.Sections, "exam-sections"),
        (f"{_EXAM}sections/<int:section_id>/", exams.OneSection, "exam-section"),
        (f"{_EXAM}slots/", exams.Slots, "exam-slots"),
        (f"{_EXAM}slots/<int:slot_id>/", exams.OneSlot, "exam-slot"),
        (f"{_EXAM}allowances/", exams.Allowances, "exam-allowances"),
        (f"{_EXAM}attempts/", attempts.ExamAttempts, "exam-attempts"),
        (f"{_EXAM}results/", results.Results, "exam-results"),
        (f"{_EXAM}statistics/", results.Statistics, "exam-statistics"),
        (f"{_EXAM}audit/", results.Audit, "exam-audit"),
        (f"{_EXAM}regrades/", results.Regrades, "exam-regrades"),
        (_REGRADE, results.OneRegrade, "exam-regrade"),
        (f"{_REGRADE}changes/", results.Changes, "exam-regrade-changes"),
        ("attempts/", attempts.Attempts, "attempts"),
        (_ATTEMPT, attempts.OneAttempt, "attempt"),
        (f"{_ATTEMPT}answers/<int:position>/", attempts.Answer, "attempt-answer"),
        (f"{_ATTEMPT}tasks/<int:position>/", attempts.Task, "attempt-task"),
        (f"{_ATTEMPT}submit/", attempts.Submit, "attempt-submit"),
        (f"{_ATTEMPT}marks/<int:position>/", attempts.Mark, "attempt-mark"),
        (f"{_ATTEMPT}override/", attempts.Override, "attempt-override"),
        (f"{_ATTEMPT}end/", attempts.End, "attempt-end"),
        (f"{_ATTEMPT}reopen/", attempts.Reopen, "attempt-reopen"),
        (f"{_ATTEMPT}accept/", attempts.Accept, "attempt-accept"),
        (f"{_ATTEMPT}delete/", attempts.Delete, "attempt-delete"),
    )
]
