from d3learn.demo.exams import pass_exam


def test_a_signed_pass_names_its_person_and_line_and_another_examiner(site):
    with site.world() as world:
        people = [world.person(name) for name in ("dispecer", "zavorar", "dopravce", "zkousejici")]
        line = world.line("lipnov")
        results = pass_exam(world, people, line, site.now)
        ids = [person.id for person in people]
        assert [result.person_id for result in results] == ids
        assert {(result.passed, result.line_id) for result in results} == {(True, line.id)}
        assert all(result.examiner_id != result.person_id for result in results)
