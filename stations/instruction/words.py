"""Words as search compares them: without case or accents, and by their stems in both languages."""

import re
import unicodedata
from functools import lru_cache

WORD = re.compile(r"(\w+)")

# Articles, pronouns, question words and the verbs that any question has.
_FILLERS = {
    "en": """
        a about after again all allowed also am an and any are as at be been before being but by
        can cannot could did do does doing for from get gets had happen happens has have he her his
        how i if in into is it its long may me mean means might must my need not of on onto or our
        please s shall she should so some t tell than that the their them then there these they this
        those to us use used using was we were what when where which while who whom whose why will
        with would you your
    """,
    "nl": """
        aan al als ben bent betekent bij daar dan dat de deze die dient dit doe doen doet door dus
        een en er gaat gebeurt gebruik gebruiken gebruikt had heb hebben hebt heeft hem het hier hij
        hoe hoelang hun ik in is je jij kan kun kunnen kunt maar mag me men met mij mijn moet moeten
        mogen na naar niet nog nu of om ook op over te toch tot u uit uw van voor waar waarom
        waarvoor wanneer wat we wel welk welke werd wie wij wil word worden wordt ze zich zij zijn
        zit zitten zo zou
    """,
}
FILLERS = frozenset(word for words in _FILLERS.values() for word in words.split())
LANGUAGES = {"nl": "dutch", "en": "english"}


def folded(text: str) -> str:
    """The words alone, in lower case and without accents, with a space on either side of each."""
    letters = unicodedata.normalize("NFKD", text.casefold()).casefold()
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return f" {' '.join(WORD.findall(bare))} "


@lru_cache(maxsize=32768)
def stem(word: str, language: str) -> str:
    """The stem of a folded word. A label such as `4b` is its own stem."""
    if len(word) < 4 or not word.isalpha():
        return word
    import snowballstemmer

    # A stemmer keeps state, so threads cannot share one.
    return str(snowballstemmer.stemmer(LANGUAGES[language]).stemWord(word))
