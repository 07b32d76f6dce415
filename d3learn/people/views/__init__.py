from d3learn.people.views.login import login

blueprints = [login]
