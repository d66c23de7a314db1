from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("projects", "0001_initial")]

    operations = [
        migrations.AddField(
            model_name="calculation",
            name="calculator_revision",
            field=models.PositiveIntegerField(default=1),
        ),
        migrations.AlterField(
            model_name="change",
            name="action",
            field=models.CharField(
                choices=[
                    ("added", "added"),
                    ("changed", "changed"),
                    ("deleted", "deleted"),
                    ("restored", "restored"),
                    ("imported", "imported"),
                    ("archived", "archived"),
                    ("updated", "brought up to date"),
                ],
                max_length=10,
            ),
        ),
    ]
