questions:
- id: q474-01
  kind: single
  articles: [474]
  situation: true
  text: "Jste strojvedoucí a povedete dlouhý vlak. Podmínky pro jeho jízdu jsou stanoveny v PND3. Musí se jízda ještě s někým projednat?"
  options:
  - {text: "Ano, vždy s přednostou dirigující stanice.", why: "S přednostou se projednávají podmínky, a to když v PND3 nejsou."}
  - {text: "Ano, vždy s dirigujícím dispečerem.", correct: true}
  - {text: "Ne, stačí dodržet PND3.", why: "Vlastní jízda se projednává i tehdy, když PND3 podmínky stanoví."}
  explanation: "Vlastní jízdu dlouhého vlaku je nutné pokaždé včas projednat s dirigujícím dispečerem (čl. 474)."
- id: q474-02
  kind: single
  articles: [474]
  situation: true
  text: "Plánujete u dopravce dlouhý vlak. PND3 jeho jízdu nezakazuje, ale podmínky pro ni neuvádí. S kým tyto podmínky s předstihem projednáte?"
  options:
  - {text: "S přednostou dirigující stanice.", correct: true}
  - {text: "S výpravčím přilehlé stanice.", why: "Toho o jízdě vyrozumí dispečer; podmínky se s ním neprojednávají."}
  - {text: "S odpovědným zaměstnancem OSPD.", why: "Podmínky projednává dopravce s přednostou dirigující stanice."}
  explanation: "Nestanoví-li podmínky PND3, projedná je dopravce s přednostou dirigující stanice (čl. 474)."
- id: q474-03
  kind: single
  articles: [474]
  text: "Kdo a kdy projednává vlastní jízdu dlouhého vlaku s dirigujícím dispečerem?"
  options:
  - {text: "Přednosta dirigující stanice, nejpozději den před plánovanou jízdou.", why: "Jízdu projednává dopravce a pevná lhůta stanovena není."}
  - {text: "Strojvedoucí osobně, po příjezdu do první dopravny, kam se vlak nevejde.", why: "To je pozdě; dispečer musí mít čas se na jízdu připravit."}
  - {text: "Strojvedoucí či jiný zaměstnanec dopravce, včas pro zajištění plynulého provozu.", correct: true}
  explanation: "Projedná ji strojvedoucí nebo jiný zaměstnanec dopravce tak včas, aby dispečer zajistil plynulý a bezpečný provoz (čl. 474)."
- id: q475-01
  kind: number
  articles: [475]
  situation: true
  text: "Sestavujete doprovod dlouhého vlaku, který se bude ve Vraněticích křižovat. Kolik zaměstnanců jej musí tvořit nejméně?"
  answer: "2"
  unit: "zaměstnanci"
  explanation: "Doprovod dlouhého vlaku tvoří nejméně dva zaměstnanci, z toho jeden v zadní polovině vlaku (čl. 475)."
- id: q475-02
  kind: multiple
  articles: [475]
  situation: true
  text: "Jedete v zadní polovině dlouhého vlaku, který právě zastavil v dopravně D3. O čem informujete strojvedoucího?"
  options:
  - {text: "Že je vlak celý.", correct: true}
  - {text: "Zda je volná sousední dopravní kolej.", why: "Vaše zpráva se týká celistvosti vlaku a polohy jeho konce."}
  - {text: "Zda je konec vlaku za lichoběžníkovou tabulkou.", correct: true}
  - {text: "Že jste dispečerovi ohlásili příjezd.", why: "Dispečerovi hlásí strojvedoucí podle vaší zprávy."}
  - {text: "Zda vlak uvolnil námezník vjezdové koleje.", correct: true}
  explanation: "Zaměstnanec vzadu sděluje celistvost vlaku a polohu konce vůči tabulce a námezníku (čl. 475)."
- id: q475-03
  kind: single
  articles: [475]
  situation: true
  text: "Dlouhý vlak se v dopravnách D3 nebude křižovat a nikdo jej nepředjede ani nedostihne. Jaký doprovod mu jako dopravce nejméně dáte?"
  options:
  - {text: "Dva zaměstnance; oba mohou jet vpředu.", correct: true}
  - {text: "Samotného strojvedoucího s rádiem.", why: "Výjimka se týká obsazení zadní poloviny, ne počtu zaměstnanců."}
  - {text: "Dva zaměstnance; jeden musí být v zadní polovině.", why: "Bez křižování, předjíždění a dostižení zadní polovina obsazena být nemusí."}
  explanation: "Dva zaměstnanci jsou nutní vždy, zadní polovina však bez setkání s vlakem či PMD obsazena být nemusí (čl. 475)."
- id: q475-04
  kind: single
  articles: [475]
  situation: true
  text: "Váš dlouhý vlak se v Olšinkách křižuje s PMD, s žádným vlakem se nesetká. Co platí pro druhého člena doprovodu?"
  options:
  - {text: "Může jet s vámi na stanovišti, protože PMD není vlak.", why: "Výjimku vylučuje i setkání s PMD."}
  - {text: "Jede v zadní polovině a má s vámi rádiové spojení.", correct: true}
  - {text: "Jede v zadní polovině a stačí, když vám dává ruční návěsti.", why: "Předepsáno je spojení rádiovým zařízením."}
  explanation: "Při křižování s vlakem i s PMD musí být zadní polovina obsazena a spojena se strojvedoucím rádiem (čl. 475)."
- id: q476-01
  kind: single
  articles: [476]
  situation: true
  text: "Váš vlak byl projednán jako dlouhý. Po zastavení v Olšinkách zjistíte, že je celý a uvolnil zadní námezník. Co ohlásíte?"
  options:
  - {text: "Příjezd s dodatkem, že konec vlaku je v dopravně.", why: "Dodatek oznamuje obsazené zhlaví, a to je volné."}
  - {text: "Obsazení oddílu; příjezd až z Vranětic.", why: "Oddíl i námezník jsou volné, příjezd se hlásí hned."}
  - {text: "Běžný příjezd bez dodatku.", correct: true}
  explanation: "Uvolnil-li vlak zadní námezník, postupuje se jako u vlaku s nepřekročeným normativem délky (čl. 476)."
- id: q476-02
  kind: single
  articles: [476]
  text: "Které zjištění po příjezdu do dopravny D3 dovoluje strojvedoucímu dlouhého vlaku postupovat jako s vlakem běžné délky?"
  options:
  - {text: "Vlak uvolnil zadní námezník.", correct: true}
  - {text: "Konec vlaku minul lichoběžníkovou tabulku.", why: "Vlak může i tak stát na zhlaví, což vyžaduje zvláštní hlášení."}
  - {text: "V dopravně se nekřižuje.", why: "Zvláštní hlášení se podávají i bez křižování."}
  explanation: "Rozhoduje uvolnění zadního námezníku (čl. 476)."
- id: q477-01
  kind: call
  articles: [477]
  situation: true
  text: "Jste strojvedoucí Novák a v 9.25 jste zastavili s dlouhým vlakem 17501 ve Vraněticích, kde máte ohlašovací povinnost. Poslední vozy zůstaly na trati před lichoběžníkovou tabulkou. Napište hlášení o tomto stavu (bez představení a bez žádosti o další jízdu)."
  answer: "Ve Vraněticích je vlakem 17501 vjezdové zhlaví obsazeno, traťová kolej není uvolněna. Novák"
  explanation: "Je-li konec vlaku mimo dopravnu, hlásí se místo příjezdu pouze obsazení prostorového oddílu (čl. 477)."
- id: q477-02
  kind: single
  articles: [477]
  situation: true
  text: "Stojíte s dlouhým vlakem v Olšinkách, kde máte ohlašovací povinnost. Zezadu se dozvíte, že vlak je celý, konec minul lichoběžníkovou tabulku, ale námezník neuvolnil. Co ohlásíte?"
  options:
  - {text: "Místo příjezdu to, že je zhlaví obsazeno a traťová kolej není uvolněna.", why: "Tak se hlásí vlak, jehož konec zůstal před tabulkou."}
  - {text: "Příjezd obvyklým zněním, protože prostorový oddíl je už volný.", why: "Dispečer se musí dozvědět také o obsazeném zhlaví."}
  - {text: "Příjezd s dodatkem „Vjezdové zhlaví je vlakem obsazeno, konec vlaku je v dopravně“.", correct: true}
  explanation: "Je-li konec vlaku v obvodu dopravny, příjezd se ohlásí a doplní o obsazení vjezdového zhlaví (čl. 477)."
- id: q477-03
  kind: single
  articles: [477]
  situation: true
  text: "Jste dirigující dispečer a slyšíte: „Ve Vraněticích je vlakem 17501 vjezdové zhlaví obsazeno, traťová kolej není uvolněna. Novák“. Vlak 17503 žádá o odjezd z Olšinek do Vranětic. Jak rozhodnete?"
  exhibit: {kind: track, caption: "Poloha čel obou vlaků", trains: [{number: 17501, at: "Vranětice", track: 1}, {number: 17503, at: "Olšinky", track: 1}]}
  options:
  - {text: "Odjezd dovolíte s rozkazem k vjezdu podle rozhledových poměrů.", why: "Vozy stojí už před tabulkou a oddíl není volný; rozkaz to nenapraví."}
  - {text: "Odjezd nedovolíte, oddíl je stále obsazen.", correct: true}
  - {text: "Odjezd nedovolíte, dokud neověříte, že je druhá kolej volná.", why: "Volná kolej nepomůže, konec vlaku 17501 stojí v oddílu."}
  explanation: "Hlášení o neuvolněné traťové koleji nesmí dispečer brát jako uvolnění prostorového oddílu (čl. 477)."
- id: q477-04
  kind: single
  articles: [477]
  situation: true
  text: "Ohlásili jste, že váš dlouhý vlak obsazuje vjezdové zhlaví. Hovor se nenahrává. Jak hlášení zapíšete do Telefonního zápisníku D3?"
  options:
  - {text: "Na samostatný řádek přes sloupce 5 až 9.", correct: true}
  - {text: "Do sloupce 5 k času příjezdu, s vykřičníkem.", why: "Hlášení má vlastní řádek přes sloupce 5 až 9."}
  - {text: "Do sloupce 10 vedle jména dispečera.", why: "Sloupec 10 k textu hlášení neslouží."}
  explanation: "Hlášení dlouhého vlaku se píší na samostatný řádek přes sloupce 5–9 (čl. 477)."
- id: q477-05
  kind: match
  articles: [477, 476]
  text: "Přiřaďte k poloze konce dlouhého vlaku hlášení z dopravny D3 s ohlašovací povinností."
  pairs:
  - {left: "Konec uvolnil zadní námezník", right: "Příjezd bez dodatku"}
  - {left: "Konec je mezi lichoběžníkovou tabulkou a námezníkem", right: "Příjezd s dodatkem o obsazeném zhlaví"}
  - {left: "Konec nedojel k lichoběžníkové tabulce", right: "Obsazení oddílu místo příjezdu"}
  explanation: "Námezník rozhoduje o tom, zda jde o běžný příjezd (čl. 476), tabulka o tom, zda lze příjezd vůbec ohlásit (čl. 477)."
- id: q477-06
  kind: call
  articles: [477]
  situation: true
  text: "Jste strojvedoucí Malá a v 9.40 jste zastavili s dlouhým vlakem 87501 v Javorci, kde máte ohlašovací povinnost. Vlak je celý a jeho konec minul lichoběžníkovou tabulku, zadní námezník však neuvolnil. Napište celé hlášení o příjezdu (bez představení a bez žádosti o další jízdu)."
  answer: "Vlak 87501 v Javorci v 9.40. Vjezdové zhlaví je vlakem obsazeno, konec vlaku je v dopravně. Malá"
  explanation: "Konec vlaku je v obvodu dopravny, takže příjezd ohlásíte a doplníte o obsazené zhlaví (čl. 477)."
- id: q478-01
  kind: single
  articles: [478]
  situation: true
  text: "S dlouhým vlakem stojíte v Olšinkách, kde se hlásíte a nekřižujete. Konec vlaku zůstal na trati od Lipnova. Jak se dostanete dál?"
  options:
  - {text: "Ohlásíte příjezd a požádáte o souhlas k další jízdě.", why: "Příjezd se s koncem vlaku mimo dopravnu nehlásí."}
  - {text: "Ohlásíte obsazení oddílu a požádáte o souhlas k další jízdě.", correct: true}
  - {text: "Bez svolení popotáhnete na trať, až bude konec v dopravně, a ohlásíte příjezd.", why: "Bez souhlasu do dalšího oddílu nesmíte; požádat o něj můžete hned."}
  explanation: "Bez křižování strojvedoucí příjezd nehlásí, oznámí obsazení oddílu a vyžádá si souhlas k další jízdě (čl. 478)."
- id: q478-02
  kind: single
  articles: [478]
  situation: true
  text: "Jste dirigující dispečer. Dlouhý vlak 17501 nemohl ohlásit příjezd do Olšinek. Nyní řádně hlásí příjezd do následujících Vranětic. Co z toho plyne pro Olšinky?"
  options:
  - {text: "Příjezd do Olšinek musí strojvedoucí ohlásit ještě zvlášť.", why: "Zvlášť se hlásí, jen když se příjezd do následující dopravny nehlásí."}
  - {text: "Příjezd do Olšinek potvrdí až strojvedoucí dalšího vlaku.", why: "Další vlak by do oddílu bez této zprávy ani nesměl."}
  - {text: "Hlášení platí i jako příjezd do Olšinek.", correct: true}
  explanation: "Ohlášený příjezd do následující dopravny D3 bere dispečer i za příjezd do předchozí (čl. 478)."
- id: q478-03
  kind: single
  articles: [478]
  situation: true
  text: "V Olšinkách jste s dlouhým vlakem nemohli ohlásit příjezd. Teď stojíte ve Vraněticích, vlak je celý a jeho konec opět zůstal před lichoběžníkovou tabulkou. Nikde nekřižujete. Který příjezd ohlásíte?"
  options:
  - {text: "Příjezd do Vranětic.", why: "Konec vlaku ve Vraněticích není, tento příjezd hlásit nesmíte."}
  - {text: "Zatím žádný z obou.", why: "Právě v tomto případě se příjezd do předchozí dopravny hlásí samostatně."}
  - {text: "Příjezd do Olšinek.", correct: true}
  explanation: "Nelze-li ohlásit příjezd do následující dopravny, ohlásí z ní strojvedoucí příjezd do dopravny předchozí (čl. 478)."
- id: q478-04
  kind: single
  articles: [478]
  situation: true
  text: "Jste dirigující dispečer. Dlouhý vlak přečníval v Javorci na trať od Studené Lhotky a odjel do přilehlé stanice Kamenný Brod. S nikým nekřižoval. Co vezmete za ohlášení jeho příjezdu do Javorce?"
  options:
  - {text: "Hlášení výpravčího o příjezdu vlaku do Kamenného Brodu.", correct: true}
  - {text: "Svůj souhlas k odjezdu vlaku z Javorce.", why: "Souhlas nedokládá, že vlak opravdu celý odjel."}
  - {text: "Uplynutí jízdní doby do Kamenného Brodu.", why: "Uplynulý čas není zprávou o poloze vlaku."}
  explanation: "Ohlášení příjezdu do přilehlé stanice platí zároveň jako příjezd do předchozí dopravny D3 (čl. 478)."
- id: q478-05
  kind: single
  articles: [478]
  situation: true
  text: "Jste dirigující dispečer. Dlouhý vlak 17502 přečníval v Olšinkách na trať od Vranětic, s nikým nekřižoval a nyní dojel celý k vám do Lipnova. Co ještě potřebujete, abyste měli za ohlášený jeho příjezd do Olšinek?"
  options:
  - {text: "Dodatečné hlášení od jeho strojvedoucího.", why: "Samostatné hlášení se po příjezdu do dirigující stanice nepodává."}
  - {text: "Zprávu zaměstnance ze zadní poloviny vlaku.", why: "Ten informuje strojvedoucího po zastavení v dopravně D3, dispečerovi příjezd nehlásí."}
  - {text: "Nic dalšího, stačí jeho příjezd do Lipnova.", correct: true}
  explanation: "Příjezd dlouhého vlaku do dirigující stanice platí i jako ohlášení příjezdu do předchozí dopravny D3 (čl. 478)."
- id: q478-06
  kind: single
  articles: [478]
  situation: true
  text: "Jedete podle vydání D3 z roku 2014. V Olšinkách zůstal konec vašeho dlouhého vlaku na trati, takže jste příjezd neohlásili. V následujících Vraněticích ohlašovací povinnost nemáte. Odkud ohlásíte příjezd do Olšinek?"
  options:
  - {text: "Z nejbližší dopravny s ohlašovací povinností.", why: "Hlásí se už z následující dopravny D3, i když v ní jinak hlášení nemáte."}
  - {text: "Z Vranětic, přestože se v nich jinak nehlásíte.", correct: true}
  - {text: "Z trati, jakmile se vlak z Olšinek rozjede.", why: "Příjezd se hlásí až z následující dopravny D3."}
  explanation: "Příjezd do předchozí dopravny se v tomto případě hlásí z následující dopravny D3 (čl. 478). Podle veřejných zdrojů se od 15. srpna 2020 strojvedoucí hlásí všude, takže případ je překonán."
  tags: [skips_report]
- id: q479-01
  kind: single
  articles: [479]
  situation: true
  text: "Jste dirigující dispečer a mají se vám na trati křižovat dva dlouhé vlaky. Kde budete hledat podmínky pro takové křižování?"
  options:
  - {text: "V TJŘ obou vlaků.", why: "TJŘ uvádí setkání vlaků, ne podmínky pro křižování dvou dlouhých."}
  - {text: "V PND3 této trati.", correct: true}
  - {text: "Ve vnitřním předpisu dopravce.", why: "Podmínky závisejí na trati a může je stanovit PND3."}
  explanation: "Podmínky pro křižování dvou dlouhých vlaků, jejich předjetí a dostižení může stanovit PND3 (čl. 479)."
- id: q479-02
  kind: multiple
  articles: [479]
  text: "Co může o dlouhých vlacích stanovit PND3?"
  options:
  - {text: "Zákaz jejich jízdy.", correct: true}
  - {text: "Že je doprovází samotný strojvedoucí.", why: "Doprovod tvoří vždy nejméně dva zaměstnanci."}
  - {text: "Podmínky pro jejich předjetí nebo dostižení.", correct: true}
  - {text: "Podmínky pro křižování dvou takových vlaků.", correct: true}
  - {text: "Že se jejich jízda s dispečerem neprojednává.", why: "Projednání s dispečerem je povinné i při podmínkách v PND3."}
  explanation: "PND3 může upravit setkání dlouhých vlaků, nebo jejich jízdu zakázat (čl. 479)."
- id: q480-01
  kind: single
  articles: [480]
  situation: true
  text: "Váš dlouhý vlak stojí v Javorci s koncem na trati, takže jste neohlásili příjezd. Chcete odstavit část vozů. Smíte požádat o svolení k posunu?"
  options:
  - {text: "Ne, nejdřív musí být ohlášen příjezd.", why: "Dlouhý vlak má z tohoto pořadí výjimku."}
  - {text: "Ano, i bez ohlášeného příjezdu.", correct: true}
  - {text: "Není to třeba, zkrácení vlaku svolení nevyžaduje.", why: "I tento posun potřebuje svolení dispečera."}
  explanation: "Strojvedoucí dlouhého vlaku smí o svolení k posunu žádat, i když příjezd ohlásit nemohl (čl. 480)."
- id: q480-02
  kind: single
  articles: [480]
  situation: true
  text: "Dlouhý vlak přečníval na trať. Posunem jste část vozů odstavili a tím uvolnili prostorový oddíl. Kdy ohlásíte příjezd do této dopravny D3?"
  options:
  - {text: "Až z následující dopravny D3.", why: "Oddíl jste uvolnili už zde, příjezd se hlásí s koncem posunu."}
  - {text: "Vůbec, nahradí jej hlášení o ukončení posunu.", why: "Příjezd je nutné výslovně ohlásit."}
  - {text: "Současně s ukončením posunu.", correct: true}
  explanation: "Uvolní-li se oddíl během posunu, hlásí se příjezd spolu s jeho ukončením (čl. 480)."
- id: q480-03
  kind: single
  articles: [480]
  situation: true
  text: "Příjezd dlouhého vlaku jste ohlásili s obsazeným vjezdovým zhlavím. Při dovoleném posunu jste popotáhli: zadní námezník je volný, ale čelo stojí za předním. Co ohlásíte s ukončením posunu?"
  options:
  - {text: "Uvolnění zadního námezníku i obsazení předního.", correct: true}
  - {text: "Uvolnění zadního námezníku; přední se nehlásí.", why: "Hlásí se i případné obsazení předního námezníku."}
  - {text: "Obsazení předního námezníku; uvolnění zadního z něj vyplývá.", why: "Uvolnění zadního námezníku se musí ohlásit výslovně."}
  explanation: "S koncem posunu se hlásí uvolnění zadního námezníku a případné obsazení předního (čl. 480)."
- id: q481-01
  kind: single
  articles: [481]
  situation: true
  text: "Vedete vlak 17502 a ve Vraněticích křižujete s dlouhým vlakem 17501. Ten uvolní oddíl od Olšinek až při svém odjezdu. Kdo ohlásí jeho příjezd do Vranětic?"
  exhibit: {kind: track, caption: "Křižování; konec vlaku 17501 je ještě na trati", trains: [{number: 17501, at: "Vranětice", track: 1}, {number: 17502, at: "Vranětice", track: 2}]}
  options:
  - {text: "Vy, až zjistíte, že vjel celý a uvolnil zadní námezník.", correct: true}
  - {text: "Jeho strojvedoucí, jakmile se s vlakem rozjede.", why: "Při rozjezdu je konec ještě na trati; hlášení podáváte vy."}
  - {text: "Zaměstnanec z jeho zadní poloviny, až mine lichoběžníkovou tabulku.", why: "Povinnost má strojvedoucí vlaku opačného směru."}
  explanation: "Uvolní-li dlouhý vlak oddíl až odjezdem, hlásí jeho příjezd strojvedoucí protijedoucího vlaku (čl. 481)."
- id: q481-02
  kind: order
  articles: [481]
  situation: true
  text: "Křižujete s dlouhým vlakem, který uvolní zadní námezník až při svém odjezdu. Seřaďte, co se musí stát, než odjedete vy."
  items:
  - "Dlouhý vlak se rozjede"
  - "Zjistíte, že vjel celý a uvolnil zadní námezník"
  - "Ohlásíte to dirigujícímu dispečerovi"
  - "Požádáte o souhlas k další jízdě"
  explanation: "O souhlas smíte žádat teprve po hlášení, které se opírá o vaše vlastní zjištění (čl. 481)."
- id: q481-03
  kind: single
  articles: [481]
  situation: true
  text: "Vjíždíte do Javorce jako vlak druhý. PND3 dlouhé vlaky nezakazuje a o délce prvního vlaku nic nevíte. Co musíte předpokládat?"
  options:
  - {text: "Že se vešel na kolej, jinak byste dostali rozkaz.", why: "S dlouhým vlakem musíte počítat i bez rozkazu."}
  - {text: "Že je dlouhý a vaše odjezdové zhlaví je obsazeno.", correct: true}
  - {text: "Že je dlouhý, pouze pokud jde podle TJŘ o vlak nákladní.", why: "Předpoklad platí vždy, bez ohledu na druh vlaku."}
  explanation: "Kde dlouhé vlaky nejsou zakázány, počítá vlak druhý vždy s obsazeným odjezdovým zhlavím (čl. 481)."
- id: q482-01
  kind: single
  articles: [482]
  situation: true
  text: "Jste dirigující dispečer. Dlouhý vlak pojede z Lipnova přes Javorec do přilehlé stanice Kamenný Brod. Kdy nejpozději o něm vyrozumíte tamního výpravčího?"
  options:
  - {text: "Před odjezdem z Javorce.", why: "Rozhoduje výchozí dopravna, ne poslední před stanicí."}
  - {text: "Po prvním hlášení o obsazeném zhlaví.", why: "Tehdy už vlak výchozí dopravnu opustil."}
  - {text: "Před odjezdem z Lipnova.", correct: true}
  explanation: "Výpravčí musí být vyrozuměn před odjezdem dlouhého vlaku z výchozí dopravny (čl. 482)."
- id: q482-02
  kind: single
  articles: [482]
  situation: true
  text: "Jste dirigující dispečer. Dlouhý vlak pojede z Lipnova do Olšinek, kde skončí; přilehlé stanice Kamenný Brod se jeho jízda nijak nedotkne. Musí být její výpravčí vyrozuměn?"
  options:
  - {text: "Ne, vyrozumíváte ho jen o dlouhém vlaku, jehož jízda se ho týká.", correct: true}
  - {text: "Ano, vyrozumíte ho o každém dlouhém vlaku na trati.", why: "Povinnost platí, pokud se ho jízda bude týkat."}
  - {text: "Ano, ale vyrozumí ho dopravce při projednání jízdy.", why: "Vyrozumění je věcí dispečera a zde není nutné."}
  explanation: "Dispečer vyrozumí výpravčího přilehlé stanice tehdy, když se ho jízda dlouhého vlaku týká (čl. 482)."
- id: q483-01
  kind: single
  articles: [483]
  situation: true
  text: "Zpracováváte PND3 pro trať, po které budou jezdit dlouhé vlaky. Co o nich musí obsahovat?"
  options:
  - {text: "Nic, úplný postup pro všechny tratě dává už samotný předpis D3.", why: "Konkrétní opatření jsou povinnou částí PND3."}
  - {text: "Jmenný seznam strojvedoucích, kteří je smějí vozit.", why: "Takový seznam předpis nežádá."}
  - {text: "Konkrétní opatření zpracovaná podle pravidel předpisu D3.", correct: true}
  explanation: "PND3 musí stanovit konkrétní opatření pro dopravu dlouhých vlaků (čl. 483)."
- id: q483-02
  kind: single
  articles: [483]
  text: "Ve kterém dokumentu musí být konkrétní místní opatření pro dopravu dlouhých vlaků?"
  options:
  - {text: "V sešitovém jízdním řádu.", why: "Jízdní řád tato opatření nestanoví."}
  - {text: "V prováděcím nařízení pro trať D3.", correct: true}
  - {text: "Ve staničním řádu přilehlé stanice.", why: "Opatření pro trať D3 patří do PND3."}
  explanation: "Obecná pravidla pro dlouhé vlaky rozpracovává PND3 (čl. 483)."
