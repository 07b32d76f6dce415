from d3learn.drills import resuming
from d3learn.drills.models import Run
from d3learn.engine.play import play, resume
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.engine.scenarios.solving import solve

SCENARIO = shipped_scenarios()["prelozte-krizovani"]
MOVES = solve(SCENARIO, seed=1).moves


def drill_at(moves, seed=1, **changes):
    run = Run(scenario=SCENARIO.to_mapping() | changes, seed=seed, moves=list(moves))
    return resuming.position_of(run).drill


def test_each_move_is_played_once_and_gives_what_playing_afresh_would(monkeypatch):
    made = []
    monkeypatch.setattr(resuming, "play_again", lambda *step: made.append(step) or play(*step))
    monkeypatch.setattr(resuming, "_remembered", type(resuming._remembered)())
    for count in (*range(len(MOVES) + 1), 3):
        drill, afresh = drill_at(MOVES[:count]), resume(SCENARIO, 1, MOVES[:count])
        assert (drill.state.sheets, drill.prompt) == (afresh.state.sheets, afresh.prompt)
    assert len(made) == len(MOVES)


def test_another_seed_scenario_or_move_is_another_drill_and_few_are_kept(monkeypatch):
    monkeypatch.setattr(resuming, "MAX_REMEMBERED", 3)
    monkeypatch.setattr(resuming, "_remembered", type(resuming._remembered)())
    drill_at(MOVES[:1])
    assert drill_at(MOVES[:1], seed=2).seed == 2
    assert drill_at(MOVES[:1], title="Jiné").scenario.title == "Jiné"
    assert drill_at([{"do": "finish"}]).over
    assert len(resuming._remembered) == 3
