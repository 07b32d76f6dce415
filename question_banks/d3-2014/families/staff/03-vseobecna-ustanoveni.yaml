# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v51-co-d3-pripousti
  seats: [operator]
  options:
    a: D3 to zakazuje.
    b: D3 to připouští, jen stanoví-li to PND3.
    c: D3 to připouští i bez ustanovení v PND3.
  cases:
  - text: >-
      Jako operátor přebíráte pro dirigujícího dispečera požadavek dopravce na zítřek. Dopravce chce, aby na
      trati D3 byl k pravidelnému nákladnímu vlaku zaveden násled, který pojede až po uvolnění oddílu. Co o tom
      platí?
    key: a
    fact: Jde o násled vlaku.
    articles: [51]
    because: >-
      Čl. 51: následy se na tratích D3 nezavádějí vůbec.
  - text: >-
      Jako operátor přebíráte pro dirigujícího dispečera požadavek dopravce na zítřek. Dopravce chce, aby na
      trati D3 jel vlak kus cesty s přípřeží a část dopravních povinností měl strojvedoucí druhé lokomotivy. Co
      o tom platí?
    key: b
    fact: Povinnosti má převzít strojvedoucí jiného než vedoucího vozidla.
    articles: [211]
    because: >-
      Čl. 211: přenést některé povinnosti na strojvedoucího dalšího činného vozidla může jen PND3,
      které je zároveň rozdělí.
  - text: >-
      Jako operátor přebíráte pro dirigujícího dispečera požadavek dopravce na zítřek. Dopravce chce, aby na
      trati D3 vlak zastavil na širé trati u nákladiště, obsloužil je a pokračoval do další dopravny. Co o tom
      platí?
    key: c
    fact: Jde o obsluhu nákladiště vlakem.
    articles: [448]
    because: >-
      Čl. 448: obsluha vlakem, který pak jede dál, je jedním ze základních způsobů obsluhy nákladiště.
- id: v60-kam-zapsat-svoleni
  seats: [maintainer, ozov]
  options:
    a: Do své služební (pracovní) knížky.
    b: Do Telefonního zápisníku D3 v dopravně.
    c: Nezapisuji nic, jen podepíšu dispečerův zápis.
  cases:
  - text: >-
      Máte soupravu hlavních klíčů a práci v dopravně D3, kde Telefonní zápisník D3 podle PND3 uložen
      není. Přijeli jste vozidlem, které má vlastní zápisník; neřídíte je. Dispečer vám nahrávaným
      hovorem dovolí klíče použít. Kam to zapíšete?
    key: a
    fact: V dopravně zápisník uložen není.
    articles: [60, 121]
    because: >-
      Čl. 60: kde zápisník podle PND3 není, píše každý kromě strojvedoucího do své služební knížky.
      Nahrávka zápis nenahrazuje.
  - text: >-
      Máte soupravu hlavních klíčů a práci v dopravně D3, kde Telefonní zápisník D3 je uložen. Přijeli
      jste vozidlem, které má vlastní zápisník; neřídíte je. Dispečer vám nahrávaným hovorem dovolí
      klíče použít. Kam to zapíšete?
    key: b
    fact: V dopravně zápisník je.
    articles: [121]
    because: >-
      Čl. 121: svolení zapisuje žadatel do Telefonního zápisníku D3, i když se hovor nahrává.
  - text: >-
      Máte soupravu hlavních klíčů a práci v dopravně D3, kde Telefonní zápisník D3 podle PND3 uložen
      není. Přijeli jste vozidlem, které má vlastní zápisník; neřídíte je. Dispečer vám ještě před
      odjezdem v Lipnově ústně nařídil, kde a kdy klíče odevzdáte. Kam to zapíšete?
    key: c
    fact: Příkaz byl dán osobně.
    articles: [120]
    because: >-
      Čl. 120: osobně daný příkaz zapíše dispečer a přejímající jej podepíše.
