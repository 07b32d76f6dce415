"""Exam questions that the engine stages on any line, as families of three twin cases."""

from d3learn.questions.generators import requests
from d3learn.questions.generators.generator import Generator
from d3learn.questions.generators.judging import suits, twins

GENERATORS: dict[str, Generator] = {
    generator.id: generator for subject in (requests,) for generator in subject.GENERATORS
}

__all__ = ["GENERATORS", "Generator", "suits", "twins"]
