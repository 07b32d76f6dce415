from d3learn.study.views.home import home
from d3learn.study.views.lessons import study

blueprints = [home, study]
