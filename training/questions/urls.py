from django.urls import path

from training.questions.views import editing, filling, listing

app_name = "questions"
urlpatterns = [
    path("questions/", listing.question_bank, name="bank"),
    path("questions/categories/", listing.category_list, name="categories"),
    path("questions/import/", filling.import_questions, name="import"),
    path("questions/export/", filling.export, name="export"),
    path("questions/generate/", filling.generate, name="generate"),
    path("questions/new/", editing.choose_type, name="types"),
    path("questions/new/<slug:kind>/", editing.new, name="new"),
    path("questions/<int:question_id>/", editing.preview, name="question"),
    path("questions/<int:question_id>/edit/", editing.edit, name="edit"),
    path("questions/<int:question_id>/copy/", editing.copy, name="copy"),
    path("questions/<int:question_id>/revert/", editing.revert, name="revert"),
    path("questions/<int:question_id>/repin/", editing.repin, name="repin"),
]
