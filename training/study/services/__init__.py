"""A trainee's path, hints, debriefs and recall cards."""
