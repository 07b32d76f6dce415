from flask import Blueprint, render_template

home = Blueprint("home", __name__)


@home.get("/")
def overview() -> str:
    return render_template("study/home.html")
