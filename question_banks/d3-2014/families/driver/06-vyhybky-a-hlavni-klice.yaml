# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s103-manipulacni-kolej
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Ano, vyhovuje.
    b: Ne, prostředek je přípustný, ale chybí závislost zámků.
    c: Ne, takový prostředek D3 k tomu vůbec neuznává.
  cases:
  - text: >-
      V Javorci procházíte kolem manipulační koleje s odstavenými vozy. Výhybka, kterou kolej ústí do dopravní
      koleje, je zamčena vlastním samostatným zámkem. Pohybu vozů k ní brání jen kovová podložka, zamčená jiným
      klíčem ze soupravy. Je kolej zabezpečena tak, jak žádá D3?
    key: a
    fact: Kolej kryje uzamykatelná kovová podložka.
    articles: [103]
    because: >-
      Čl. 103: uzamykatelná kovová podložka je jedním ze tří dovolených způsobů. Závislost kontrolním zámkem se žádá
      jen u odvratné výhybky a výkolejky.
  - text: >-
      V Javorci procházíte kolem manipulační koleje s odstavenými vozy. Výhybka, kterou kolej ústí do dopravní
      koleje, je zamčena vlastním samostatným zámkem. Pohybu vozů k ní brání jen výkolejka na kolejnici, zamčená
      jiným klíčem ze soupravy. Je kolej zabezpečena tak, jak žádá D3?
    key: b
    fact: Výkolejka a výhybka se zamykají každá zvlášť.
    articles: [103]
    because: >-
      Čl. 103: výkolejku musí s výhybkou v dopravní koleji vázat kontrolní zámek.
  - text: >-
      V Javorci procházíte kolem manipulační koleje s odstavenými vozy. Výhybka, kterou kolej ústí do dopravní
      koleje, je zamčena vlastním samostatným zámkem. Pohybu vozů k ní brání jen dvojice kovových zarážek a utažené
      ruční brzdy všech vozů. Je kolej zabezpečena tak, jak žádá D3?
    key: c
    fact: Kolej kryjí jen zarážky a brzdy vozů.
    articles: [103]
    because: >-
      Čl. 103: kolej se zabezpečuje zamčenou odvratnou výhybkou, výkolejkou nebo uzamykatelnou podložkou. Zarážky a
      brzdy mezi ně nepatří.
- id: s110-co-patri-do-soupravy
  seats: [driver]
  options:
    a: Oba.
    b: Jen jeden z nich.
    c: Ani jeden.
  cases:
  - text: >-
      V Lipnově pomáháte kolegovi zjistit, zda je souprava hlavních klíčů úplná. Ví, že dnes může potřebovat klíč od
      ovládací skříňky PZS a také klíč od zámku kovové podložky. Který z těchto klíčů musí podle D3 v soupravě být?
    key: a
    fact: Jde o klíče od skříňky PZS a od podložky.
    articles: [110]
    because: >-
      Čl. 110: do soupravy patří klíče od ovládacích skříněk PZS i klíč od zámků uzamykatelných podložek.
  - text: >-
      V Lipnově pomáháte kolegovi zjistit, zda je souprava hlavních klíčů úplná. Ví, že dnes může potřebovat klíč od
      místnosti s náhradními klíči v Javorci a také hlavní klíč od výhybky č. 3, jehož místo je v tamním ústředním
      zámku. Který z těchto klíčů musí podle D3 v soupravě být?
    key: b
    fact: Jde o klíč od místnosti a o klíč držený v ústředním zámku.
    articles: [110, 109]
    because: >-
      Čl. 110: klíč od místnosti s náhradními klíči v soupravě je. Klíč držený v ústředním zámku v ní podle čl. 109
      není.
  - text: >-
      V Lipnově pomáháte kolegovi zjistit, zda je souprava hlavních klíčů úplná. Ví, že dnes může potřebovat
      náhradní klíč od krajní výhybky v Javorci a také hlavní klíč od výhybky č. 3, jehož místo je v tamním
      ústředním zámku. Který z těchto klíčů musí podle D3 v soupravě být?
    key: c
    fact: Jde o náhradní klíč a o klíč držený v ústředním zámku.
    articles: [109, 157]
    because: >-
      Čl. 109: klíče držené v zámcích v soupravě nejsou. Náhradní klíče leží podle čl. 157 ve zvláštní skříňce.
- id: s110-kde-hledat-klic
  seats: [driver, maintainer, ozov]
  options:
    a: V soupravě hlavních klíčů.
    b: Pod pečetí na místě, které určuje PND3.
    c: V zámku jiného zařízení v kolejišti.
  cases:
  - text: >-
      Jste v Javorci a potřebná svolení dispečera máte. Výhybka č. 3 tu vede z dopravní koleje na manipulační,
      krytou výkolejkou; tu odemyká klíč II ze soupravy. Přenosné zámky a náhradní klíče jsou ve služební místnosti.
      Potřebujete klíč od přenosného výměnového zámku. Kde ho najdete?
    key: a
    fact: Hledáte klíč od přenosného výměnového zámku.
    articles: [110]
    because: >-
      Čl. 110: klíč od přenosných výměnových zámků je součástí každé soupravy hlavních klíčů.
  - text: >-
      Jste v Javorci a potřebná svolení dispečera máte. Výhybka č. 3 tu vede z dopravní koleje na manipulační,
      krytou výkolejkou; tu odemyká klíč II ze soupravy. Přenosné zámky a náhradní klíče jsou ve služební místnosti.
      Potřebujete klíček od skříňky s náhradními klíči. Kde ho najdete?
    key: b
    fact: Hledáte klíček od skříňky s náhradními klíči.
    articles: [158, 110]
    because: >-
      Čl. 158: klíček od této skříňky je zapečetěn a jeho úschovu určuje PND3. V soupravě je jen klíč od místnosti.
  - text: >-
      Jste v Javorci a potřebná svolení dispečera máte. Výhybka č. 3 tu vede z dopravní koleje na manipulační,
      krytou výkolejkou; tu odemyká klíč II ze soupravy. Přenosné zámky a náhradní klíče jsou ve služební místnosti.
      Potřebujete hlavní klíč od výhybky č. 3. Kde ho najdete?
    key: c
    fact: Hledáte klíč od výhybky závislé na výkolejce.
    articles: [103, 109]
    because: >-
      Čl. 103: výhybku váže s výkolejkou kontrolní zámek. Její klíč je držen v něm, a proto podle čl. 109 v soupravě
      není.
- id: s112-nalezeny-klic
  seats: [shunter, maintainer, ozov]
  options:
    a: Hlavní klíč ze soupravy.
    b: Náhradní klíč.
    c: Hlavní klíč, který má být držen v zámku.
  cases:
  - text: >-
      V kolejišti Olšinek jste našli klíč od výměnového zámku a chcete dispečerovi říci, o jaký klíč jde. Štítek je
      kruhový a nese číslo II. Na rubu je písmeno B a zkratka trati. Co jste našli?
    key: a
    fact: Štítek je kruhový, s římskou číslicí a písmenem.
    articles: [112]
    because: >-
      Čl. 112: kruhový štítek s římským číslem mají hlavní klíče ze souprav. Písmeno na rubu určuje soupravu.
  - text: >-
      V kolejišti Olšinek jste našli klíč od výměnového zámku a chcete dispečerovi říci, o jaký klíč jde. Štítek
      vypadá jako na tratích mimo D3 a nese číslo výhybky. Na rubu je zkratka Olšinek. Co jste našli?
    key: b
    fact: Na rubu běžného štítku je zkratka dopravny.
    articles: [157]
    because: >-
      Čl. 157: náhradní klíč má běžný štítek a na jeho rubu navíc zkratku dopravny.
  - text: >-
      V kolejišti Olšinek jste našli klíč od výměnového zámku a chcete dispečerovi říci, o jaký klíč jde. Štítek
      vypadá jako na tratích mimo D3 a nese číslo výhybky. Na rubu není písmeno ani zkratka. Co jste našli?
    key: c
    fact: Štítek je běžný, bez zkratky dopravny.
    articles: [113, 157]
    because: >-
      Čl. 113: běžný štítek mají klíče držené v základní poloze v zámcích. Náhradní klíč by měl na rubu zkratku
      dopravny.
- id: s114-od-koho-soupravu
  seats: [shunter, maintainer, ozov]
  options:
    a: Oba.
    b: Jen jeden z nich.
    c: Ani jeden.
  cases:
  - text: >-
      Dva kolegové se vás ptají, zda dostanou soupravu hlavních klíčů, aby mohli při své práci odemykat výhybky v
      Javorci: udržující zaměstnanec a zaměstnanec pro řízení sledu při výluce. Oba mají Zmocnění k převzetí
      souprav. Chtějí ji od pokladní, kterou PND3 určuje jako dalšího uschovatele. Kdo z nich ji takto smí dostat?
    key: a
    fact: Soupravu vydává další uschovatel určený PND3.
    articles: [116, 114]
    because: >-
      Čl. 116: další uschovatel vydává soupravy stejnému okruhu osob jako dispečer, tedy i pro údržbu a pro řízení
      sledu.
  - text: >-
      Dva kolegové se vás ptají, zda dostanou soupravu hlavních klíčů, aby mohli při své práci odemykat výhybky v
      Javorci: strojvedoucí a zaměstnanec pro řízení sledu při výluce. Oba mají Zmocnění k převzetí souprav. Chtějí
      ji od staničního dozorce, kterého PND3 určuje k doručování souprav. Kdo z nich ji takto smí dostat?
    key: b
    fact: Soupravu předává zaměstnanec určený k doručování.
    articles: [119]
    because: >-
      Čl. 119: kdo soupravy doručuje, smí je předat jedině strojvedoucímu.
  - text: >-
      Dva kolegové se vás ptají, zda dostanou soupravu hlavních klíčů, aby mohli při své práci odemykat výhybky v
      Javorci: udržující zaměstnanec a zaměstnanec pro řízení sledu při výluce. Oba mají Zmocnění k převzetí
      souprav. Chtějí ji od strojmistra dopravce, u něhož PND3 dovoluje soupravy uložit. Kdo z nich ji takto smí
      dostat?
    key: c
    fact: Soupravy jsou uloženy u dopravce a nežádá strojvedoucí.
    articles: [114]
    because: >-
      Čl. 114: soupravy uložené u dopravce se pro práci na trati předávají výhradně strojvedoucím. Výjimka platí jen
      pro kontrolu, výměnu či přezkoušení samotných souprav.
- id: s116-kdo-smi-prevzit
  seats: [driver]
  options:
    a: Smí, jen když předloží Zmocnění k převzetí souprav.
    b: Smí, i když Zmocnění k převzetí souprav nepředloží.
    c: Nesmí, ať předloží jakékoli Zmocnění.
  cases:
  - text: >-
      Čekáte v dopravní kanceláři přilehlé stanice Kamenný Brod. Před vámi žádá výpravčího o soupravu hlavních klíčů
      přednosta dirigující stanice, který jede na prohlídku dopraven. Výpravčí ho dobře zná a ptá se vás, jak to
      podle D3 je. Smí mu ji vydat?
    key: a
    fact: Žádá přednosta dirigující stanice.
    articles: [116]
    because: >-
      Čl. 116: přednosta soupravu dostat smí, ale i on se prokazuje Zmocněním, které k převzetí opravňuje.
  - text: >-
      Čekáte v dopravní kanceláři přilehlé stanice Kamenný Brod. Před vámi žádá výpravčího o soupravu hlavních klíčů
      průvodčí, který ji má podle PND3 donést strojvedoucímu. Výpravčí ho dobře zná a ptá se vás, jak to podle D3
      je. Smí mu ji vydat?
    key: b
    fact: Žádá zaměstnanec určený k doručování.
    articles: [116]
    because: >-
      Čl. 116: zaměstnanec, kterého PND3 určuje k doručování, je jediný z oprávněných, po němž se takové Zmocnění
      nežádá.
  - text: >-
      Čekáte v dopravní kanceláři přilehlé stanice Kamenný Brod. Před vámi žádá výpravčího o soupravu hlavních klíčů
      vedoucí posunové čety, který s ní chce sám posunovat v Javorci. Výpravčí ho dobře zná a ptá se vás, jak to
      podle D3 je. Smí mu ji vydat?
    key: c
    fact: Žádá vedoucí posunové čety pro posun.
    articles: [116]
    because: >-
      Čl. 116: vedoucí posunové čety není mezi těmi, komu lze soupravu vydat.
- id: s117-kam-se-zapise
  seats: [maintainer, ozov]
  options:
    a: Do Zápisníku o použití souprav hlavních klíčů.
    b: Do Telefonního zápisníku D3.
    c: Do služební knížky.
  cases:
  - text: >-
      Telefonní zápisník D3 je podle PND3 uložen ve stanicích a v Javorci, v Olšinkách ne. Hovory se nahrávají.
      Udržující zaměstnanec, se kterým dnes pracujete, má soupravu hlavních klíčů a v Kamenném Brodě hlásí při jejím
      vracení výpravčímu, že jeden klíč je ohnutý. Kam se to má na místě zapsat?
    key: a
    fact: Uschovateli se vrací souprava s poškozeným klíčem.
    articles: [117]
    because: >-
      Čl. 117: neúplnou soupravu nebo poškozený klíč poznamená uschovatel do Zápisníku o použití souprav hlavních
      klíčů.
  - text: >-
      Telefonní zápisník D3 je podle PND3 uložen ve stanicích a v Javorci, v Olšinkách ne. Hovory se nahrávají.
      Udržující zaměstnanec, se kterým dnes pracujete, má soupravu hlavních klíčů a v Javorci hlásí dispečerovi, že
      ji přestal používat a výhybky zamkl. Kam se to má na místě zapsat?
    key: b
    fact: Konec manipulace se hlásí z dopravny, kde zápisník je.
    articles: [121]
    because: >-
      Čl. 121: hlášení o skončení manipulace zapisuje zaměstnanec do Telefonního zápisníku D3, i když se hovor
      nahrává.
  - text: >-
      Telefonní zápisník D3 je podle PND3 uložen ve stanicích a v Javorci, v Olšinkách ne. Hovory se nahrávají.
      Udržující zaměstnanec, se kterým dnes pracujete, má soupravu hlavních klíčů a v Olšinkách hlásí dispečerovi,
      že ji přestal používat a výhybky zamkl. Kam se to má na místě zapsat?
    key: c
    fact: Konec manipulace se hlásí z dopravny bez zápisníku.
    articles: [121, 60]
    because: >-
      Čl. 121: hlášení se zapsat musí. Kde Telefonní zápisník D3 uložen není, píše je jiný zaměstnanec než
      strojvedoucí podle čl. 60 do služební knížky.
- id: s117-doklad-o-prevzeti
  seats: [maintainer, ozov]
  options:
    a: Podpisem v Zápisníku o použití souprav hlavních klíčů.
    b: Potvrzením podle vnitřního předpisu dopravce.
    c: Zápisem hovoru v Telefonním zápisníku D3.
  cases:
  - text: >-
      Kolega se vás ptá, jak má být doloženo, že má u sebe klíče. Je k jejich převzetí oprávněn, dispečer o všem ví
      a hovory se nahrávají. Jako strojvedoucí si v Kamenném Brodě bere od výpravčího jen samostatný klíč od
      telefonního objektu na širé trati. Čím se to podle D3 dokládá?
    key: a
    fact: Uschovatel vydává samostatný klíč od telefonního objektu.
    articles: [117]
    because: >-
      Čl. 117: pro samostatné klíče od dopraven, skříněk PZS a telefonních objektů platí totéž co pro soupravy.
  - text: >-
      Kolega se vás ptá, jak má být doloženo, že má u sebe klíče. Je k jejich převzetí oprávněn, dispečer o všem ví
      a hovory se nahrávají. Jako strojvedoucí přebírá v Kamenném Brodě před dopravní kanceláří celou soupravu
      hlavních klíčů od střídaného kolegy. Čím se to podle D3 dokládá?
    key: b
    fact: Soupravu si osobně předávají strojvedoucí.
    articles: [124]
    because: >-
      Čl. 124: strojvedoucí si osobní předání potvrzují navzájem, způsobem, který určí dopravce.
  - text: >-
      Kolega se vás ptá, jak má být doloženo, že má u sebe klíče. Je k jejich převzetí oprávněn, dispečer o všem ví
      a hovory se nahrávají. Jako strojvedoucí si v Javorci bere ze skříňky ve služební místnosti zapečetěný
      náhradní klíč od výhybky. Čím se to podle D3 dokládá?
    key: c
    fact: Jde o náhradní klíč.
    articles: [161]
    because: >-
      Čl. 161: hovory o použití náhradních klíčů se doslovně zapisují do Telefonního zápisníku D3, i když se
      nahrávají.
- id: s120-prikaz-k-vraceni
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Rozkazem PvD3.
    b: Zápisem dispečera v Telefonním zápisníku D3, který držitel podepíše.
    c: Zápisem držitele v Telefonním zápisníku D3.
  cases:
  - text: >-
      Jste u toho, když dispečer nařizuje, aby souprava hlavních klíčů B byla do 15 hodin odevzdána v Kamenném
      Brodě. Soupravu drží strojvedoucí, kterému za hodinu končí směna. Mluví spolu osobně v dopravní kanceláři v
      Lipnově. Jak musí být příkaz zachycen?
    key: a
    fact: Příkaz dostává strojvedoucí.
    articles: [120]
    because: >-
      Čl. 120: strojvedoucímu se místo a doba odevzdání soupravy nařizují rozkazem PvD3, i při osobním styku.
  - text: >-
      Jste u toho, když dispečer nařizuje, aby souprava hlavních klíčů B byla do 15 hodin odevzdána v Kamenném
      Brodě. Soupravu drží zaměstnanec pro řízení sledu, který jede s pracovním strojem. Mluví spolu osobně v
      dopravní kanceláři v Lipnově. Jak musí být příkaz zachycen?
    key: b
    fact: Příkaz dostává osobně někdo jiný než strojvedoucí.
    articles: [120]
    because: >-
      Čl. 120: osobní příkaz jinému zaměstnanci než strojvedoucímu zapíše dispečer a přejímající zápis podepíše.
  - text: >-
      Jste u toho, když dispečer nařizuje, aby souprava hlavních klíčů B byla do 15 hodin odevzdána v Kamenném
      Brodě. Soupravu drží zaměstnanec pro řízení sledu, který jede s pracovním strojem. Mluví spolu nahrávaným
      rádiem, stroj stojí v Javorci. Jak musí být příkaz zachycen?
    key: c
    fact: Příkaz dostává rádiem někdo jiný než strojvedoucí.
    articles: [120]
    because: >-
      Čl. 120: příkaz daný telekomunikačním zařízením zapisuje přejímající. Dispečer jen tehdy, když se hovor
      nenahrává.
- id: s121-svoleni-ke-klicum
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Smí, svolení k použití klíčů nepotřebuje.
    b: Smí, ale jen se svolením dispečera na určenou dobu.
    c: Nesmí, ani kdyby dispečer svolil.
  cases:
  - text: >-
      Jdete do Javorce s kolegou, který tam potřebuje hlavním klíčem I odemknout výhybku č. 1. Je to strojvedoucí
      cizího dopravce s dovoleným posunem a má Zmocnění k převzetí souprav. U soupravy, kterou k tomu chce použít,
      zapsal ráno uschovatel: „Vrácena se zpožděním, úplná.“ Smí kolega soupravu takto použít?
    key: a
    fact: Soupravu použije strojvedoucí.
    articles: [121]
    because: >-
      Čl. 121: svolení k použití soupravy potřebují všichni kromě strojvedoucího.
  - text: >-
      Jdete do Javorce s kolegou, který tam potřebuje hlavním klíčem I odemknout výhybku č. 1. Je to přednosta
      dirigující stanice na prohlídce a má Zmocnění k převzetí souprav. U soupravy, kterou k tomu chce použít,
      zapsal ráno uschovatel: „Vrácena se zpožděním, úplná.“ Smí kolega soupravu takto použít?
    key: b
    fact: Soupravu použije přednosta.
    articles: [121]
    because: >-
      Čl. 121: i přednosta smí soupravu použít jen se svolením dispečera, v určeném místě a po stanovenou dobu.
  - text: >-
      Jdete do Javorce s kolegou, který tam potřebuje hlavním klíčem I odemknout výhybku č. 1. Je to udržující
      zaměstnanec na prohlídce a má Zmocnění k převzetí souprav. U soupravy, kterou k tomu chce použít, zapsal ráno
      uschovatel: „Vrácena úplná, klíč III ohnutý.“ Smí kolega soupravu takto použít?
    key: c
    fact: V soupravě je poškozený hlavní klíč.
    articles: [117]
    because: >-
      Čl. 117: souprava s poškozeným hlavním klíčem se nesmí používat celá, dokud nejsou všechny klíče v pořádku.
- id: s121-kdo-zapisuje
  seats: [driver]
  options:
    a: Jen kolega.
    b: Jen dispečer.
    c: Kolega i dispečer.
  cases:
  - text: >-
      Pracujete s kolegou, který je odpovědným zaměstnancem OSPD a má soupravu hlavních klíčů. Záznamové zařízení
      funguje a Telefonní zápisník D3 je všude po ruce. Dispečer mu telefonem do Javorce dává svolení odemykat tam
      půl hodiny výhybky. Kdo to musí do Telefonního zápisníku D3 vepsat?
    key: a
    fact: Jde o nahrávané svolení k použití soupravy.
    articles: [121]
    because: >-
      Čl. 121: svolení zapisuje ten, kdo o ně žádal. Dispečer jen u hovoru, který se nenahrává.
  - text: >-
      Pracujete s kolegou, který je odpovědným zaměstnancem OSPD a má soupravu hlavních klíčů. Záznamové zařízení
      funguje a Telefonní zápisník D3 je všude po ruce. Dispečer mu v Lipnově v kanceláři přikazuje odevzdat
      soupravu do 15 hodin. Kdo to musí do Telefonního zápisníku D3 vepsat?
    key: b
    fact: Jde o osobní příkaz k odevzdání soupravy.
    articles: [120]
    because: >-
      Čl. 120: osobní příkaz zapisuje dispečer. Přejímající jeho zápis pouze podepíše.
  - text: >-
      Pracujete s kolegou, který je odpovědným zaměstnancem OSPD a má soupravu hlavních klíčů. Záznamové zařízení
      funguje a Telefonní zápisník D3 je všude po ruce. Kolega telefonem z Javorce hlásí dispečerovi, že opravenou
      výhybku lze pojíždět. Kdo to musí do Telefonního zápisníku D3 vepsat?
    key: c
    fact: Jde o svolení k pojíždění opravené výhybky.
    articles: [142]
    because: >-
      Čl. 142: svolení zapíše zaměstnanec OSPD a vždy také dispečer, i když se hovor nahrává.
- id: s122-kde-zastavit
  seats: [driver]
  tags: [practice_only]
  options:
    a: Před krajní výhybkou č. 1.
    b: Před výhybkou č. 2.
    c: Před žádnou z nich.
  cases:
  - text: >-
      Pojedete s vlakem do Javorce přes krajní výhybku č. 1 a za ní přes výhybku č. 2. Obě mají ležet v základní
      poloze na vaši kolej a s nikým se tam nesetkáte. Dispečer vás bude zpravovat o tom, že udržující, který tam
      směl odemknout výhybku č. 2, se ve stanovené době neozval. Kde budete podle D3 muset zastavit?
    key: a
    fact: Chybí hlášení o konci manipulace s hlavními klíči.
    articles: [122]
    because: >-
      Čl. 122: bez hlášení o skončené manipulaci se zastavuje před krajní výhybkou, ať se pracovalo na kterékoli.
  - text: >-
      Pojedete s vlakem do Javorce přes krajní výhybku č. 1 a za ní přes výhybku č. 2. Obě mají ležet v základní
      poloze na vaši kolej a s nikým se tam nesetkáte. Dispečer vás bude zpravovat o tom, že udržující tam ztratil
      klíč, kterým lze odemknout jen výhybku č. 2. Kde budete podle D3 muset zastavit?
    key: b
    fact: Ztratil se hlavní klíč od výhybky č. 2.
    articles: [147]
    because: >-
      Čl. 147: při ztrátě klíče se zastavuje před výhybkou, kterou jím lze odemknout.
  - text: >-
      Pojedete s vlakem do Javorce přes krajní výhybku č. 1 a za ní přes výhybku č. 2. Obě mají ležet v základní
      poloze na vaši kolej a s nikým se tam nesetkáte. Dispečer vás bude zpravovat o tom, že výhybka č. 1 má poruchu
      samovratné činnosti a udržující ji zamkl výměnovým zámkem. Kde budete podle D3 muset zastavit?
    key: c
    fact: Porouchaná samovratná výhybka je zajištěna zámkem.
    articles: [380]
    because: >-
      Čl. 380: je-li samovratná výhybka zajištěna zámkem, dispečer o poruše a zajištění jen zpraví. Zastavení
      nenařizuje.
- id: s123-souprava-pres-noc
  seats: [driver]
  options:
    a: Smím si ji nechat u sebe.
    b: Musím ji zamknout do skříňky a zapsat to.
    c: Musím ji vrátit uschovateli proti podpisu.
  cases:
  - text: >-
      Ve 22.30 jste odstavili motorový vůz v dopravně D3 Javorec. Směnu máte na šest hodin přerušenu a ráno s tímtéž
      vozem odjedete zase vy. Spíte ve společném pokoji ubytovny ve vsi. Ve služební místnosti je uzamykatelná
      skříňka na klíče se zápisníkem; PND3 ani dispečer nic zvláštního neurčují. Co platí pro vaši soupravu hlavních
      klíčů?
    key: a
    fact: Směna je jen přerušena.
    articles: [123]
    because: >-
      Čl. 123: při přerušení směny může souprava zůstat u strojvedoucího.
  - text: >-
      Ve 22.30 jste odstavili motorový vůz v dopravně D3 Javorec. Dopravní služba i směna vám končí a ráno s tímtéž
      vozem odjedete zase vy. Spíte ve společném pokoji ubytovny ve vsi. Ve služební místnosti je uzamykatelná
      skříňka na klíče se zápisníkem; PND3 ani dispečer nic zvláštního neurčují. Co platí pro vaši soupravu hlavních
      klíčů?
    key: b
    fact: Služba končí v dopravně D3.
    articles: [123]
    because: >-
      Čl. 123: před ukončením dopravní služby v dopravně D3 se souprava zamyká do skříňky a vložení se zapíše.
  - text: >-
      Ve 22.30 jste odstavili motorový vůz v přilehlé stanici Kamenný Brod s nepřetržitou službou. Dopravní služba i
      směna vám končí a ráno s tímtéž vozem odjedete zase vy. Spíte ve společném pokoji ubytovny ve vsi. Ve služební
      místnosti je uzamykatelná skříňka na klíče se zápisníkem; PND3 ani dispečer nic zvláštního neurčují. Co platí
      pro vaši soupravu hlavních klíčů?
    key: c
    fact: Služba končí v obsazené přilehlé stanici.
    articles: [123, 117, 118]
    because: >-
      Čl. 123: skříňku lze v přilehlé stanici použít, jen když je dálkově řízena, není trvale obsazena a dovoluje to
      PND3. Jinak se souprava vrací na podpis.
- id: s125-kdy-zamknout
  seats: [driver]
  options:
    a: Hned po vjezdu vlaku.
    b: Po skončení posunu.
    c: Po odjezdu vlaku.
  cases:
  - text: >-
      V Javorci jste výhybku č. 1 přestavili ze základní polohy na 2. kolej, a to pro svůj příjezd. Posun dovolen
      nemáte. Váš vlak přes ni z 2. koleje odjede zpět za deset minut; nic jiného tu nejede a dispečer k ní nic
      neurčil. Kdy nejpozději musí být znovu zamčena v základní poloze?
    key: a
    fact: Výhybka byla přestavena pro vjezd a posun dovolen není.
    articles: [125, 348]
    because: >-
      Čl. 125: není-li dovolen posun, odpovídáte za uzamčení v základní poloze už po vjezdu, i když výhybku brzy
      použijete znovu.
  - text: >-
      V Javorci jste výhybku č. 1 přestavili ze základní polohy na 2. kolej, a to pro přistavení soupravy. Posun
      máte dovolen ještě pět minut. Váš vlak přes ni z 2. koleje odjede za čtvrt hodiny; nic jiného tu nejede a
      dispečer k ní nic neurčil. Kdy nejpozději musí být znovu zamčena v základní poloze?
    key: b
    fact: Výhybka byla přestavena při posunu.
    articles: [125]
    because: >-
      Čl. 125: výhybky musí být zamčeny v základní poloze po ukončení posunu. Na odjezd se nečeká.
  - text: >-
      V Javorci jste výhybku č. 1 přestavili ze základní polohy na 2. kolej, a to pro jízdu do Studené Lhotky. Posun
      jste už dříve ukončili. Váš vlak přes ni z 2. koleje odjede za minutu; nic jiného tu nejede a dispečer k ní
      nic neurčil. Kdy nejpozději musí být znovu zamčena v základní poloze?
    key: c
    fact: Výhybka byla přestavena pro odjezd.
    articles: [125]
    because: >-
      Čl. 125: strojvedoucí odpovídá za to, že po odjezdu z dopravny jsou výhybky zamčeny v základní poloze.
- id: s125-kdo-odpovida
  seats: [driver]
  options:
    a: Mně.
    b: Vlakvedoucímu.
    c: Udržujícímu zaměstnanci.
  cases:
  - text: >-
      Vedete vlak přes Javorec. Výhybky tam na váš pokyn přestavuje vlakvedoucí, vy na ně nevidíte. Soupravu
      hlavních klíčů A jste převzali vy; soupravu B převzal udržující zaměstnanec, který sedí mezi cestujícími a
      odložil si ji na vašem stanovišti, kam sám nemůže. Komu D3 ukládá odpovědnost za to, že po odjezdu vlaku
      zůstanou výhybky zamčeny v základní poloze?
    key: a
    fact: Jde o stav výhybek po odjezdu.
    articles: [125]
    because: >-
      Čl. 125: za uzamčení výhybek v základní poloze po odjezdu odpovídá strojvedoucí, i když je obsluhoval někdo
      jiný.
  - text: >-
      Vedete vlak přes Javorec. Výhybky tam na váš pokyn přestavuje vlakvedoucí, vy na ně nevidíte. Soupravu
      hlavních klíčů A jste převzali vy; soupravu B převzal udržující zaměstnanec, který sedí mezi cestujícími a
      odložil si ji na vašem stanovišti, kam sám nemůže. Komu D3 ukládá odpovědnost za to, že výhybka přestavovaná
      pro vjezd vlaku leží správně a je zajištěna?
    key: b
    fact: Jde o přestavení a zajištění výhybky pro jízdu.
    articles: [359]
    because: >-
      Čl. 359: za správné přestavení a zajištění odpovídá ten, kdo výhybku přestavoval.
  - text: >-
      Vedete vlak přes Javorec. Výhybky tam na váš pokyn přestavuje vlakvedoucí, vy na ně nevidíte. Soupravu
      hlavních klíčů A jste převzali vy; soupravu B převzal udržující zaměstnanec, který sedí mezi cestujícími a
      odložil si ji na vašem stanovišti, kam sám nemůže. Komu D3 ukládá odpovědnost za to, že klíče soupravy B
      zůstanou během jízdy všechny a nepoškozené?
    key: c
    fact: Jde o soupravu, kterou převzal někdo jiný.
    articles: [117]
    because: >-
      Čl. 117: za úplnost soupravy a stav klíčů odpovídá ten, kdo ji převzal.
