# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d562-co-se-kryje
  seats: [dispatcher]
  options:
    a: Dopravní i traťová kolej.
    b: Jen dopravní kolej.
    c: Ani jedna z nich.
  cases:
  - text: >-
      Ve Vraněticích (km 11,8) je vyloučena 2. dopravní kolej; na 1. kolej se vjíždí přímo. Výhybky jsou
      uzamčeny v poloze na 1. kolej obvyklými zámky na hlavní klíče. Zároveň je vyloučena traťová kolej od km
      14,0 do Studené Lhotky (km 16,4). Které z vyloučených kolejí se musí krýt?
    key: a
    fact: Zámky jsou obvyklé a traťová kolej je vyloučena jen zčásti.
    articles: [562, 563]
    because: >-
      Čl. 562: kolej v dopravně se kryje jako ve stanici a začátek částečné výluky se kryje na širé trati.
      Obvyklé zámky krytí nenahradí (čl. 563).
  - text: >-
      Ve Vraněticích (km 11,8) je vyloučena 2. dopravní kolej; na 1. kolej se vjíždí přímo. Výhybky jsou
      uzamčeny v poloze na 1. kolej obvyklými zámky na hlavní klíče. Zároveň je vyloučena traťová kolej z
      Vranětic do Studené Lhotky (km 16,4). Které z vyloučených kolejí se musí krýt?
    key: b
    fact: Zámky jsou obvyklé a traťová kolej je vyloučena celá.
    articles: [562, 563]
    because: >-
      Čl. 562: celá vyloučená traťová kolej se v dopravnách D3 nekryje. Dopravní kolej ano, není-li zajištěna
      podle čl. 563.
  - text: >-
      Ve Vraněticích (km 11,8) je vyloučena 2. dopravní kolej; na 1. kolej se vjíždí přímo. Výhybky jsou
      uzamčeny v poloze na 1. kolej zámky s typem klíče, který se na trati nepoužívá. Zároveň je vyloučena
      traťová kolej z Vranětic do Studené Lhotky (km 16,4). Které z vyloučených kolejí se musí krýt?
    key: c
    fact: Zámky mají cizí typ klíče a traťová kolej je vyloučena celá.
    articles: [563, 562]
    because: >-
      Čl. 563: kolej zajištěnou zámky s klíči na trati nepoužívanými není třeba krýt. Celá traťová kolej se v
      dopravnách D3 nekryje (čl. 562).
- id: d565-koho-potrebujete
  seats: [dispatcher]
  options:
    a: Od provozního dispečera.
    b: Od odpovědného zástupce objednavatele výluky (OZOV).
    c: Od nikoho, rozhodnu sám.
  cases:
  - text: >-
      Výluka koleje Olšinky–Vranětice je plánována od 8.00 do 12.00. Je 7.58, četa je připravena a výluku jste
      dosud nezahájili; začala by o deset minut později. V Olšinkách čeká zpožděný osobní vlak 17503 a vy ho
      chcete do tohoto úseku pustit. Od koho k tomu podle D3 ještě potřebujete souhlas nebo oznámení?
    key: a
    fact: Zpožděný vlak má jet ještě před zahájením výluky.
    articles: [565]
    because: >-
      Čl. 565: o tom, které zpožděné vlaky pojedou před výlukou, rozhoduje dirigující dispečer se souhlasem
      provozního dispečera.
  - text: >-
      Výluka koleje Olšinky–Vranětice je plánována od 8.00 do 12.00. Je 12.05 a zaměstnanec pro řízení sledu vám
      nahrávaným hovorem oznámil, že kolej je volná a sjízdná. V Olšinkách čeká zpožděný osobní vlak 17503 a vy
      ho chcete do tohoto úseku pustit. Od koho k tomu podle D3 ještě potřebujete souhlas nebo oznámení?
    key: b
    fact: Volnost koleje neoznámil OZOV.
    articles: [568]
    because: >-
      Čl. 568: výluku lze ukončit až po oznámení OZOV o volnosti a provozuschopnosti.
  - text: >-
      Výluka koleje Olšinky–Vranětice je plánována od 8.00 do 12.00. Je teprve 11.20 a OZOV vám nahrávaným
      hovorem oznámil konec prací, volnost a provozuschopnost koleje. V Olšinkách čeká zpožděný osobní vlak
      17503 a vy ho chcete do tohoto úseku pustit. Od koho k tomu podle D3 ještě potřebujete souhlas nebo
      oznámení?
    key: c
    fact: OZOV už oznámil volnost a provozuschopnost.
    articles: [568]
    because: >-
      Čl. 568: po oznámení OZOV výluku ukončí dirigující dispečer. Další souhlas D3 nežádá.
- id: d566-cim-dovolit-vyjezd
  seats: [dispatcher]
  options:
    a: Svolením k posunu v dopravně.
    b: Svolením k odjezdu.
    c: Sepsáním písemného rozkazu.
  cases:
  - text: >-
      Z Olšinek má vyjet MUV s pražci do km 7,0 směrem k Vraněticím a vrátit se. Pojede jako PMD a s nikým se
      nesetká. Právě je vyloučena kolej Olšinky–Vranětice. Strojvedoucí se rádiem ptá, zda může odjet; hovory se
      nahrávají. Čím MUV výjezd z dopravny dovolíte?
    key: a
    fact: PMD jede na vyloučenou kolej.
    articles: [566]
    because: >-
      Čl. 566: pro odjezd PMD na vyloučenou kolej i pro návrat se žádá svolení k posunu v dopravně D3.
  - text: >-
      Z Olšinek má vyjet MUV s pražci do km 7,0 směrem k Vraněticím a vrátit se. Pojede pod číslem 87197 podle
      svého TJŘ a s nikým se nesetká. Právě je vyloučena kolej Javorec–Kamenný Brod. Strojvedoucí se rádiem ptá,
      zda může odjet; hovory se nahrávají. Čím MUV výjezd z dopravny dovolíte?
    key: b
    fact: MUV jede jako vlak po nevyloučené koleji.
    articles: [265, 566]
    because: >-
      Čl. 265: vlak do kilometru a zpět dostává obvyklé svolení k odjezdu. Čl. 566 se týká jen PMD na
      vyloučenou kolej.
  - text: >-
      Z Olšinek má vyjet MUV s pražci do km 7,0 směrem k Vraněticím a vrátit se. Pojede jako PMD a s nikým se
      nesetká. Právě je vyloučena kolej Lipnov–Olšinky. Strojvedoucí se rádiem ptá, zda může odjet; hovory se
      nahrávají. Čím MUV výjezd z dopravny dovolíte?
    key: c
    fact: PMD jede na nevyloučenou kolej.
    articles: [535]
    because: >-
      Čl. 535: svolením k odjezdu PMD z dopravny D3 je sepsání rozkazu.
- id: d568-oznameni-o-konci-praci
  seats: [dispatcher]
  options:
    a: Stačí; výluku smím ukončit.
    b: Nestačí; musí přijít jiným způsobem.
    c: Nestačí; musí přijít od někoho jiného.
  cases:
  - text: >-
      Výlukové práce mezi Olšinkami a Vraněticemi skončily. Oznámení o volnosti a provozuschopnosti koleje vám
      přinesl traťový dělník na lístku, který napsal a podepsal OZOV; sám OZOV se neozval. Zapsali jste je do
      telefonního zápisníku; nikde jinde se nezapisovalo. Žádný odchylný postup povolen není. Stačí takové
      oznámení?
    key: a
    fact: OZOV poslal oznámení písemně poslem.
    articles: [568]
    because: >-
      Čl. 568: oznámení písemně poslem je jedním ze základních způsobů.
  - text: >-
      Výlukové práce mezi Olšinkami a Vraněticemi skončily. Oznámení o volnosti a provozuschopnosti koleje vám
      podal osobně OZOV mobilním telefonem bez záznamu; zopakovali jste mu je a on je potvrdil. Zapsali jste
      je do telefonního zápisníku; nikde jinde se nezapisovalo. Žádný odchylný postup povolen není. Stačí
      takové oznámení?
    key: b
    fact: Hovor se nenahrával a OZOV nic nezapsal u výpravčího.
    articles: [568]
    because: >-
      Čl. 568: telefonem to jde jen se záznamem hovoru nebo se zápisem u výpravčího přilehlé stanice. Zápis
      dispečera nestačí.
  - text: >-
      Výlukové práce mezi Olšinkami a Vraněticemi skončily. Oznámení o volnosti a provozuschopnosti koleje vám
      podal nahrávaným hovorem zaměstnanec pro řízení sledu, který celý úsek projel; sám OZOV se neozval.
      Zapsali jste je do telefonního zápisníku; nikde jinde se nezapisovalo. Žádný odchylný postup povolen
      není. Stačí takové oznámení?
    key: c
    fact: Oznámení nepodal OZOV.
    articles: [568]
    because: >-
      Čl. 568: volnost a provozuschopnost oznamuje OZOV.
- id: d569-koho-o-ukonceni
  seats: [dispatcher]
  options:
    a: Strojvedoucí obou vlaků.
    b: Jen strojvedoucího vlaku 17503.
    c: Ani jednoho z nich.
  cases:
  - text: >-
      Ukončili jste výluku koleje Olšinky–Vranětice přesně v plánovaném čase; žádné omezení nezůstalo. Jako
      první po ní pojede vlak 17504, hodinu po něm 17503. Oba strojvedoucí znají plánovaný konec výluky z
      ranního rozkazu. Koho musíte rozkazem zpravit o ukončení výluky?
    key: a
    fact: O výluce byli zpraveni oba strojvedoucí.
    articles: [569]
    because: >-
      Čl. 569: o ukončení se rozkazem zpravuje každý, kdo byl zpraven o výluce, i když skončila podle plánu.
  - text: >-
      Ukončili jste výluku koleje Olšinky–Vranětice o půl hodiny dříve, než bylo plánováno; žádné omezení
      nezůstalo. Jako první po ní pojede vlak 17504, hodinu po něm 17503. Strojvedoucí 17503 o výluce ví z
      ranního rozkazu, strojvedoucí 17504 jen od kolegů. Koho musíte rozkazem zpravit o ukončení výluky?
    key: b
    fact: O výluce byl zpraven jen strojvedoucí 17503.
    articles: [569]
    because: >-
      Čl. 569: rozhoduje dřívější zpravení o výluce, ne to, kdo pojede první.
  - text: >-
      Ukončili jste výluku koleje Olšinky–Vranětice o půl hodiny později, než bylo plánováno; žádné omezení
      nezůstalo. Jako první po ní pojede vlak 17504, hodinu po něm 17503. Oba strojvedoucí teprve nastoupili a o
      výluce vědí jen od kolegů. Koho musíte rozkazem zpravit o ukončení výluky?
    key: c
    fact: O výluce nebyl zpraven nikdo z nich.
    articles: [569]
    because: >-
      Čl. 569: o ukončení se zpravují jen strojvedoucí, kteří byli zpraveni o konání výluky.
- id: d570-koho-zpravit
  seats: [dispatcher]
  options:
    a: Provozního dispečera.
    b: Výpravčího přilehlé stanice.
    c: Zaměstnance dopravce v sousedních dopravnách.
  cases:
  - text: >-
      Mezi Vraněticemi a Studenou Lhotkou je podemletá kolej, kterou našel pochůzkář. Žádný vlak v oddílu
      není. Pochůzkář místo kryl a právě vám ohlásil jeho polohu. Koho z uvedených má podle D3 dirigující
      dispečer nyní zpravit?
    key: a
    fact: Nesjízdnost oznamuje dál dirigující dispečer.
    articles: [570]
    because: >-
      Čl. 570: dispečer zpravuje přednostu dirigující stanice, provozního dispečera a OSPD. Výpravčímu
      nesjízdnost hlásí ten, kdo ji zjistil.
  - text: >-
      Mezi Vraněticemi a Studenou Lhotkou je podemletá kolej, kterou našel pochůzkář. Žádný vlak v oddílu
      není. Pochůzkář místo kryl, právě vám ohlásil jeho polohu a ptá se, zda má ještě někam volat. Koho z
      uvedených má podle D3 zpravit on sám?
    key: b
    fact: Nesjízdnost hlásí ten, kdo ji zjistil.
    articles: [570]
    because: >-
      Čl. 570: kdo nesjízdnost zjistil, hlásí ji dirigujícímu dispečerovi i výpravčímu přilehlé stanice.
  - text: >-
      Mezi Vraněticemi a Studenou Lhotkou začíná přesně podle plánu výluka koleje. Žádný vlak v oddílu není.
      Právě jste dali OZOV souhlas k zahájení prací. Koho z uvedených má podle D3 dirigující dispečer nyní
      zpravit, je-li to třeba?
    key: c
    fact: Zahajuje se plánovaná výluka.
    articles: [564]
    because: >-
      Čl. 564: při zahájení výluky dispečer podle potřeby zpraví zaměstnance dopravce v sousedních dopravnách.
