# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v418-klice-u-sebe
  seats: [shunter]
  options:
    a: Jen od výhybky č. 3.
    b: Jen od výhybky č. 1.
    c: Od obou výhybek.
  cases:
  - text: >-
      Na příkaz strojvedoucího jste v dopravně D3 přestavili a zajistili výhybky pro odjezd vlaku. Výhybka č. 3
      je odvratná, musí být uzamčena a vlak přes ni nepojede, výhybka č. 1 je krajní a vlak přes ni pojede po
      hrotu. Obě mají zámek. Od kterých vám D3 ukládá mít klíče u sebe, než dáte pokyn k jízdě?
    key: a
    fact: Jedna výhybka je odvratná, druhá pojížděná po hrotu.
    articles: [418]
    because: >-
      Čl. 418: u sebe musíte mít klíče od odvratných výhybek a od těch, které se pojíždějí proti hrotu.
  - text: >-
      Na příkaz strojvedoucího jste v dopravně D3 přestavili a zajistili výhybky pro odjezd vlaku. Výhybka č. 3
      je nejblíže a vlak přes ni pojede po hrotu, výhybka č. 1 musí být uzamčena a vlak přes ni pojede proti
      hrotu. Obě mají zámek. Od kterých vám D3 ukládá mít klíče u sebe, než dáte pokyn k jízdě?
    key: b
    fact: Jedna výhybka se pojíždí po hrotu, druhá proti hrotu.
    articles: [418]
    because: >-
      Čl. 418: povinnost se týká výhybky pojížděné proti hrotu, ne po hrotu.
  - text: >-
      Na příkaz strojvedoucího jste v dopravně D3 přestavili a zajistili výhybky pro odjezd vlaku. Výhybka č. 3
      je odvratná, musí být uzamčena a vlak přes ni nepojede, výhybka č. 1 musí být uzamčena a vlak přes ni
      pojede proti hrotu. Obě mají zámek. Od kterých vám D3 ukládá mít klíče u sebe, než dáte pokyn k jízdě?
    key: c
    fact: Jedna výhybka je odvratná, druhá pojížděná proti hrotu.
    articles: [418]
    because: >-
      Čl. 418: před pokynem k jízdě musíte mít klíč od výhybky pojížděné proti hrotu i od odvratné.
