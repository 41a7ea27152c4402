from django.urls import path

from training.exams.views import composing, lists, marking, results, setting, sitting

app_name = "exams"
_EXAM, _ATTEMPT = "exams/<int:exam_id>/", "exams/attempts/<uuid:attempt_id>/"
urlpatterns = [
    path("exams/", lists.exams, name="list"),
    path("classes/<int:class_id>/exams/", lists.class_exams, name="class"),
    path("classes/<int:class_id>/exams/new/", setting.new, name="new"),
    path("classes/<int:class_id>/gradebook/", lists.class_gradebook, name="class-gradebook"),
    path(_EXAM, sitting.cover, name="exam"),
    path(f"{_EXAM}start/", sitting.start, name="start"),
    path(f"{_EXAM}preview/", sitting.preview, name="preview"),
    path(f"{_EXAM}settings/", setting.settings, name="settings"),
    path(f"{_EXAM}publish/", setting.publish, name="publish"),
    path(f"{_EXAM}release/", setting.release, name="release"),
    path(f"{_EXAM}copy/", setting.copy, name="copy"),
    path(f"{_EXAM}postpone/", setting.postpone, name="postpone"),
    path(f"{_EXAM}delete/", setting.delete, name="delete"),
    path(f"{_EXAM}allowances/", setting.allowances, name="allowances"),
    path(f"{_EXAM}questions/", composing.questions, name="questions"),
    path(f"{_EXAM}sections/", composing.add_section, name="sections"),
    path(f"{_EXAM}sections/<int:section_id>/", composing.section, name="section"),
    path(f"{_EXAM}sections/<int:section_id>/add/", composing.add, name="add"),
    path(f"{_EXAM}slots/<int:slot_id>/", composing.slot, name="slot"),
    path(f"{_EXAM}gradebook/", results.grades, name="gradebook"),
    path(f"{_EXAM}marking/", marking.essays, name="marking"),
    path(f"{_EXAM}statistics/", results.statistics, name="statistics"),
    path(f"{_EXAM}export/", results.export, name="export"),
    path(f"{_EXAM}audit/", results.trail, name="audit"),
    path(f"{_EXAM}regrades/", marking.regrades, name="regrades"),
    path(f"{_EXAM}regrades/<int:regrade_id>/", marking.regrade, name="regrade"),
    path(_ATTEMPT, sitting.attempt, name="attempt"),
    path(f"{_ATTEMPT}state/", sitting.state, name="state"),
    path(f"{_ATTEMPT}answers/<int:position>/", sitting.answer, name="answer"),
    path(f"{_ATTEMPT}tasks/<int:position>/", sitting.task, name="task"),
    path(f"{_ATTEMPT}submit/", sitting.submit, name="submit"),
    path(f"{_ATTEMPT}marks/<int:position>/", marking.mark, name="mark"),
    path(f"{_ATTEMPT}override/", marking.override, name="override"),
    path(f"{_ATTEMPT}end/", marking.end, name="end"),
    path(f"{_ATTEMPT}delete/", marking.delete, name="delete-attempt"),
]
