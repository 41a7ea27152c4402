from django import template

from training.visits.services import showpiece

register = template.Library()
register.filter("film", showpiece.film)
register.filter("lesson_posts", showpiece.posts_of)
