import re
from collections import Counter
from html import unescape

from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.glossary import Glossary, Term, link_terms, load_glossary
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.markup import render_markdown

GLOSSARY = load_glossary(current_edition())


def linked(markdown):
    html = link_terms(render_markdown(markdown), lambda term: f"#{term.slug}")
    return re.findall(r'<a class="term" href="#([^"]+)"[^>]*>(.*?)</a>', html)


def test_the_glossary_has_the_terms_of_the_basic_chapter_and_the_abbreviations():
    words = [term for term in GLOSSARY.terms if not term.abbreviation]
    assert len(words) >= 70
    assert {term.article for term in words} >= set(range(12, 26))
    assert None not in {term.article for term in words}
    assert {"PMD", "PZS", "TJŘ", "OSŘP", "ŽST"} <= {term.term for term in GLOSSARY.terms}


def test_no_spelling_belongs_to_two_terms():
    counts = Counter(form for term in GLOSSARY.terms for form in term.spellings)
    assert max(counts.values()) == 1


def test_only_the_first_use_is_linked_in_whatever_case_form():
    assert linked("Dirigujícímu dispečerovi hlásíte.\n\nDirigující dispečer potvrdí.") == [
        ("dirigujici-dispecer", "Dirigujícímu dispečerovi")
    ]


def test_the_longest_term_wins_and_a_no_break_space_does_not_hide_it():
    text = "Soupravu hlavních klíčů, soupravu hlavních klíčů a svolení k odjezdu."
    assert [slug for slug, _ in linked(text)] == ["souprava-hlavnich-klicu", "svoleni-k-odjezdu"]


def test_an_abbreviation_is_a_whole_word_in_its_own_case():
    assert linked("Po příjezdu POZOR na OSPD.") == [("ospd", "OSPD")]


def test_headings_links_and_wordings_stay_as_they_are():
    text = "### PMD\n\n[PMD](https://example.org)\n\n::: wording\nJízda **PMD**\n:::\n\n"
    assert linked(text) == []
    assert linked(text + "Až tady PMD.") == [("pmd", "PMD")]


def test_a_definition_and_an_address_stay_text():
    glossary = Glossary((Term(term="vlak", definition='"><b>'),))
    html = link_terms("<p>&lt;i&gt; vlak</p>", lambda _: '"><b>', glossary)
    assert re.findall(r"<(\w+)", html) == ["p", "a"]


def test_linking_changes_nothing_else_in_a_lesson():
    for section in list(load_course(current_edition()).sections.values())[::5]:
        html = render_markdown(section.markdown)
        with_links = link_terms(html, lambda term: "#")
        assert unescape(
            re.sub(r'(?s)<a class="term"[^>]*>(.*?)</a>', r"\1", with_links)
        ) == unescape(html)
