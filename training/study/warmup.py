from stations.editions import current_editions
from training.study.recall import Deck


def for_pages() -> None:
    for edition in current_editions():
        Deck(edition, [], []).next_turn()
