"""The school that an installation serves: its name, logo, language and time zone."""
