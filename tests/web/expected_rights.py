"""Who may call which address, written out apart from the table that the application reads.

An address has the rights of the first pattern that matches its start.
"""

import re

STRANGER, LEARNER = "stranger", "strojvedouci"
EXAMINER, OFFICER, ADMIN = "zkousejici", "referent", "spravce"
LOGGED_IN = {LEARNER, EXAMINER, OFFICER, ADMIN}
EVERYONE = {STRANGER, *LOGGED_IN}

ADMITTED = {
    r"prihlaseni|aktivace|zapomenute-heslo|overeni|api/": EVERYONE,
    r"static|healthz|readyz|metrics|manifest\.webmanifest|service-worker\.js": EVERYONE,
    r"organizace|predpis|lide/\d+/(role|zrusit-overeni)": {ADMIN},
    r"lide|audit": {OFFICER, ADMIN},
    r"trate(/\d+|/pnd3/\d+/dokument)?$": LOGGED_IN,
    r"trate|evidence|funkce|seznamovani|api-klice": {OFFICER},
    r"otazky|predlohy|terminy|nacviky|podnety|kurzy|vydani": {EXAMINER},
    r"pnd3|protokoly|obrazky": {EXAMINER, OFFICER},
    r"$|ucet|moje-udaje|moje-podnety|pripominky|oznameni|zmocneni|bez-signalu": LOGGED_IN,
    r"zkousky|prakticka-zkouska|zkouska-nanecisto": LOGGED_IN,
    r"lekce|prirucka|slovnik|hledani|rozsah|nehody|procvicovani|pripravenost|trenazer": LOGGED_IN,
}

# Of one organisation's records, those that the staff of another may reach.
OPEN_TO_THOSE_IT_SERVES = r"oznameni|seznamovani/\d+(/seznameni|/doklad\.pdf|/seznam\.csv)?$"
OPEN_TO_ITS_ISSUER = (
    rf"{OPEN_TO_THOSE_IT_SERVES}|evidence|protokoly|nacviky/jizdy|podnety/\d"
    r"|lide/\d+(/(upravit|zablokovat|obnovit|odchod|kod))?$"
    r"|trate/(\d+(/lide(/pridat)?)?|pnd3/\d+/dokument)$"
    r"|lekce/(pnd3|vlastni)|kurzy/trat/\d+/otazky(/navrzeni|/schvaleni)?$"
)


def matches(pattern, route):
    return bool(re.match(f"/(?:{pattern})", route.url))


def admitted(route):
    """Nobody, for an address that is not written out."""
    return next((who for pattern, who in ADMITTED.items() if matches(pattern, route)), set())
