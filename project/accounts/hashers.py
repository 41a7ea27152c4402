from django.contrib.auth.hashers import Argon2PasswordHasher


class Argon2id(Argon2PasswordHasher):
    """At OWASP's parameters. Django's own take 100 MB and eight threads for each password."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1
