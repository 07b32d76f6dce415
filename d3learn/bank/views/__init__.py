from flask import Blueprint

from d3learn.bank.views.approval import approval
from d3learn.bank.views.browsing import browsing
from d3learn.bank.views.display import display
from d3learn.bank.views.editor import editor
from d3learn.bank.views.family_editor import family_editor
from d3learn.bank.views.files import files
from d3learn.bank.views.question import question

bank = Blueprint("bank", __name__)
for _part in (browsing, approval, question, editor, family_editor, files):
    bank.register_blueprint(_part)

blueprints = [display, bank]
