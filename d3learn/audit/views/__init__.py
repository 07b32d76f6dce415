from d3learn.audit.views.log import audit

blueprints = [audit]
