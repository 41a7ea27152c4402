from stations.services.editions import current_editions
from training.study.services.recall import Deck


def for_pages() -> None:
    for edition in current_editions():
        Deck(edition, [], []).next_turn()
