from d3learn.lines.pnd3 import versions_of


def samples(world):
    line = world.line("brezova")
    return {"line_id": line.id, "pnd3_id": versions_of(world.db, line.id)[0].id}
