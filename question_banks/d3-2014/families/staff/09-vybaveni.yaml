# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v196-vybaveni-dopravny
  seats: [maintainer, ozov]
  options:
    a: Chybí přenosný výměnový zámek.
    b: Chybí přenosné návěstidlo s návěstí Stůj.
    c: Nechybí nic.
  cases:
  - text: >-
      Před prací procházíte vybavení nákladiště s jedinou výhybkou. PND3 tu žádnou úlevu ani další
      povinnost nestanoví. Najdete dvě přenosná návěstidla s návěstí Stůj a dvě uzamykatelné podložky,
      jinak nic. Co z výbavy předepsané D3 chybí?
    key: a
    fact: Není tu žádný přenosný výměnový zámek.
    articles: [196]
    because: >-
      Čl. 196: alespoň jeden přenosný uzamykatelný výměnový zámek musí být i v místě s kolejovým rozvětvením.
  - text: >-
      Před prací procházíte vybavení nákladiště s jedinou výhybkou. PND3 tu žádnou úlevu ani další
      povinnost nestanoví. Najdete jedno přenosné návěstidlo s návěstí Stůj a jeden přenosný uzamykatelný
      výměnový zámek. Co z výbavy předepsané D3 chybí?
    key: b
    fact: Návěstidlo s návěstí Stůj je jen jedno.
    articles: [196]
    because: >-
      Čl. 196: přenosná návěstidla s návěstí Stůj mají být dvě, i v místě s kolejovým rozvětvením.
  - text: >-
      Před prací procházíte vybavení dopravny D3 se šesti výhybkami. PND3 tu žádnou úlevu ani další
      povinnost nestanoví. Najdete dvě přenosná návěstidla s návěstí Stůj a jeden přenosný uzamykatelný
      výměnový zámek. Co z výbavy předepsané D3 chybí?
    key: c
    fact: Je tu jeden zámek a dvě návěstidla.
    articles: [196]
    because: >-
      Čl. 196: jeden zámek a dvě návěstidla stačí bez ohledu na počet výhybek.
