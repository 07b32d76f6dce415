# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s563-ktere-klice
  seats: [driver]
  tags: [practice_only]
  options:
    a: Náhradním klíčem dopravny.
    b: Klíčem typu, který se na trati nepoužívá.
    c: Hlavním klíčem ze soupravy.
  cases:
  - text: >-
      Ve Vraněticích začíná výluka 1. koleje. Vlaky budou vjíždět přímo na 2. kolej a vyloučená kolej se nebude
      krýt, protože na ni výhybky vjezd znemožní. Váš pracovní vlak má soupravu hlavních klíčů. Kterým klíčem se
      podle D3 odemkne krajní výhybka, aby ji bylo možno přestavit z 1. koleje na 2. kolej?
    key: a
    fact: Výhybka se má teprve přestavit do odvratné polohy.
    articles: [563]
    because: >-
      Čl. 563: k přestavení výhybek do odvratné polohy se používají náhradní klíče.
  - text: >-
      Ve Vraněticích začíná výluka 1. koleje. Vlaky budou vjíždět přímo na 2. kolej a vyloučená kolej se nebude
      krýt, protože na ni výhybky vjezd znemožní. Váš pracovní vlak má soupravu hlavních klíčů. Kterým klíčem se
      podle D3 zamkne krajní výhybka, jakmile bude přestavena z 1. koleje na 2. kolej?
    key: b
    fact: Výhybka se zamyká v odvratné poloze.
    articles: [563]
    because: >-
      Čl. 563: v odvratné poloze se výhybky zamykají zámky s takovým typem klíče, jaký se na trati D3 nepoužívá.
  - text: >-
      Ve Vraněticích začíná výluka 1. koleje. Vlaky budou vjíždět přímo na 2. kolej a vyloučená kolej se nebude
      krýt, protože na ni výhybky vjezd znemožní. Váš pracovní vlak má soupravu hlavních klíčů. Kterým klíčem se
      podle D3 odemkne výhybka z 2. koleje na 3. dopravní kolej, kam za výluky posunujete a o které výlukový rozkaz
      nic neříká?
    key: c
    fact: Výhybka neslouží k zajištění vyloučené koleje.
    articles: [563, 109]
    because: >-
      Čl. 563: zvláštní postup platí jen pro výhybky, které brání vjezdu na vyloučenou kolej. Ostatní se dál
      obsluhují hlavními klíči.
- id: s569-kdo-dostane-rozkaz
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen mne.
    b: Jen kolegu.
    c: Nás oba.
  cases:
  - text: >-
      Výluka koleje Olšinky–Vranětice právě skončila, bez jakéhokoli omezení jízdy. Úsekem pojedete vy a kolega s
      jiným vlakem. Vy pojedete až za hodinu a ráno jste o výluce dostali rozkaz. Kolega pojede po opravené koleji
      jako první a o výluce ví z vývěsky. Koho musí dispečer zpravit o ukončení výluky písemným rozkazem?
    key: a
    fact: Rozkazem jste o výluce byli zpraveni jen vy.
    articles: [569, 565]
    because: >-
      Čl. 569: o ukončení se zpravují ti, kdo byli zpraveni o konání výluky. Kdo pojede první, nerozhoduje.
  - text: >-
      Výluka koleje Olšinky–Vranětice právě skončila, bez jakéhokoli omezení jízdy. Úsekem pojedete vy a kolega s
      jiným vlakem. Vy pojedete po opravené koleji jako první a o výluce víte z vývěsky. Kolega pojede až za hodinu
      a ráno o výluce dostal rozkaz. Koho musí dispečer zpravit o ukončení výluky písemným rozkazem?
    key: b
    fact: Rozkazem byl o výluce zpraven jen kolega.
    articles: [569, 565]
    because: >-
      Čl. 569: rozkaz o ukončení dostane ten, koho dispečer zpravil o výluce. První vlak po výluce jej jen proto
      nedostává.
  - text: >-
      Výluka koleje Olšinky–Vranětice právě skončila, bez jakéhokoli omezení jízdy. Úsekem pojedete vy a kolega s
      jiným vlakem. Vy pojedete po opravené koleji jako první a ráno jste o výluce dostali rozkaz. Kolega pojede až
      za hodinu, dlouho po plánovaném konci výluky, a rozkaz o ní dostal také. Koho musí dispečer zpravit o ukončení
      výluky písemným rozkazem?
    key: c
    fact: O výluce jste byli rozkazem zpraveni oba.
    articles: [569, 565]
    because: >-
      Čl. 569: o ukončení výluky se rozkazem zpraví každý, kdo byl zpraven o jejím konání.
