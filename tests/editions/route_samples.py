def samples(world):
    return {"step_name": "1263"}
