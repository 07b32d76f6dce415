from d3learn.demo.exams import pass_exam
from d3learn.exams.results import overturned, passes


def test_a_signed_pass_is_found_for_its_person_and_line_only(site):
    with site.world() as world:
        people = [world.person(name) for name in ("dispecer", "zavorar", "dopravce", "zkousejici")]
        line, other = world.line("lipnov"), world.line("brezova")
        results = pass_exam(world, people, line, site.now)
        ids = [person.id for person in people]
        assert [result.person_id for result in results] == ids
        assert {r.id for r in passes(world.db, ids, line.id)} == {r.id for r in results}
        assert all(result.examiner_id != result.person_id for result in results)
        assert passes(world.db, ids, other.id) == []
        assert overturned(world.db, [result.id for result in results]) == set()
