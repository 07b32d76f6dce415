from d3learn.bank.views.display import display

blueprints = [display]
