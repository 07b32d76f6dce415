from d3learn.api.views.operations import api
from d3learn.api.views.tokens import api_tokens

blueprints = [api, api_tokens]
