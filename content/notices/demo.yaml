# The demo's notices. The first three retell real documents in our own words (model-written).
# `days_ago` is the day of publishing in the demo; deadlines and audiences are the demo's own too.
- id: vynos
  days_ago: 420
  title: Výnos č. 3 k předpisům D1, D2 a D3
  reference: 14620/10-OŘ
  effective_on: 2010-06-01
  topics: [vynos-3-2010]
  text: |
    Výnos ze 4. května 2010 upravoval předpisy D1, D2 a tehdejší D3; zároveň byl výnosem č. 1
    k předpisu D2/1.

    - **D1** dostal mimo jiné návěsti pro jízdu podle rozhledových poměrů.
    - V **D2** se měnil například vjezd na obsazenou kolej a účely posunu mezi dopravnami.
    - V **D3** šlo o jedinou větu u vzoru Zmocnění. Lidem SŽDC a operátora obsluhy dráhy je
      vydávalo RCP. Dopravce je svým lidem vydával sám, pokud se na vydávání nedohodl s RCP.
    - V **D2/1** se měnily články 35 až 37 o omezení tažné síly a o postrcích.

    Mimořádnou zkoušku výnos nevyžadoval. U každého předpisu měl vydržet jen do jeho příští
    změny či novelizace.

    *Shrnutí vlastními slovy. Den zveřejnění, lhůtu a okruh lidí si zvolila ukázka.*

- id: odklad
  days_ago: 419
  kind: odklad
  follows: vynos
  title: Výnos č. 3 začne platit později
  effective_on: 2010-09-30
  text: |
    Dopravci požádali o odklad a SŽDC jim vyhověla: místo 1. června 2010 začíná výnos platit
    až **30. září 2010**. Také o novém datu se zaměstnanci měli dozvědět prokazatelně.

    *Shrnutí vlastními slovy. Datum ani číslo jednací dopisu náš podklad neobsahuje. Den
    zveřejnění, lhůtu a okruh lidí si zvolila ukázka.*

- id: zanik
  days_ago: 400
  kind: zruseni
  follows: vynos
  title: Výnos č. 3 pozbyl platnosti
  effective_on: 2013-07-01
  text: |
    Výnos sám počítal s tím, že u každého předpisu skončí s jeho příští změnou. Pro D3 to bylo
    **nejpozději 1. července 2013**: toho dne začal platit nový předpis (čl. 590), který zrušil
    ten starý i s výnosy k němu (čl. 589). Kdo vydává Zmocnění podle nového předpisu, říká čl. 43.

    Kdy přesně výnos skončil u ostatních předpisů, z našich podkladů nezjistíme.

    *Samostatná listina o zániku mezi našimi podklady není; toto oznámení sestavila ukázka.*

- id: d1
  days_ago: 150
  title: "Výklad článku 2963 předpisu D1: čelo vlaku za návěstidlem (datum je ukázkové)"
  topics: [vyklad-d1-2963]
  jobs: [strojvedouci, dispecer, d09, predpisar]
  text: |
    Výklad řeší výpravu vlaku, který ve stanici stojí čelem za **cestovým nebo vloženým
    návěstidlem**. Toto návěstidlo už pro jeho jízdu neplatí. Rozhoduje, kde čelo je:

    | Kde čelo stojí | Jak se vlak vypraví |
    |---|---|
    | Už na další dopravní koleji, pro kterou platí následující hlavní návěstidlo | Návěstí tohoto následujícího návěstidla |
    | Ještě na koleji, pro kterou platí minuté návěstidlo, nebo na zhlaví | Jinak; návěstí hlavního návěstidla to nejde |

    Důvodem je článek 2977 písm. a) předpisu D1, který váže výpravu návěstí na dopravní kolej
    a návěstidlo pro ni platné.

    *Shrnutí vlastními slovy. Náš podklad nemá datum ani číslo jednací. Datum účinnosti, den
    zveřejnění, lhůtu a okruh lidí si proto zvolila ukázka.*
  checks:
    - text: Čelo vlaku minulo cestové návěstidlo a stojí na zhlaví. Jak výpravčí vlak vypraví?
      right: Jinak než návěstí hlavního návěstidla.
      wrong:
        - Návěstí následujícího hlavního návěstidla.
        - Návěstí minutého cestového návěstidla.

- id: z2
  days_ago: 9
  title: "Výklad článku 41 předpisu Z2: dopravní klid na přejezdu"
  effective_on: 2022-04-04
  topics: [vyklad-z2-41]
  jobs: [strojvedouci, dispecer, zavorar, udrzba-zz, d09, predpisar]
  text: |
    Při dopravním klidu na přejezdu **nespustí vozidlo v ovládacím úseku výstrahu**. Tento stav
    zavádí obsluha povelem. Dosud se používal při výluce dopravní služby, při dlouhodobé výstraze
    způsobené poruchou ovládacích úseků a při výlukových pracích, kterým by tyto úseky překážely.

    Výklad slaďuje Z2 s předpisem D1 a přidává dva případy:

    - **Posun mezi dopravnami** má dlouho pracovat v přibližovacím či vzdalovacím úseku, nebo se
      z přibližovacího úseku vrátí, aniž by k přejezdu dojel. Povel přitom musí platit pro jedinou kolej.
    - **Požádá o to určený zaměstnanec**, třeba kvůli přezkoušení zařízení, a to zápisem
      v záznamníku poruch podle předpisu T100.

    Bezpečnostní opatření podle D1, Z2, T100 a D7/2 jsou nutná před zavedením klidu, během něj
    i při jeho ukončení. Výklad má sloužit, dokud nebude Z2 novelizován.

    *Shrnutí vlastními slovy. Náš podklad nemá číslo jednací ani zvláštní datum účinnosti, uvádíme
    proto den vydání. Den zveřejnění, lhůtu a okruh lidí si zvolila ukázka.*
  checks:
    - text: Na přejezdu je zaveden dopravní klid a vozidlo vjede do ovládacího úseku. Co se stane?
      right: Výstraha se tím nespustí.
      wrong: [Výstraha se spustí se zpožděním., Výstraha se spustí jako obvykle.]
    - text: Posun mezi dopravnami bude dlouho pracovat v přibližovacím úseku. Jaký povel k dopravnímu klidu lze použít?
      right: Jen takový, který platí pro jedinou kolej.
      wrong:
        - Jen takový, který platí pro všechny koleje.
        - Kterýkoli, pokud s ním strojvedoucí souhlasí.

- id: pnd3
  days_ago: 20
  title: Změna č. 1 PND3 a nový uschovatel klíčů
  topics: ["41", "42"]
  lines: [brezova]
  text: |
    K trati vyšla změna č. 1 PND3: soupravy hlavních klíčů mají nového uschovatele. Přečtěte si ji
    na stránce trati. Schvalovatel k ní nařídil novou zkoušku (čl. 42).

    *Toto oznámení je smyšlené, stejně jako trať.*
