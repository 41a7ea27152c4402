"""Dutch writes a month without a capital, which `M` would give it. The rest is Django's."""

WEEKDAY_DATE_FORMAT = "D j b Y"
