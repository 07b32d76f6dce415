from d3learn.api.tokens import tokens_of


def samples(world):
    return {"token_id": tokens_of(world.db, world.osrp.id)[0][0].id}
