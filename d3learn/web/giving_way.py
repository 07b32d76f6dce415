"""A request that would keep an exam's answers waiting is refused before it reaches its view."""

from flask import request

from d3learn.exams.running import check_no_answer_would_wait
from d3learn.pages.context import actor, db, now
from d3learn.people.uploads import waiting_upload


def give_way_to_exams() -> None:
    confirms_import = request.endpoint == "people.importing.confirm"
    if confirms_import and (upload := waiting_upload(db(), actor(), now())):
        check_no_answer_would_wait(db(), len(upload.rows), now())
