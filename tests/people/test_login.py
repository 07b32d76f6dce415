from d3learn.people.logins import TRIES_FROM_ONE_ADDRESS


def logged_in(client):
    return "Odhlásit se" in client.get("/prihlaseni", follow_redirects=True).text


def test_a_wrong_password_keeps_the_name_and_does_not_say_which_was_wrong(site):
    known = site.client().log_in("strojvedouci", "spatne-heslo").text
    unknown = site.client().log_in("nikdo", "spatne-heslo").text
    assert 'value="strojvedouci"' in known
    assert "jméno nebo heslo nesouhlasí" in known
    assert "jméno nebo heslo nesouhlasí" in unknown


def test_guessing_is_stopped_for_a_quarter_of_an_hour_and_for_that_account_only(site):
    client = site.client()
    for _ in range(TRIES_FROM_ONE_ADDRESS):
        client.log_in("strojvedouci", "spatne-heslo")
    assert "Příliš mnoho" in client.log_in("strojvedouci").text
    assert logged_in(site.client("dispecer"))
    site.wait(minutes=15)
    assert logged_in(site.client("strojvedouci"))


def test_a_copied_cookie_is_worthless_after_logging_out(site):
    client, thief = site.client("strojvedouci"), site.client()
    thief.set_cookie("d3learn", client.get_cookie("d3learn").value)
    assert logged_in(thief)
    client.post("/odhlaseni")
    assert not logged_in(thief)


def test_staff_log_in_again_after_twelve_hours(site):
    officer, driver = site.client("referent"), site.client("strojvedouci")
    site.wait(hours=12)
    assert not logged_in(officer)
    assert logged_in(driver)
