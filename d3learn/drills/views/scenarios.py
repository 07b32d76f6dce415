"""An examiner uploads, downloads and retires scenarios."""

import yaml
from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.drills.catalogue import find_scenario, own_key, shipped_catalogue, thawed
from d3learn.drills.forms import UploadForm
from d3learn.drills.starting import playable_lines
from d3learn.drills.uploading import (
    MAX_BYTES,
    keep_scenario,
    own_scenario,
    own_scenarios,
    read_upload,
    retire_scenario,
    set_exam_only,
)
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.pages.responses import download
from d3learn.storage.transactions import transaction
from d3learn.writing.tables import writable

scenarios = Blueprint("scenarios", __name__)


@scenarios.route("/scenare", methods=["GET", "POST"])
@in_steps
def index() -> ResponseReturnValue:
    form, lines = UploadForm(), playable_lines(db(), actor())
    if form.validate_on_submit():
        file = form["file"].data
        with form.refusals():
            scenario = read_upload(file.read(MAX_BYTES + 1), writable(file.filename)[-100:], lines)
            with transaction(db()):
                keep_scenario(db(), actor(), scenario, now(), released=form["released"].data)
            flash(f"Scénář „{scenario.title}“ jde sehrát podle předpisu a je uložen.")
            return redirect(url_for(".index"))
    kept = [(row, own_key(row), thawed(db(), row)) for row in own_scenarios(db(), actor())]
    return render_template(
        "drills/scenarios.html", form=form, kept=kept, lines=lines, shipped=shipped_catalogue()
    )


@scenarios.get("/scenare/<scenario_key>.yaml")
def file(scenario_key: str) -> ResponseReturnValue:
    scenario = find_scenario(db(), actor(), scenario_key)
    mapping = scenario.to_mapping(whole_line=scenario_key not in shipped_catalogue())
    text = yaml.dump(
        mapping, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None
    )
    return download(text.encode(), f"{scenario.id}.yaml")


@scenarios.post("/scenare/<int:own_scenario_id>/jen-zkousky")
def exam_only(own_scenario_id: int) -> ResponseReturnValue:
    row, wanted = own_scenario(db(), actor(), own_scenario_id), request.form.get("wanted") != "0"
    set_exam_only(db(), actor(), row, wanted, now())
    flash(f"Scénář je {'jen pro zkoušky' if wanted else 'i k procvičování'}.")
    return redirect(url_for(".index"))


@scenarios.post("/scenare/<int:own_scenario_id>/vyradit")
def retire(own_scenario_id: int) -> ResponseReturnValue:
    retire_scenario(db(), actor(), own_scenario(db(), actor(), own_scenario_id), now())
    flash("Scénář je vyřazen. Odehrané jízdy zůstávají.")
    return redirect(url_for(".index"))


class _Dumper(yaml.SafeDumper):
    """Quotes every time, so that an examiner who changes 08:05 to 10:05 does not get a number."""

    def represent_str(self, data: str) -> yaml.ScalarNode:
        style = '"' if data[:1].isdigit() else None
        return self.represent_scalar("tag:yaml.org,2002:str", data, style)


_Dumper.add_representer(str, _Dumper.represent_str)
