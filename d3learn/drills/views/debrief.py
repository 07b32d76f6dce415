"""The debrief of a run, for its learner and for an examiner, and the run as a script."""

import json
from typing import Any

from flask import Response, request

from d3learn.drills.grading import faults_of
from d3learn.drills.models import Run
from d3learn.drills.remarks import remarks_on
from d3learn.drills.running import drill_of
from d3learn.drills.views.pictures import graph, line_strip
from d3learn.engine.play import as_script, consequence, timeline, verdict
from d3learn.pages.responses import download


def debrief_of(run: Run) -> dict[str, Any]:
    """The verdict and the faults are those stored; the timeline is played again."""
    drill = drill_of(run)
    line, moments, ahead = drill.scenario.line, timeline(drill), consequence(drill)
    remarks = [remarks_on(drill, entry) for entry in drill.journal]
    marked = (n for n, moment in enumerate(moments, 1) if moment.findings and moment.happening.mine)
    usual = len(moments) if drill.failed else next(marked, 1)
    step = min(max(request.args.get("krok", usual, type=int), 1), len(moments))
    shown = moments[step - 1] if moments else None
    return {
        "run": run,
        "scenario": drill.scenario,
        "faults": faults_of(run),
        "regraded": len(drill.moves) != len(run.moves) or verdict(drill).outcome is not run.outcome,
        "steps": list(zip(moments, remarks, strict=True)),
        "step": step,
        "followed": shown and vars(drill.journal[step - 1].action).get("train"),
        "belief": shown and line_strip(line, shown.belief),
        "truth": shown and line_strip(line, shown.truth, shown.accidents),
        "consequence": ahead,
        "crash": ahead and line_strip(line, ahead.truth, [ahead.accident]),
        "graph": graph(drill, truth=True),
    }


def script_file(run: Run) -> Response:
    script = as_script(drill_of(run)).to_mapping(whole_line=True)
    return download(
        json.dumps(script, ensure_ascii=False, indent=1).encode(), f"jizda-{run.id}.json"
    )
