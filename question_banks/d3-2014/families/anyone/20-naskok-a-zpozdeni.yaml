# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v498-ktere-zpozdeni
  seats: [staff]
  options:
    a: Jen u vlaku 17501.
    b: Jen u vlaku 17504.
    c: U obou vlaků.
  cases:
  - text: >-
      Po trati D3 jedou dva vlaky. Vlak 17501 měl naposledy ohlášeno zpoždění 12 minut a teď má 7.
      Vlak 17504 měl ohlášeno 25 minut a teď má 29. U kterého z nich D3 ukládá podat teď dirigujícímu
      dispečerovi hlášení o zpoždění?
    key: a
    fact: Jedno zpoždění kleslo o pět minut, druhé vzrostlo o čtyři.
    articles: [498]
    because: >-
      Čl. 498: hlásí se změna o pět minut a více, i směrem dolů. Růst o čtyři minuty se nehlásí.
  - text: >-
      Po trati D3 jedou dva vlaky. Vlak 17501 měl naposledy ohlášeno zpoždění 6 minut a teď má 10.
      Vlak 17504 jede zatím včas, ale strojvedoucí čeká, že nabere 5 minut. U kterého z nich D3 ukládá
      podat teď dirigujícímu dispečerovi hlášení o zpoždění?
    key: b
    fact: Jedno zpoždění vzrostlo o čtyři minuty, druhé se předpokládá pětiminutové.
    articles: [498]
    because: >-
      Čl. 498: hlásí se i předpokládané zpoždění od pěti minut. Už ohlášené zpoždění se změnilo jen
      o čtyři.
  - text: >-
      Po trati D3 jedou dva vlaky. Vlak 17501 měl naposledy ohlášeno zpoždění 14 minut a teď má 8.
      Vlak 17504 neměl ohlášeno nic a teď má přesně 5 minut. U kterého z nich D3 ukládá podat teď
      dirigujícímu dispečerovi hlášení o zpoždění?
    key: c
    fact: Jedno zpoždění kleslo o šest minut, druhé dosáhlo pěti.
    articles: [498]
    because: >-
      Čl. 498: hlásí se dosažení pěti minut i pokles ohlášeného zpoždění o pět a více.
