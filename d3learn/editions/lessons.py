"""The new edition's lessons. Chapters stay, and an article goes where its text was taught."""

from d3learn.editions.draft import Fate
from d3learn.editions.moves import Move
from d3learn.rulebook.lessons import Chapter, load_course
from d3learn.writing.yaml_file import write_yaml

_UNWRITTEN = "Zatím bez výkladu", "K tomuto článku zatím výklad není. Řiďte se úředním textem."


def kept_lesson(move: Move, new: int) -> tuple[str, str]:
    """The title and text of the old articles' lessons as one, in the new numbers."""
    known = load_course(move.base).sections
    sections = [known[str(old)] for old in move.sources(new) if str(old) in known]
    if not sections:
        return "", ""
    first, *others = sections
    text = "\n\n".join([first.markdown, *(f"### {s.title}\n\n{s.markdown}" for s in others)])
    return move.renumbering.text(first.title), move.renumbering.text(text)


def lesson_texts(move: Move) -> dict[str, str]:
    """By path within the edition's folder."""
    course, recited = load_course(move.base), move.renumbering.text
    homes, texts = _chapters(move), {}
    for chapter in course.chapters:
        lessons = {new: _lesson(move, new) for new, slug in homes.items() if slug == chapter.slug}
        parts = [f"## čl. {new}: {title}\n\n{text}" for new, (title, text) in lessons.items()]
        parts += [
            f"## příloha {annex.topic[1:]}: {annex.title}\n\n{recited(annex.markdown)}"
            for annex in chapter.sections
            if not annex.topic.isdigit()
        ]
        body = "\n\n".join([recited(chapter.introduction), *parts])
        texts[f"lessons/{chapter.slug}.md"] = f"{_front_matter(move, chapter)}{body}\n"
    for chapter in course.supplements:
        body = recited(chapter.sections[0].markdown)
        texts[f"supplements/{chapter.slug}.md"] = f"{_front_matter(move, chapter)}{body}\n"
    return texts


def _lesson(move: Move, new: int) -> tuple[str, str]:
    decision, kept = move.draft.decisions.get(str(new)), kept_lesson(move, new)
    if decision is None or not decision.done or decision.lesson is Fate.KEEP:
        return kept if kept[0] else _UNWRITTEN
    return (decision.title, decision.markdown) if decision.lesson is Fate.REWRITE else _UNWRITTEN


def _chapters(move: Move) -> dict[int, str]:
    """A new article joins the chapter of the one before it."""
    course, homes = load_course(move.base), {}
    slug = course.chapters[0].slug
    for new in sorted(move.new):
        taught = [course.sections.get(str(old)) for old in move.sources(new)]
        homes[new] = slug = next((section.chapter for section in taught if section), slug)
    return homes


def _front_matter(move: Move, chapter: Chapter) -> str:
    front = {"title": chapter.title, "summary": move.renumbering.text(chapter.summary)}
    return f"---\n{write_yaml(front | ({'history': True} if chapter.history else {}))}---\n"
