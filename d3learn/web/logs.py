"""Logs as one JSON object a line, on standard error."""

import json
import logging
import traceback
from datetime import UTC, datetime
from typing import Any


class JsonLines(logging.Formatter):
    """An exception is logged by type and place. Its message may quote an answer or a password,
    and Flask's own line about it quotes the address."""

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
        }
        if not (record.exc_info and (error := record.exc_info[1])):
            return json.dumps(line | {"event": record.getMessage()} | getattr(record, "facts", {}))
        cause = getattr(error, "orig", None)
        frames = traceback.extract_tb(error.__traceback__)
        failure = {
            "event": "exception",
            "type": type(error).__name__,
            "code": getattr(cause, "sqlstate", None) or getattr(cause, "sqlite_errorname", None),
            "stack": [f"{frame.filename}:{frame.lineno} {frame.name}" for frame in frames],
        }
        return json.dumps(line | failure)


def logging_settings(quiet: bool) -> dict[str, Any]:
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": JsonLines}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
        "root": {"level": "WARNING", "handlers": ["stderr"]},
        "loggers": {"d3learn": {"level": "WARNING" if quiet else "INFO"}},
    }
