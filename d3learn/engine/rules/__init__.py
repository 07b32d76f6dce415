"""The operating rules of D3. Importing a module of them registers its rules."""

from d3learn.engine.rules import (
    closures,
    consents,
    entries,
    extras,
    idling,
    keys,
    level_crossings,
    long_trains,
    meetings,
    order_facts,
    paperwork,
    pmd,
    punctuality,
    reporting,
    second_train,
    shunting,
    sidings,
    switch_faults,
    switches,
    written_orders,
)
from d3learn.engine.rules.rule import RULES, Finding, Role, Rule, Severity
from d3learn.engine.rules.rule_set import RuleSet

GROUPS = {
    consents: "Svolení k odjezdu",
    reporting: "Ohlašovací povinnost",
    meetings: "Křižování a předjíždění",
    written_orders: "Písemné rozkazy",
    order_facts: "Pravdivost rozkazů",
    extras: "Mimořádné a odřeknuté vlaky",
    entries: "Vjezdové koleje",
    second_train: "Vlak první a vlak druhý",
    switches: "Výhybky",
    switch_faults: "Poruchy výhybek a ztráta klíčů",
    keys: "Zmocnění a hlavní klíče",
    level_crossings: "Přejezdy",
    sidings: "Vlečky a nákladiště",
    long_trains: "Dlouhé vlaky",
    punctuality: "Náskok a zpoždění",
    shunting: "Posun",
    pmd: "Posun mezi dopravnami",
    closures: "Výluky",
    idling: "Co nesnese odklad",
    paperwork: "Znění hovorů a zápisy",
}
RULES_BY_GROUP = {
    title: tuple(rule for rule in RULES.values() if rule.check.__module__ == module.__name__)
    for module, title in GROUPS.items()
}
ALL_RULES = RuleSet(rule for rules in RULES_BY_GROUP.values() for rule in rules)

__all__ = ["ALL_RULES", "RULES", "RULES_BY_GROUP", "Finding", "Role", "Rule", "RuleSet", "Severity"]
