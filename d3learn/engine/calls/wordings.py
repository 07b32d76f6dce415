"""Every wording that the regulation quotes, and the preprinted sentences of annex 1.

In a pattern, `{fact}` or `{fact:blank}` is a blank, `[…]` may be left out, and `a|b` is one
word that we say as `a` and also accept as `b`.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Wording:
    id: str
    article: int
    title: str
    patterns: tuple[str, ...]
    binding: bool = True  # False where the article gives it only as an example


_ARRIVED = "Vlak {train} {at} {time}."
_TAIL_INSIDE = "Vjezdové zhlaví je vlakem obsazeno, konec vlaku je v dopravně."
_ROUTE = "{origin} {destination}[ a zpět[ jako vlak {return_train}] {back_to}]"
_MAY_IT_LEAVE = "Může odjet vlak {next_train} {leaving} " + _ROUTE + "? {surname}"
_UNDERSTOOD = "Rozuměl|Rozuměla {surname}"
_ACT_AS = "[ Jednejte jako vlak {act_as}!]"
_TRACKS = (
    ", kde vám určuji kolej číslo {track}."
    + _ACT_AS
    + " Vlaku číslo {OTHER} určuji {at} kolej číslo {other_track}.[ {surname}]"
)
_CROSS = "S vlakem číslo {train:movement} křižujete "
_OVERTAKE = "Vlak číslo {train:movement} předjíždí vlak číslo {overtaken} "
_IN_STATION = "{at:station}.[ {surname}]"
_REPORT_AT = " v dopravnách|dopravně D3 {places}."
_OCCUPIED = "na kolej obsazenou vozidly"
_PMD = "Jízda PMD {origin} {destination}%s dovolena od {time:clock} do {until}"
_CAUTION = "Jeďte k přejezdům|přejezdu v|ve|na {km} %s se zvýšenou opatrností!"
_ON_ROUTE = " vlak číslo {train} v trati {first} – {last}."


def _binding(wording_id: str, article: int, title: str, *patterns: str) -> Wording:
    return Wording(wording_id, article, title, patterns)


def _example(wording_id: str, article: int, title: str, pattern: str) -> Wording:
    return Wording(wording_id, article, title, (pattern,), binding=False)


# fmt: off
_CALLS = (
    _example("write_order", 179, "Výzva k sepsání rozkazu",
             "Sepište rozkaz PvD3 pro vlak {train:movement}!"),
    _binding("driver_here", 213, "Ohlášení strojvedoucího",
             "Zde {place:spot}, strojvedoucí vlaku {train} {surname}"),
    _binding("dispatcher_here", 213, "Ohlášení dirigujícího dispečera",
             "Zde dirigující dispečer {surname}"),
    _binding("station_here", 213, "Ohlášení výpravčího přilehlé stanice",
             "Zde {place}, výpravčí {surname}"),
    _binding("arrival", 261, "Hlášení příjezdu", _ARRIVED + " {surname}"),
    _binding("arrival_confirmed", 261, "Potvrzení příjezdu", f"{_ARRIVED} {_UNDERSTOOD}"),
    _binding("arrival_relayed", 262, "Hlášení příjezdu přilehlé stanici",
             "Vlak {train} {at}. {surname}"),
    _binding("relay_confirmed", 262, "Potvrzení výpravčího přilehlé stanice",
             "Vlak {train} {at}. " + _UNDERSTOOD),
    _binding("request", 264, "Žádost o svolení k odjezdu",
             "Může odjet vlak {train} {time} " + _ROUTE + "? {surname}"),
    _binding("consent", 265, "Svolení k odjezdu",
             "Ano, vlak {train} může odjet {time} " + _ROUTE + ". {surname}"),
    _binding("wait", 265, "Zákaz odjezdu", "Nikoliv čekejte. {surname}",
             "Nikoliv čekejte. {surname}. {reason}."),
    _binding("arrival_and_request", 266, "Hlášení příjezdu se žádostí o svolení",
             f"{_ARRIVED} {_MAY_IT_LEAVE}"),
    _binding("read_back_right", 316, "Ukončení hovoru o rozkazu", "Správně, konec."),
    # Article 477 does not say whether its addition stands before or after the surname.
    _binding("tail_inside", 477, "Dlouhý vlak s koncem v dopravně",
             f"{_ARRIVED} {_TAIL_INSIDE} {{surname}}",
             f"{_ARRIVED} {{surname}}. {_TAIL_INSIDE}",
             f"{_ARRIVED} {_TAIL_INSIDE} {_MAY_IT_LEAVE}",
             _TAIL_INSIDE + "[ {surname}]"),
    _binding("line_occupied", 477, "Dlouhý vlak s koncem na trati",
             "{at} je vlakem {train} vjezdové zhlaví obsazeno, traťová kolej není uvolněna."
             " {surname}"),
)

_ORDERS = (
    _example("spare_keys_out", 163, "Nevrácené náhradní klíče",
             "V dopravně {place} nebyly vráceny vydané náhradní klíče."),
    _binding("on_sight", 272, "Vjezd za předchozím vlakem",
             "{destination} vjíždějte se zřetelem na předchozí vlak[ číslo] {train:movement}"
             " podle rozhledových poměrů."),
    _binding("report_at", 288, "Nařízení ohlašovací povinnosti",
             "Ohlašovací povinnost nařízena" + _REPORT_AT),
    _binding("no_report_at", 288, "Zrušení ohlašovací povinnosti",
             "Ohlašovací povinnost zrušena" + _REPORT_AT),
    _binding("may_pass", 288, "Souhlas k projetí", "{at} můžete projet."),
    _binding("cross", 316, "Přeložení křižování",
             _CROSS + "{at}" + _TRACKS.replace("OTHER", "train:movement"), _CROSS + _IN_STATION),
    _binding("overtake", 330, "Změna místa předjíždění",
             _OVERTAKE + "{at}" + _TRACKS.replace("OTHER", "other_train"), _OVERTAKE + _IN_STATION),
    _binding("caught_up", 339, "Budete dostižen",
             "{at} budete dostižen|dostižena vlakem {train:movement}."),
    _binding("not_caught_up", 339, "Nebudete dostižen",
             "{at} nebudete dostižen|dostižena vlakem {train:movement}."),
    _binding("catch_up", 339, "Dostihnete vlak", "{at} dostihnete vlak {train:movement}."),
    _binding("no_catch_up", 339, "Nedostihnete vlak", "{at} nedostihnete vlak {train:movement}."),
    _example("stop_and_ask", 371, "Zastavení u lichoběžníkové tabulky",
             "U lichoběžníkové tabulky dopravny D3 {place} zastavte a vyžádejte si"
             " od dirigujícího dispečera souhlas k vjezdu."),
    _binding("occupied_track", 433, "Vjezd na obsazenou kolej", f"{{at}} pojedete {_OCCUPIED}."),
    _binding("same_track", 434, "Současné vjezdy na stejnou kolej",
             f"{{at}} pojedete {_OCCUPIED} – současné vjezdy."),
)

# Annex 1 prints these; the article is the one that calls for the order.
_PREPRINTED = (
    _binding("extra_train", 247, "Mimořádný vlak", "Mimořádně zaveden:" + _ON_ROUTE),
    _binding("cancelled_train", 247, "Odřeknutý vlak", "Odřeknut:" + _ON_ROUTE),
    _binding("entry_track", 347, "Určení koleje",
             "V dopravně D3 {place} vám určuji kolej číslo {track}." + _ACT_AS
             + "[ Vlaku číslo {train:movement} určuji {at} kolej číslo {other_track}.]"),
    _binding("other_entry_track", 347, "Kolej jiného vlaku",
             "Vlaku číslo {train:movement} určuji {at} kolej číslo {track}."),
    _binding("no_stop_at_board", 400, "Zrušení zastavení před tabulkou",
             "Před lichoběžníkovou tabulkou dopravny D3 {place} nezastavujte!"),
    _binding("pmd", 535, "Jízda PMD", _PMD % ""),
    _binding("pmd_and_back", 535, "Jízda PMD tam a zpět", _PMD % " a zpět"),
    _binding("caution", 90, "Jízda k přejezdu se zvýšenou opatrností",
             _CAUTION % "mezi dopravnami {first} a {last}",
             _CAUTION % "mezi {first} a {last}",
             _CAUTION % "v dopravně D3 {place}",
             _CAUTION % "v ŽST {station}"),
)

_TIMETABLE_NOTES = (
    _binding("regular_occupied_track", 432, "Poznámka TJŘ o obsazené koleji",
             f"Pravidelný vjezd {_OCCUPIED}"),
    _binding("regular_same_track", 434, "Poznámka TJŘ o současných vjezdech",
             f"Pravidelný vjezd {_OCCUPIED} – současné vjezdy"),
)
# fmt: on

WORDINGS = {w.id: w for w in (*_CALLS, *_ORDERS, *_PREPRINTED, *_TIMETABLE_NOTES)}
