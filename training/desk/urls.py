from django.urls import path

from training.desk.views import desk, scenarios, together

app_name = "desk"
urlpatterns = [
    path("together/", together.together, name="together"),
    path("together/<uuid:shift_id>/", together.lobby, name="lobby"),
    path("together/<uuid:shift_id>/take/", together.take, name="take"),
    path("together/<uuid:shift_id>/give-up/", together.give_up, name="give-up"),
    path("together/<uuid:shift_id>/begin/", together.begin, name="begin"),
    path("together/<uuid:shift_id>/close/", together.close, name="close"),
    path("desk/", desk.desk, name="desk"),
    path("classes/<int:class_id>/desk/", desk.desk, name="class"),
    path("desk/scenarios/", scenarios.listing, name="scenarios"),
    path("desk/scenarios/new/<slug:slug>/", scenarios.new, name="new-scenario"),
    path("desk/scenarios/<int:scenario_id>/", scenarios.edit, name="scenario"),
    path("desk/scenarios/<int:scenario_id>/delete/", scenarios.delete, name="delete-scenario"),
    path("scenarios/<int:scenario_id>/start/", scenarios.start, name="start"),
    path("runs/<uuid:run_id>/notes/", desk.notes, name="notes"),
    path("runs/<uuid:run_id>/fail/", desk.fail, name="fail"),
    path("runs/<uuid:run_id>/repair/", desk.repair, name="repair"),
    path("runs/<uuid:run_id>/withdraw/", desk.withdraw, name="withdraw"),
    path("runs/<uuid:run_id>/train/", desk.train, name="train"),
    path("runs/<uuid:run_id>/comments/", desk.comment, name="comment"),
    path(
        "runs/<uuid:run_id>/comments/<int:comment_id>/remove/",
        desk.remove_comment,
        name="remove-comment",
    ),
]
