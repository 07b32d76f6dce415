questions:
- id: qd1-01
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Jste výpravčí. Vlak minul cestové návěstidlo a čelem stojí už na další dopravní koleji, která má vlastní odjezdové návěstidlo. Můžete jej vypravit návěstí?"
  options:
  - {text: "Ano, návěstí odjezdového návěstidla této další koleje.", correct: true}
  - {text: "Ano, ale jen návěstí cestového návěstidla, které minul.", why: "Minuté cestové návěstidlo pro vlak neplatí."}
  - {text: "Ne, dokud celý vlak neopustí předchozí kolej.", why: "Rozhoduje poloha čela, ne konce vlaku."}
  explanation: "Jde o první případ výkladu: vypravuje hlavní návěstidlo koleje, na které stojí čelo."
- id: qd1-02
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Jste strojvedoucí a stojíte čelem na zhlaví za cestovým návěstidlem. Na následujícím hlavním návěstidle se rozsvítí návěst dovolující jízdu. Co uděláte?"
  options:
  - {text: "Odjedu, protože mě tato návěst právě vypravila.", why: "Čelo nestojí na koleji, pro kterou toto návěstidlo platí."}
  - {text: "Počkám na výpravu jiným způsobem.", correct: true}
  - {text: "Počkám, až jízdu dovolí i minuté návěstidlo.", why: "Minuté návěstidlo pro vlak neplatí a výpravu nenahradí."}
  explanation: "Ve druhém případě výkladu nelze vlak vypravit návěstí hlavního návěstidla."
- id: qd1-03
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Jste výpravčí. Čelo vlaku je několik metrů za cestovým návěstidlem, ale stále na koleji, pro kterou toto návěstidlo platí. Jak vlak vypravíte?"
  options:
  - {text: "Návěstí minutého cestového návěstidla.", why: "To už pro jízdu tohoto vlaku neplatí."}
  - {text: "Návěstí nejbližšího hlavního návěstidla před ním.", why: "Čelo ještě není na koleji, pro kterou následující návěstidlo platí."}
  - {text: "Jiným způsobem než návěstí kteréhokoli hlavního návěstidla.", correct: true}
  explanation: "Čelo na koleji minutého návěstidla je druhý případ výkladu; výprava návěstí je vyloučena."
- id: qd1-04
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Váš nákladní vlak stojí čelem za světelným odjezdovým návěstidlem a nic mu nebrání v pohybu zpět. Co se má stát před odjezdem?"
  options:
  - {text: "Vlak couvne před návěstidlo podle pravidel pro posun.", correct: true}
  - {text: "Vlak zůstane stát a výpravčí vám návěst sdělí ústně.", why: "Vlak má couvnout; a kdyby nemohl, je třeba písemný rozkaz."}
  - {text: "Vlak couvne před návěstidlo, aniž by šlo o posun.", why: "Při couvnutí se dodržují všechna ustanovení o posunu."}
  explanation: "Podle článku 2963 předpisu D1 vlak couvne čelem před návěstidlo, a to jako posun."
- id: qd1-05
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Jste výpravčí. Nákladní vlak stojí čelem za světelným odjezdovým návěstidlem a couvnout nemůže. Jak se strojvedoucí dozví, co návěstidlo ukazuje?"
  options:
  - {text: "Dojde se na návěstidlo sám podívat.", why: "Zpravit jej musí výpravčí, a to písemně."}
  - {text: "Dám mu o tom písemný rozkaz.", correct: true}
  - {text: "Řeknu mu to rádiem bez rozkazu.", why: "Ústní sdělení nestačí."}
  explanation: "Nelze-li couvnout, dává výpravčí písemný rozkaz o návěsti nebo o tom, že návěstidlo neobslouží (článek 2963 předpisu D1)."
- id: qd1-06
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Osobní vlak minul odjezdové návěstidlo na návěst dovolující jízdu a zastavil čelem za ním, aby cestující mohli vystoupit a nastoupit. Musí couvnout?"
  options:
  - {text: "Ano, couvnout musí každý vlak, který stojí za odjezdovým návěstidlem.", why: "Právě pro tuto situaci má článek výjimku."}
  - {text: "Ne, ale vždy musí dostat písemný rozkaz.", why: "Výjimka se týká celého postupu, tedy i rozkazu."}
  - {text: "Ne, a není třeba ani rozkaz o návěsti návěstidla.", correct: true}
  explanation: "Vlak s přepravou cestujících, který návěstidlo minul na dovolující návěst, má z postupu výjimku (článek 2963 předpisu D1)."
- id: qd1-07
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Jste výpravčí. Pro kolej s připraveným vlakem platí jen skupinové odjezdové návěstidlo a jeho indikátor čísla koleje má poruchu. Lze vlak vypravit návěstí tohoto návěstidla?"
  options:
  - {text: "Ne, bez funkčního indikátoru to nejde.", correct: true}
  - {text: "Ano, stojí-li ve skupině kolejí jediný vlak.", why: "Takovou výjimku článek nedává."}
  - {text: "Ne, skupinovým se nevypravuje nikdy.", why: "S funkčním indikátorem čísla koleje to možné je."}
  explanation: "Při poruše indikátoru se návěstí skupinového návěstidla nevypravuje (článek 2977 předpisu D1)."
- id: qd1-08
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Jste strojvedoucí, čelo máte těsně za vloženým návěstidlem, ještě na jeho koleji. Výpravčí vás právě vypravil jinak než návěstí. Musíte před rozjezdem zjistit, co vložené návěstidlo ukazuje?"
  options:
  - {text: "Ne, ale musí to za mě zjistit doprovod vlaku.", why: "Takovou povinnost článek nikomu neukládá."}
  - {text: "Ne, o návěsti tohoto návěstidla se přesvědčovat nemusím.", correct: true}
  - {text: "Ano, návěst mi musí výpravčí uvést v rozkaze.", why: "Rozkaz o návěsti patří k čelu za odjezdovým návěstidlem."}
  explanation: "Za cestovým nebo vloženým návěstidlem se jedná, jako by tam nebylo (článek 2963 předpisu D1)."
- id: qd1-09
  kind: single
  supplement: vyklad-d1-2963
  situation: true
  text: "Vlak stojí za cestovým návěstidlem tak, že zasahuje na dvě dopravní koleje za sebou. Podle čeho jako výpravčí poznáte, které návěstidlo jej může vypravit?"
  options:
  - {text: "Podle koleje, na které stojí většina jeho vozů.", why: "Počet vozů na koleji nerozhoduje."}
  - {text: "Podle koleje, na kterou původně vjížděl.", why: "Rozhoduje současná poloha čela."}
  - {text: "Podle koleje, na které stojí jeho čelo.", correct: true}
  explanation: "Výklad se řídí tím, na které dopravní koleji je čelo vlaku."
- id: qd1-10
  kind: multiple
  supplement: vyklad-d1-2963
  text: "Ve kterých polohách čela za cestovým návěstidlem nelze vlak vypravit návěstí hlavního návěstidla?"
  options:
  - {text: "Na zhlaví mezi oběma dopravními kolejemi.", correct: true}
  - {text: "Na začátku další dopravní koleje s vlastním návěstidlem.", why: "Tady už vypravuje návěstidlo této koleje."}
  - {text: "Ještě na koleji, pro kterou minuté návěstidlo platí.", correct: true}
  - {text: "Těsně před hlavním návěstidlem další dopravní koleje.", why: "Čelo je na koleji, pro kterou toto návěstidlo platí."}
  explanation: "Zhlaví a kolej minutého návěstidla tvoří druhý případ výkladu."
- id: qd1-11
  kind: match
  supplement: vyklad-d1-2963
  text: "Přiřaďte k poloze čela nákladního vlaku ve stanici se světelnými návěstidly správný postup."
  pairs:
  - {left: "Za odjezdovým návěstidlem, couvnout lze", right: "Posun zpět před návěstidlo"}
  - {left: "Za odjezdovým návěstidlem, couvnout nelze", right: "Písemný rozkaz o návěsti nebo o neobsluhování"}
  - {left: "Za cestovým návěstidlem, na další dopravní koleji", right: "Výprava návěstí následujícího návěstidla"}
  - {left: "Za cestovým návěstidlem, na zhlaví", right: "Bez couvání výprava jinak než návěstí"}
  explanation: "První dvě situace řeší přímo článek 2963 předpisu D1, další dvě jeho výklad."
- id: qd1-12
  kind: multiple
  supplement: vyklad-d1-2963
  text: "Kdy vlak stojící čelem za odjezdovým návěstidlem nemusí ani couvat, ani dostat rozkaz o jeho návěsti?"
  options:
  - {text: "Když je zpožděn a couvnutí by zpoždění zvětšilo.", why: "Zpoždění výjimkou není."}
  - {text: "Když má stanice mechanická odjezdová návěstidla.", correct: true}
  - {text: "Když čelo přesahuje návěstidlo jen o délku lokomotivy.", why: "Na velikosti přesahu nezáleží."}
  - {text: "Když je minul na dovolující návěst a stojí tam kvůli nástupu cestujících.", correct: true}
  explanation: "Článek 2963 předpisu D1 zná právě tyto dvě výjimky."
