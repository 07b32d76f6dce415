"""Name a login's device well enough for its owner to recognise it."""

# In this order, since each browser also claims to be the ones after it.
_BROWSERS = {
    "Edg": "Edge",
    "Firefox": "Firefox",
    "Chrome": "Chrome",
    "CriOS": "Chrome",
    "Safari": "Safari",
}
_SYSTEMS = ("Android", "iPhone", "iPad", "Windows", "Mac", "Linux")


def device_name(user_agent: str) -> str:
    browsers = [name for mark, name in _BROWSERS.items() if mark in user_agent]
    systems = [name for name in _SYSTEMS if name in user_agent]
    return ", ".join(browsers[:1] + systems[:1])
