def samples(world):
    return {"chapter_slug": "12-ohlasovaci-povinnost"}
