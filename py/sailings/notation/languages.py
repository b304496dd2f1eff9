"""Other languages' words and signs for the hemispheres, and for degrees, minutes and seconds.

Their Latin initials are not read, since O, S and V each stand for different points in different
languages.
"""

import re

_SPELLINGS = {
    "N": "nord norte norden noord norr kuzey lu с сш пнш север β βόρεια 北 北緯 北纬 북 북위",
    "S": "sud süd sued süden sur sul zuid syd sør güney ls ю юш пдш юг ν νότια "
    "南 南緯 南纬 남 남위",
    "E": "est este leste ost osten oost øst öst doğu bt в вд схд восток α ανατολικά "
    "東 东 東経 東經 东经 동 동경",
    "W": "ouest oeste ovest westen vest väst batı bb з зд зхд запад δ δυτικά "
    "西 西経 西經 西经 서 서경",
    "°": "度 도",
    "'": "分 분",
    '"': "秒 초",
}
_MEANINGS = {word: sign for sign, words in _SPELLINGS.items() for word in words.split()}
# A mark that may run into the next word, an abbreviation such as `с. ш.`, or a word.
_WORD = r"[度分秒도분초]|[а-я]{1,2}\. ?[шд]\b\.?|[^\W\d_度分秒도분초]++"


def in_english(text: str, coordinates: int) -> str:
    """The text respelled, if that gives each of so many coordinates its letter; else as it was.

    So a name such as Sud, before two numbers, does not become a hemisphere.
    """
    foreign = []

    def respelled(match: re.Match[str]) -> str:
        word = re.sub(r"[. ]", "", match[0].lower())
        if word not in _MEANINGS:
            return match[0]
        if not _MEANINGS[word].isalpha():
            return _MEANINGS[word]
        foreign.append(word)
        return f" {_MEANINGS[word]} "

    english = re.sub(f"(?i){_WORD}", respelled, text).strip()
    letters = re.findall(r"(?i)(?<![a-z])(?:[nsew]|north|south|east|west)(?![a-z])", english)
    # The Greek for south looks like the Latin N, so Greek letters count only in pairs.
    greek = [word for word in foreign if word in "βναδ"]
    if foreign and (len(letters) != coordinates or len(greek) == 1):
        return text
    return english
