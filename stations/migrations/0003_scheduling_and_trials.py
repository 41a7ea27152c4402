from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("stations", "0002_proof"),
    ]

    operations = [
        migrations.AddField(
            model_name="draft",
            name="took_in_later",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="draft",
            name="tried",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="edition",
            name="turn",
            field=models.FloatField(null=True),
        ),
        migrations.AddField(
            model_name="proof",
            name="fingerprint",
            field=models.CharField(blank=True, max_length=64),
        ),
        migrations.AddField(
            model_name="review",
            name="choices",
            field=models.JSONField(default=dict),
        ),
    ]
