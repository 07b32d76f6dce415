from d3learn.drills.catalogue import shipped_catalogue
from d3learn.drills.exam_runs import start_exam_run
from d3learn.drills.finding import own_runs
from d3learn.drills.uploading import keep_scenario
from tests.kit.site import START

OWNERS = {
    "drill_run_id": "strojvedouci",
    "drills.runs.show:drill_run_id": "dispecer",
    "exam_run_id": "strojvedouci",
}


def samples(world):
    db, key = world.db, "prvni-krizovani"
    driver, dispatcher = world.person("strojvedouci").id, world.person("dispecer").id
    failed = db.execute(own_runs(driver)).all()[-1].id
    return {
        "scenario_key": key,
        "drill_run_id": failed,
        "drills.runs.show:drill_run_id": db.execute(own_runs(dispatcher)).first().id,
        "watched_run_id": failed,
        "exam_run_id": start_exam_run(db, driver, key, None, 1, START),
        "own_scenario_id": keep_scenario(
            db, world.actor("zkousejici"), shipped_catalogue()["vyluka"], START
        ).id,
    }
