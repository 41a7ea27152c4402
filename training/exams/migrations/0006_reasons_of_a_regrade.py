from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("exams", "0005_what_given_marks_were_out_of")]

    operations = [
        migrations.AddField("regrade", "kept_responses", models.JSONField(default=list)),
        migrations.AddField("change", "rules", models.JSONField(default=dict)),
    ]
