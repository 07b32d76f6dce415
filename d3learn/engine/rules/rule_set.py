"""The rules in force: all of them, or fewer, to show what one of them prevents."""

from collections.abc import Iterable, Iterator

from d3learn.engine.actions import Depart
from d3learn.engine.rules.occasions import occasions_of
from d3learn.engine.rules.rule import RULES, Finding, Rule
from d3learn.engine.situation import holders_of, is_within_reach, unused_consent
from d3learn.engine.state import State
from d3learn.refusal import Refusal


class RuleSet:
    def __init__(self, rules: Iterable[Rule]) -> None:
        self._rules = tuple(rules)
        self._lasting = tuple(rule for rule in self._rules if rule.lasting)
        self._by_occasion: dict[type, list[Rule]] = {}
        for rule in self._rules:
            for occasion in rule.occasions:
                self._by_occasion.setdefault(occasion, []).append(rule)

    def __iter__(self) -> Iterator[Rule]:
        return iter(self._rules)

    def without(self, rule_ids: Iterable[str]) -> "RuleSet":
        left_out = {rule.id for rule in rules_named(rule_ids)}
        return RuleSet(rule for rule in self if rule.id not in left_out)

    def findings(self, state: State, deed: object) -> tuple[Finding, ...]:
        """Judge an action, or a piece of paperwork, in the state just before it."""
        return tuple(self.each_finding(state, deed))

    def each_finding(self, state: State, deed: object) -> Iterator[Finding]:
        yield from (
            Finding(rule, *breach)
            for occasion in occasions_of(state, deed)
            for rule in self._by_occasion.get(type(occasion), ())
            for breach in rule.check(state, occasion)
        )
        if isinstance(deed, Depart):
            yield from self.lapses(state, deed.train)

    def lapses(self, state: State, number: int) -> Iterator[Finding]:
        """What has come to stand against a consent that the dispatcher can still take back."""
        consent = unused_consent(state, number)
        if consent is None or not is_within_reach(state, number):
            return
        if state.sheet(number).overlooked and holders_of(state, consent.sections, number):
            return  # it was given into an occupied section, and no order can put that right
        for rule in self._lasting:
            for breach in rule.check(state, consent):
                if not any(breach.text in sheet.overlooked for sheet in state.sheets):
                    yield Finding(rule, *breach)


def rules_named(rule_ids: Iterable[str]) -> list[Rule]:
    try:
        return [RULES[rule_id] for rule_id in rule_ids]
    except KeyError as error:
        unknown = str(error.args[0])[:80]
        raise Refusal(f"Pravidlo „{unknown}“ neznáme; vypíše je `d3learn drill rules`.") from None
