"""Who may call which pages. A blueprint that is not in the table is closed to everyone.

The table says who may knock. Which records they then see is decided where each is loaded, by
the actor's organisation or ownership.
"""

from dataclasses import dataclass

from d3learn.actor import Actor, Role


@dataclass(frozen=True)
class Access:
    public: bool = False
    roles: frozenset[Role] | None = None  # None admits anyone who is logged in
    # Closed to someone who is sitting an exam, since it would show them answers.
    closed_in_exam: bool = False
    # Open to them, but it asks `in_exam` and then gives nothing away.
    quiet_in_exam: bool = False

    def admits(self, actor: Actor | None) -> bool:
        if self.public:
            return True
        return actor is not None and (self.roles is None or bool(self.roles & actor.roles))


def _office(*roles: Role, closed_in_exam: bool = False) -> Access:
    return Access(roles=frozenset(roles), closed_in_exam=closed_in_exam)


ANYONE = Access(public=True)
LOGGED_IN = Access()
LEARNING = Access(closed_in_exam=True)
EXAMINER = _office(Role.EXAMINER, closed_in_exam=True)
OFFICER = _office(Role.OFFICER)
NOBODY = _office()

PERMISSIONS = {
    "assets": ANYONE,
    "operations": ANYONE,  # health; metrics ask for their own token
    "login": ANYONE,
    "verify": ANYONE,
    "offline": ANYONE,  # the web app's manifest and service worker
    "api": ANYONE,  # every route but the description asks for a bearer token
    "home": Access(quiet_in_exam=True),
    "account": LOGGED_IN,
    "privacy": LEARNING,  # the download holds practice answers
    "reminders": LOGGED_IN,
    "cards": LOGGED_IN,
    "exams": LOGGED_IN,
    "exam_drills": LOGGED_IN,
    "study": LEARNING,
    "courses": LEARNING,
    "drills": LEARNING,
    "mock_exams": LEARNING,
    "lines": LEARNING,
    "notices": LEARNING,
    "bank": EXAMINER,
    "study_office": EXAMINER,
    "course_office": EXAMINER,
    "pnd3_office": _office(Role.EXAMINER, Role.OFFICER, closed_in_exam=True),
    "drill_office": EXAMINER,
    "editions": EXAMINER,
    "exam_office": EXAMINER,
    "protocols": _office(Role.EXAMINER, Role.OFFICER, closed_in_exam=True),
    "pictures": _office(Role.EXAMINER, Role.OFFICER),  # uploads; no address gives one back
    "rulebook": _office(Role.ADMIN, closed_in_exam=True),
    "people": _office(Role.OFFICER, Role.ADMIN),
    "audit": _office(Role.OFFICER, Role.ADMIN),
    "jobs": OFFICER,
    "line_office": OFFICER,
    "register": OFFICER,
    "notice_office": OFFICER,
    "api_tokens": OFFICER,
    "admin": _office(Role.ADMIN),
}


def access_to(endpoint: str) -> Access:
    """A nested blueprint has the access of its outermost one."""
    return PERMISSIONS.get(endpoint.partition(".")[0], NOBODY)
