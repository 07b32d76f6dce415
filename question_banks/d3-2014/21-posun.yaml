questions:
- id: q502-01
  kind: single
  articles: [502]
  situation: true
  text: "Ohlásili jste příjezd do Javorce a máte tam odstavit vůz. Podle jízdního řádu hodinu nic nepojede. Kdy smíte začít posunovat?"
  options:
  - {text: "Až sepíšete rozkaz PvD3, protože ústní svolení k posunu nestačí.", why: "Rozkazem se nařizuje omezení posunu na obvod dopravny, samo svolení jej nevyžaduje."}
  - {text: "Až dostanete svolení dirigujícího dispečera s časem, do kdy platí.", correct: true}
  - {text: "Jakmile dirigujícímu dispečerovi oznámíte zahájení posunu.", why: "Oznámení nestačí, dispečer musí posun dovolit."}
  explanation: "Posun lze zahájit se svolením dispečera, který určí, do kdy je dovolen (čl. 502)."
- id: q502-02
  kind: single
  articles: [502]
  situation: true
  text: "Ve Vraněticích máte svolení k posunu bez omezení na obvod dopravny. Jak daleko smíte s dlouhým posunovým dílem vytáhnout směrem na trať?"
  options:
  - {text: "Čelem nejdále k lichoběžníkové tabulce.", why: "To platí pro posun omezený na obvod dopravny."}
  - {text: "Celým dílem za tabulku, vrátíte-li se včas.", why: "Konec dílu tabulku minout nesmí."}
  - {text: "I za lichoběžníkovou tabulku, pokud ji nemine konec dílu.", correct: true}
  explanation: "Svolení platí i za tabulku, dokud ji nemine konec posunového dílu (čl. 502)."
- id: q502-03
  kind: single
  articles: [502]
  situation: true
  text: "Jste strojvedoucí a táhnete vozy z Olšinek za lichoběžníkovou tabulku. Posunovač jede na posledním voze, vedoucí čety zůstal u výhybky. Kdo odpovídá za to, že konec dílu tabulku nemine?"
  options:
  - {text: "Posunovač na posledním voze.", correct: true}
  - {text: "Vy jako držitel svolení k posunu.", why: "Tuto odpovědnost má zaměstnanec na konci dílu."}
  - {text: "Vedoucí čety, který posun řídí.", why: "Není na konci dílu, a tak za tuto podmínku neodpovídá."}
  explanation: "Podmínku hlídá a odpovídá za ni zaměstnanec na konci posunového dílu (čl. 502)."
- id: q502-04
  kind: single
  articles: [502]
  situation: true
  text: "Jste dirigující dispečer a dovolujete posun v Olšinkách. Který údaj musíte určit při každém takovém svolení?"
  options:
  - {text: "Koleje, po kterých se smí posunovat.", why: "Výčet kolejí povinnou součástí svolení není."}
  - {text: "Kilometr, kam až smí čelo dílu.", why: "Dosah svolení určuje předpis polohou konce dílu vůči tabulce."}
  - {text: "Čas, do kdy je posun dovolen.", correct: true}
  explanation: "Svolení k posunu je vždy časově omezené (čl. 502)."
- id: q502-05
  kind: single
  articles: [502]
  situation: true
  text: "Při dovoleném posunu v Javorci navrhuje posunovač vyjet samotnou lokomotivou sto metrů za lichoběžníkovou tabulku. Svolení není omezeno na obvod dopravny. Smíte to udělat?"
  options:
  - {text: "Ne, při posunu nesmí tabulku minout ani čelo.", why: "Při neomezeném svolení čelo za tabulku smí, konec dílu ne."}
  - {text: "Ne, tabulku by minul i konec posunového dílu.", correct: true}
  - {text: "Ano, podmínka se týká pouze dílů s vozy.", why: "Předpis pro samotnou lokomotivu výjimku nedává."}
  explanation: "Ani neomezené svolení nedovoluje opustit dopravnu celým posunovým dílem (čl. 502)."
- id: q503-01
  kind: single
  articles: [503]
  situation: true
  text: "Jste dirigující dispečer. Vlaku 17501 jste dovolili jízdu z Olšinek do Vranětic. Strojvedoucí vlaku 17502 ve Vraněticích teď žádá o tři minuty posunu na opačném zhlaví. Jak rozhodnete?"
  exhibit: {kind: track, caption: "Situace v 9.15", trains: [{number: 17501, at: "Olšinky", running: true}, {number: 17502, at: "Vranětice", track: 2}]}
  options:
  - {text: "Svolení nedáte, dokud tam má vlak dovolenou jízdu.", correct: true}
  - {text: "Dovolíte jej s omezením na obvod dopravny.", why: "Omezení řeší souběh dvou posunů, ne posun proti vlaku."}
  - {text: "Svolení nedáte, dokud o posunu nezpravíte vlak 17501.", why: "Ani zpravení jedoucího vlaku posun v dopravně před ním neumožní."}
  explanation: "Posun nelze dovolit v dopravně D3, do které je dovolena jízda vlaku nebo PMD (čl. 503)."
- id: q503-02
  kind: single
  articles: [503]
  situation: true
  text: "Jste dirigující dispečer. V Javorci probíhá dovolený posun, omezený na obvod dopravny. Kterou jízdu do Javorce smíte během něj dovolit?"
  options:
  - {text: "Jízdu vlaku na kolej, kde se neposunuje.", why: "Zákaz platí pro celou dopravnu."}
  - {text: "Žádnou, ani jízdu vlaku, ani PMD.", correct: true}
  - {text: "Jízdu PMD, protože jde také o posun.", why: "Zákaz se vztahuje i na PMD."}
  explanation: "Po dobu dovoleného posunu nesmí do dopravny dostat svolení vlak ani PMD (čl. 503)."
- id: q503-03
  kind: single
  articles: [503]
  situation: true
  text: "Jste dirigující dispečer. V Olšinkách se posunuje bez omezení a o posun žádá strojvedoucí v sousedních Vraněticích. Žádná jízda vlaku ani PMD dovolena není. Lze mu vyhovět?"
  options:
  - {text: "Ano, omezíte-li jeho posun na záhlaví k Olšinkám jen na obvod dopravny.", correct: true}
  - {text: "Ano, omezíte-li jeho posun na záhlaví ke Studené Lhotce.", why: "Omezit je třeba záhlaví obrácené k druhému posunu."}
  - {text: "Ne, v sousedních dopravnách se současně posunovat nesmí.", why: "Smí, je-li aspoň jeden z posunů omezen."}
  explanation: "Současný posun v sousedních dopravnách vyžaduje omezení na příslušném záhlaví aspoň v jedné z nich (čl. 503)."
- id: q503-04
  kind: single
  articles: [503]
  text: "Ve dvou sousedních dopravnách D3 se má posunovat zároveň. Jaké nejmenší omezení k tomu stačí?"
  options:
  - {text: "V obou smí posun směrem k sousední dopravně nejdále k lichoběžníkové tabulce.", why: "To je možné, ale není to nejmenší omezení; stačí v jedné."}
  - {text: "V obou smí posun nejdále do poloviny prostorového oddílu.", why: "Dělení oddílu předpis nezná."}
  - {text: "V jedné z nich smí posun směrem k druhé nejdále k lichoběžníkové tabulce.", correct: true}
  explanation: "Stačí omezit posun na obvod dopravny na příslušném záhlaví v jedné z obou dopraven (čl. 503)."
- id: q503-05
  kind: single
  articles: [503]
  situation: true
  text: "Jste dirigující dispečer. Dovolili jste PMD z Olšinek do Vranětic a ten je na cestě. Ve Vraněticích chce jiný strojvedoucí objet soupravu. Smíte mu to teď dovolit?"
  options:
  - {text: "Ano, posunu brání pouze dovolená jízda vlaku.", why: "Překážkou je také dovolená jízda PMD."}
  - {text: "Ne, dovolená jízda PMD brání posunu stejně jako jízda vlaku.", correct: true}
  - {text: "Ne, nejdřív ho musíte o blížícím se PMD zpravit rozkazem.", why: "Rozkaz nepomůže, posun nelze dovolit po celou dobu jízdy PMD."}
  explanation: "Svolení k posunu lze dát, jen když do dopravny není dovolena jízda vlaku ani PMD (čl. 503)."
- id: q504-01
  kind: single
  articles: [504]
  situation: true
  text: "Jste dirigující dispečer a potřebujete, aby posun ve Vraněticích nejel za lichoběžníkovou tabulku. Hovory se nahrávají. Jak to strojvedoucímu nařídíte?"
  options:
  - {text: "Rozkazem PvD3.", correct: true}
  - {text: "Ústně při svolení k posunu.", why: "Nahrávání hovoru písemný rozkaz nenahrazuje."}
  - {text: "Zápisem do Telefonního zápisníku D3.", why: "Omezení se nařizuje rozkazem, ne zápisem."}
  explanation: "Omezení posunu na obvod dopravny se nařizuje rozkazem PvD3 (čl. 504)."
- id: q504-02
  kind: single
  articles: [504]
  situation: true
  text: "Vedete posunovou četu a strojvedoucí vám ukazuje tento rozkaz. Co v něm ještě chybí?"
  exhibit: {kind: form, caption: "Rozkaz PvD3 (výňatek)", lines: ["11. Jiné příkazy: Posun ve Vraněticích je na záhlaví směr Olšinky dovolen jen v obvodu dopravny D3.", "Sepsán v: Vranětice", "Strojvedoucí: Novák", "Dirigující dispečer: Sýkora"]}
  options:
  - {text: "Podpisy všech členů vaší posunové čety.", why: "Podepisuje vedoucí čety, ne každý její člen."}
  - {text: "Váš podpis vedle jména dispečera.", why: "Vedoucí čety se podepisuje vedle strojvedoucího."}
  - {text: "Váš podpis vedle podpisu strojvedoucího.", correct: true}
  explanation: "Vedoucí posunové čety se s rozkazem prokazatelně seznámí a podepíše jej vedle strojvedoucího (čl. 504)."
- id: q504-03
  kind: single
  articles: [504]
  situation: true
  text: "Jako strojvedoucí jste sepsali rozkaz, který omezuje posun na obvod dopravny. Vedoucí posunové čety je na druhém zhlaví. Stačí mu rozkaz přečíst vysílačkou?"
  options:
  - {text: "Ano, pokud vám jeho obsah doslova zopakuje.", why: "Zopakování nenahrazuje podpis."}
  - {text: "Ne, musí s ním být prokazatelně seznámen a také jej podepsat.", correct: true}
  - {text: "Ne, dispečer mu musí nadiktovat jeho vlastní rozkaz.", why: "Vedoucí čety podepisuje rozkaz strojvedoucího."}
  explanation: "Vyžaduje se prokazatelné seznámení a podpis vedoucího posunové čety (čl. 504)."
- id: q504-04
  kind: multiple
  articles: [504]
  text: "Kdo v dopravně D3 podepisuje rozkaz PvD3, kterým je posun s četou omezen na obvod dopravny?"
  options:
  - {text: "Vedoucí posunové čety.", correct: true}
  - {text: "Strojvedoucí posunového dílu.", correct: true}
  - {text: "Posunovač na konci dílu.", why: "Jeho podpis předpis nežádá."}
  - {text: "Zaměstnanec, který přestavuje výhybky.", why: "Vedle strojvedoucího podepisuje vedoucí čety."}
  explanation: "Na rozkazu je podpis strojvedoucího a vedle něj podpis vedoucího posunové čety (čl. 504)."
- id: q505-01
  kind: single
  articles: [505]
  situation: true
  text: "Vedete vlak 17505 podle tohoto TJŘ a jedete včas. Odstavení vozu v Olšinkách vám zabere pět minut. Smíte je provést bez svolení dispečera?"
  exhibit: {kind: table, caption: "TJŘ vlaku 17505 (výňatek)", columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Zvláštní opatření"], rows: [["Olšinky", "11.10", "11.35", "1", "ohlašovací povinnost"], ["Vranětice", "11.47", "11.49", "1", "ohlašovací povinnost"]]}
  options:
  - {text: "Ano, protože stihnete pravidelný odjezd v 11.35.", why: "Včasný odjezd sám nestačí; kde se hlásíte, výjimka neplatí."}
  - {text: "Ne, k odstavení vozu je třeba písemný rozkaz.", why: "Stačí svolení k posunu. Potřebujete je proto, že se v Olšinkách hlásíte."}
  - {text: "Ne, máte tam nařízenou ohlašovací povinnost.", correct: true}
  explanation: "Výjimka ze svolení k posunu se netýká dopravny, kde má strojvedoucí ohlašovací povinnost (čl. 505)."
- id: q505-02
  kind: single
  articles: [505]
  text: "Vydání D3 z roku 2014 dovolovalo posun bez svolení v dopravně, kde strojvedoucí neměl ohlašovací povinnost. Za jaké podmínky?"
  options:
  - {text: "Vlak musel odjet v čase pravidelného (stanoveného) odjezdu.", correct: true}
  - {text: "Posun nesměl trvat déle než deset minut.", why: "Pevná délka posunu stanovena nebyla."}
  - {text: "Posun se musel ohlásit z příští dopravny.", why: "Podmínkou byl včasný odjezd, ne dodatečné hlášení."}
  explanation: "Posun musel skončit tak, aby vlak odjel včas (čl. 505). Podle veřejných zdrojů se od 15. srpna 2020 strojvedoucí hlásí všude, takže výjimka je překonána."
  tags: [skips_report]
- id: q505-03
  kind: single
  articles: [505]
  situation: true
  text: "Na vaší trati je ohlašovací povinnost nařízena ve všech dopravnách D3. Kolega tvrdí, že vůz lze odstavit bez svolení k posunu, když tím vlak nezpozdíte. Kde to na této trati platí?"
  options:
  - {text: "V žádné dopravně D3.", correct: true}
  - {text: "V dopravnách, kde má vlak pobyt nad deset minut.", why: "Délka pobytu výjimku nezakládá."}
  - {text: "V konečné dopravně vlaku.", why: "I tam se hlásíte, a proto svolení potřebujete."}
  explanation: "Posun bez svolení je vázán na dopravnu bez ohlašovací povinnosti, a taková na této trati není (čl. 505)."
- id: q506-01
  kind: single
  articles: [506]
  situation: true
  text: "Po křižování chcete v Javorci posunovat. Protijedoucí vlak se právě rozjíždí. Kdy nejdříve smíte požádat o svolení k posunu?"
  options:
  - {text: "Jakmile jeho čelo mine krajní výhybku.", why: "Zhlaví musí uvolnit celý vlak."}
  - {text: "Až celý uvolní odjezdové zhlaví.", correct: true}
  - {text: "Až ohlásí příjezd do sousední dopravny.", why: "Tak dlouho čekat nemusíte."}
  explanation: "O svolení se žádá teprve po uvolnění odjezdového zhlaví celým odjíždějícím vlakem (čl. 506)."
- id: q506-02
  kind: single
  articles: [506]
  situation: true
  text: "Máte svolení k posunu a vytahujete taženým dílem stejným směrem, kterým před chvílí odjel vlak. Ten nečekaně zastavil za obloukem. Kdo odpovídá za to, že jej neohrozíte?"
  options:
  - {text: "Dirigující dispečer, který posun za vlakem dovolil.", why: "Svolení odpovědnost na dispečera nepřenáší."}
  - {text: "Strojvedoucí vlaku, který zastavil.", why: "Odpovědnost nese ten, kdo za vlakem posunuje."}
  - {text: "Plně vy jako strojvedoucí posunového dílu.", correct: true}
  explanation: "Za bezpečnost odjíždějícího vlaku při posunu za ním plně odpovídá strojvedoucí posunového dílu (čl. 506)."
- id: q506-03
  kind: single
  articles: [506]
  situation: true
  text: "Stojíte v čele sunutého posunového dílu, který se svolením jede za odjíždějícím vlakem. Jaká je vaše odpovědnost vůči tomuto vlaku?"
  options:
  - {text: "Žádná, tu nese i při sunutí pouze strojvedoucí.", why: "U sunutého dílu předpis jmenuje zaměstnance v jeho čele."}
  - {text: "Odpovídáte za něj, jen dokud neopustí zhlaví.", why: "Odpovědnost trvá po celý posun za vlakem."}
  - {text: "Plně odpovídáte za to, že jej posun neohrozí.", correct: true}
  explanation: "Za to, že posun odjíždějící vlak neohrozí, plně odpovídá strojvedoucí posunového dílu, případně zaměstnanec v čele sunutého dílu (čl. 506)."
- id: q506-04
  kind: single
  articles: [506]
  situation: true
  text: "Poslední vozy odjíždějícího vlaku jsou ještě na výhybkách. Vedoucí čety vás pobízí, ať si svolení k posunu vyžádáte už teď a s jízdou počkáte. Který postup předpis žádá?"
  options:
  - {text: "Počkáte i se žádostí, dokud celý vlak odjezdové zhlaví neuvolní.", correct: true}
  - {text: "Požádáte hned a rozjedete se po uvolnění zhlaví.", why: "Před uvolněním zhlaví se nesmí ani žádat."}
  - {text: "Počkáte i se žádostí, dokud vlak neohlásí příjezd do sousední dopravny.", why: "Stačí, aby celý vlak uvolnil odjezdové zhlaví."}
  explanation: "Na uvolnění zhlaví je vázána už samotná žádost o svolení (čl. 506)."
- id: q507-01
  kind: single
  articles: [507]
  situation: true
  text: "Budete posunovat v Olšinkách přes výhybku se samovratným přestavníkem. Kdy je třeba její samovratnou činnost vypnout?"
  options:
  - {text: "Před každým posunem, při kterém se přes ni pojede.", why: "Bez přestavování pro jízdu proti hrotu se vypínat nemusí."}
  - {text: "Když ji potřebujete přestavit pro jízdu proti hrotu.", correct: true}
  - {text: "Když přes ni pojedete po hrotu.", why: "Jízda po hrotu vypnutí nevyžaduje."}
  explanation: "Vypínat není nutné, pokud se výhybka nemusí přestavit při jízdě proti hrotu (čl. 507)."
- id: q507-02
  kind: multiple
  articles: [507]
  situation: true
  text: "Posunujete přes výhybku v samovratné činnosti a na jejím návěstidle chybí návěst Jízda zajištěna. Co se musí před jízdou zkontrolovat?"
  options:
  - {text: "Správné přestavení výhybky.", correct: true}
  - {text: "Uzamčení přenosným výměnovým zámkem.", why: "Při posunu se v tomto případě výhybka zamykat nemusí."}
  - {text: "Pečeť na náhradním klíči od výhybky.", why: "Náhradní klíče s touto kontrolou nesouvisejí."}
  - {text: "Její zapnutí do samovratného režimu.", correct: true}
  explanation: "Kontroluje se správné přestavení a zapnutí do samovratného režimu (čl. 507)."
- id: q507-03
  kind: single
  articles: [507]
  situation: true
  text: "Při posunu chyběla u samovratné výhybky návěst Jízda zajištěna. Dispečer o tom ví. Určený posunovač ověřil polohu výhybky i samovratný režim a zjevnou závadu nenašel. Smí posunový díl přes výhybku?"
  options:
  - {text: "Ne, až po prohlídce zaměstnancem OSPD.", why: "Bez zjevné závady se na OSPD čekat nemusí."}
  - {text: "Ne, dokud se návěst znovu nerozsvítí.", why: "Jet lze po kontrole i bez této návěsti."}
  - {text: "Ano, tato kontrola stačí.", correct: true}
  explanation: "Nezjistí-li kontrola zjevnou závadu bránící jízdě, smí se přes výhybku jet (čl. 507)."
- id: q507-04
  kind: single
  articles: [507]
  text: "Kdo při posunu kontroluje výhybku v samovratné činnosti, na jejímž návěstidle není návěst Jízda zajištěna?"
  options:
  - {text: "Strojvedoucí, nebo člen posunové čety, kterého k tomu určí.", correct: true}
  - {text: "Výhradně strojvedoucí osobně.", why: "Kontrolou může pověřit člena posunové čety."}
  - {text: "Dirigující dispečer podle indikací na svém pracovišti.", why: "Kontrolu provádí strojvedoucí nebo jím určený člen čety."}
  explanation: "Kontrolu provede strojvedoucí, popřípadě jím určený člen posunové čety (čl. 507)."
- id: q508-01
  kind: single
  articles: [508]
  situation: true
  text: "Jste zpraveni o vypnutí samovratné činnosti výhybky, která v přednostní poloze vede na první kolej a teď v této poloze leží. Při posunu přes ni chcete po hrotu vyjet z druhé koleje. Co uděláte?"
  options:
  - {text: "Projedete ji krokem, jazyky si odtlačí kola.", why: "Při vypnuté samovratné činnosti byste ji rozřízli."}
  - {text: "Pojedete, až bude přestavena pro druhou kolej.", correct: true}
  - {text: "Zkontrolujete, že leží v přednostní poloze, a pojedete.", why: "Přednostní poloha vede na jinou kolej."}
  explanation: "Při vypnuté samovratné činnosti se výhybka musí před jízdou po hrotu přestavit do správné polohy (čl. 508)."
- id: q508-02
  kind: single
  articles: [508]
  situation: true
  text: "Jste člen posunové čety. Strojvedoucí vás určí, abyste před jízdou po hrotu přestavili výhybku s vypnutou samovratnou činností. Smíte to udělat vy?"
  options:
  - {text: "Ne, musí ji přestavit strojvedoucí osobně.", why: "Strojvedoucí smí určit člena posunové čety."}
  - {text: "Ano, přestavuje ji strojvedoucí nebo jím určený člen posunové čety.", correct: true}
  - {text: "Ano, ale až vás k tomu rozkazem zmocní dirigující dispečer.", why: "Stačí určení strojvedoucím."}
  explanation: "Výhybku přestaví strojvedoucí nebo člen posunové čety, kterého určí (čl. 508)."
- id: q508-03
  kind: single
  articles: [508]
  situation: true
  text: "Ve Vraněticích jste včera při posunu vyjížděli po hrotu přes samovratnou výhybku z koleje, na kterou v přednostní poloze nevede, a nepřestavovali jste ji. Co by dnes znamenalo, že ji pro stejnou jízdu přestavit musíte?"
  options:
  - {text: "Zpravení o vypnutí její samovratné činnosti.", correct: true}
  - {text: "Omezení posunu na obvod dopravny.", why: "Omezení určuje hranici posunu, na výhybku vliv nemá."}
  - {text: "To, že posunový díl bude sunutý, a ne tažený jako včera.", why: "Způsob jízdy dílu o přestavení nerozhoduje."}
  explanation: "Přestavení před jízdou po hrotu je nutné, když je strojvedoucí zpraven o vypnutí samovratné činnosti (čl. 508)."
- id: q509-01
  kind: single
  articles: [509]
  situation: true
  text: "Řídíte posun a v dopravně D3 jste odstavili tři vozy. Co musíte zařídit, než se ohlásí ukončení posunu?"
  options:
  - {text: "Zajištění vozů proti ujetí; boční ochranu stačí zřídit před odjezdem.", why: "Před hlášením musí být hotova i boční ochrana."}
  - {text: "Boční ochranu; za výkolejkou se vozy zajišťovat nemusí.", why: "Boční ochrana zajištění proti ujetí nenahrazuje."}
  - {text: "Zajištění vozů proti ujetí i boční ochranu jízdních cest.", correct: true}
  explanation: "Před hlášením o ukončení posunu musí být vozidla zajištěna a zřízena boční ochrana (čl. 509)."
- id: q509-02
  kind: multiple
  articles: [509]
  text: "Čím lze po odstavení vozidel v dopravně D3 zajistit boční ochranu jízdních cest?"
  options:
  - {text: "Utaženou ruční brzdou.", why: "Brzda zajišťuje proti ujetí, boční ochranou není."}
  - {text: "Přenosnou návěstí Stůj.", why: "Návěst ujíždějící vůz nezastaví."}
  - {text: "Uzamykatelnou podložkou.", correct: true}
  - {text: "Výkolejkou.", correct: true}
  - {text: "Uzamykatelnou výkolejkou.", correct: true}
  explanation: "Boční ochranu tvoří výkolejky, uzamykatelné výkolejky nebo uzamykatelné podložky (čl. 509)."
- id: q509-03
  kind: single
  articles: [509]
  situation: true
  text: "V Javorci řídí posun vedoucí čety Malá, strojvedoucím je Novák a vy jste posunovač, který vozy odvěsil. Komu předpis D3 ukládá zajistit odstavené vozy proti ujetí?"
  options:
  - {text: "Novákovi, protože dostal svolení.", why: "Povinnost se váže k řízení posunu, ne ke svolení."}
  - {text: "Vám, protože jste je odvěsili.", why: "Předpis ji ukládá zaměstnanci řídícímu posun."}
  - {text: "Malé, protože řídí posun.", correct: true}
  explanation: "Zajištění vozidel i boční ochrana jsou povinností zaměstnance řídícího posun (čl. 509)."
- id: q509-04
  kind: single
  articles: [509]
  situation: true
  text: "Posun řídíte sami jako strojvedoucí. Vozy jsou odstavené a zabrzděné, zbývá dojít uzamknout podložku. Dispečer se ptá, zda už může zapsat konec posunu, protože mu čeká vlak. Co odpovíte?"
  options:
  - {text: "Že ano, podložku stihnete, než vlak přijede.", why: "Boční ochrana musí být hotova před hlášením."}
  - {text: "Že ukončení ohlásíte, až bude hotova i boční ochrana.", correct: true}
  - {text: "Že ukončení ohlásíte, až zajištění zkontroluje druhý zaměstnanec.", why: "Druhou kontrolu předpis nežádá, za zajištění odpovídá ten, kdo posun řídí."}
  explanation: "Ukončení posunu se hlásí až po zajištění vozidel a boční ochrany (čl. 509)."
- id: q510-01
  kind: single
  articles: [510]
  situation: true
  text: "Posun v Olšinkách máte dovolen do 10.30, ale hotovi jste už v 10.12. Váš vlak odjíždí v 10.50. Kdy ohlásíte ukončení posunu?"
  options:
  - {text: "Neprodleně, v 10.12.", correct: true}
  - {text: "V 10.30, kdy svolení končí.", why: "Hlásí se skutečný konec posunu, a to hned."}
  - {text: "Spolu se žádostí o odjezd.", why: "Dopravna by zůstala zbytečně uzavřena pro vlaky."}
  explanation: "Ukončení posunu hlásí strojvedoucí neprodleně (čl. 510)."
- id: q510-02
  kind: single
  articles: [510]
  situation: true
  text: "V Javorci jste posunem přestavili celou soupravu, jak ukazuje přehled. Co ohlásíte dirigujícímu dispečerovi?"
  exhibit: {kind: table, caption: "Obsazení dopravních kolejí v Javorci", columns: ["Kolej", "Před posunem", "Po posunu"], rows: [["1", "vaše souprava", "volná"], ["2", "volná", "vaše souprava"]]}
  options:
  - {text: "Ukončení posunu na druhé koleji a to, že se první kolej uvolnila.", correct: true}
  - {text: "Ukončení posunu; počet obsazených kolejí se nezměnil.", why: "Změnilo se, která kolej je obsazena, a to musí dispečer vědět."}
  - {text: "Ukončení posunu; kolej oznámíte při žádosti o odjezd.", why: "Kolej se oznamuje současně s ukončením posunu."}
  explanation: "Při změně koleje nebo obsazení se s koncem posunu hlásí i nový stav kolejí (čl. 510)."
- id: q510-03
  kind: single
  articles: [510]
  situation: true
  text: "Posun jste začali i skončili na první koleji. Z druhé dopravní koleje jste přitom odvezli vozy, které tam stály od včerejška. Musíte k hlášení o ukončení posunu něco dodat?"
  options:
  - {text: "Ne, skončili jste na stejné koleji, na které jste začali.", why: "Důvodem k doplnění je i samotná změna obsazení kolejí."}
  - {text: "Ano, kde posun skončil a že se druhá kolej uvolnila.", correct: true}
  - {text: "Ne, hlásí se jen koleje nově obsazené.", why: "Hlásí se i koleje uvolněné."}
  explanation: "Hlášení se doplňuje i tehdy, když se změnilo pouze obsazení dopravních kolejí (čl. 510)."
- id: q510-04
  kind: single
  articles: [510]
  text: "Kdo má povinnost ohlásit dirigujícímu dispečerovi ukončení posunu, který v dopravně D3 prováděla posunová četa?"
  options:
  - {text: "Vedoucí posunové čety.", why: "Hlášení je povinností strojvedoucího."}
  - {text: "Ten, kdo zamkl poslední výhybku.", why: "Odpovídá za výhybku, hlášení však podává strojvedoucí."}
  - {text: "Strojvedoucí posunového dílu.", correct: true}
  explanation: "Ukončení posunu hlásí strojvedoucí (čl. 510)."
- id: q510-05
  kind: multiple
  articles: [510]
  situation: true
  text: "Jste strojvedoucí. Ve kterých případech musíte k hlášení o ukončení posunu připojit údaje o kolejích?"
  options:
  - {text: "Vytahovali jste za lichoběžníkovou tabulku, ale vše stojí jako předtím.", why: "Dosah posunu se v hlášení neuvádí."}
  - {text: "Po posunu jsou obsazeny jiné dopravní koleje než před ním.", correct: true}
  - {text: "Skončili jste na jiné koleji, než kde jste začali.", correct: true}
  - {text: "Během posunu jste projeli po druhé koleji, ale vše stojí jako předtím.", why: "Rozhoduje výsledný stav, ne projeté koleje."}
  explanation: "Údaje o kolejích se hlásí při změně koleje, změně obsazení nebo obojím (čl. 510)."
- id: q511-01
  kind: single
  articles: [511]
  situation: true
  text: "Jste dirigující dispečer. Je 9.20 a vlak 17501 žádá o odjezd z Olšinek do Vranětic. Vaše záznamy jsou v přehledu. Jak rozhodnete?"
  exhibit: {kind: table, caption: "Z dispečerových záznamů", columns: ["Čas", "Místo", "Vlak", "Přijel v", "Posun povolen do", "Posun ukončen v"], rows: [["8.48", "Vranětice", "17502", "8.47", "", ""], ["8.50", "Vranětice", "17502", "", "9.10", ""], ["9.14", "Olšinky", "17501", "9.13", "", ""]]}
  options:
  - {text: "Odjezd nedovolíte, dokud z Vranětic nedostanete hlášení o ukončení posunu.", correct: true}
  - {text: "Odjezd dovolíte, svolení k posunu vypršelo před deseti minutami.", why: "Uplynutí času není hlášením o ukončení."}
  - {text: "Odjezd nedovolíte, dokud oba strojvedoucí nezpravíte rozkazem o nedokončeném posunu.", why: "Hlášení o ukončení posunu žádný rozkaz nenahradí."}
  explanation: "Svolení k odjezdu do dopravny, kde se posunovalo, lze dát až po ohlášení konce posunu (čl. 511)."
- id: q511-02
  kind: single
  articles: [511]
  situation: true
  text: "Jste dirigující dispečer. Se strojvedoucím, kterému jste dovolili posun v Javorci, se nelze nijak dorozumět. Ve Studené Lhotce čeká osobní vlak do Javorce. Co s ním?"
  options:
  - {text: "Pojede na rozkaz podle rozhledových poměrů.", why: "Takovou náhradu za hlášení předpis nepřipouští."}
  - {text: "Vyčká na rozkaz k zastavení před krajní výhybkou.", why: "Ani s takovým rozkazem odjet nesmí, posun může být i za tabulkou."}
  - {text: "Vyčká na hlášení o ukončení posunu.", correct: true}
  explanation: "Chybí-li hlášení o konci posunu pro nemožné dorozumění, odjezd vlaku do této dopravny dovolit nelze (čl. 511)."
- id: q511-03
  kind: single
  articles: [511]
  situation: true
  text: "Jste dirigující dispečer. Posun ve Vraněticích jste dovolili do 14.00, ale strojvedoucí už ve 13.40 ohlásil jeho ukončení. Nic jiného jízdě nebrání. Od kdy smíte dovolit odjezd vlaku z Olšinek do Vranětic?"
  options:
  - {text: "Od 14.00, kdy končí dovolená doba.", why: "Po hlášení o ukončení se na původní čas nečeká."}
  - {text: "Od 13.40, kdy jste dostali hlášení.", correct: true}
  - {text: "Od 13.45, po pětiminutové rezervě.", why: "Žádnou rezervu předpis nestanoví."}
  explanation: "Rozhodující je ohlášení konce posunu, ne původně určený čas (čl. 511)."
- id: q511-04
  kind: single
  articles: [511]
  situation: true
  text: "Jste dirigující dispečer. Strojvedoucí z Olšinek volá, že mu zbývá poslední jízda a za dvě minuty s posunem skončí. PMD z Vranětic by do Olšinek jel čtvrt hodiny. Smíte jeho odjezd dovolit už teď?"
  options:
  - {text: "Ano, posun skončí dávno před jeho příjezdem.", why: "Hlášení musí předcházet už svolení k odjezdu."}
  - {text: "Ne, příslib není hlášením o ukončení posunu.", correct: true}
  - {text: "Ne, až za dvě minuty, kdy má posun skončit.", why: "Nerozhoduje slíbený čas, ale hlášení o ukončení posunu."}
  explanation: "Vlak i PMD smějí dostat svolení teprve po ohlášeném ukončení posunu (čl. 511)."
- id: q512-01
  kind: single
  articles: [512]
  situation: true
  text: "Posun v Javorci máte dovolen do 10.30. V 10.30 stojíte s dílem na záhlaví a práce není hotová. Jaký pohyb je vám ještě dovolen?"
  options:
  - {text: "Pouze jízda ve směru od lichoběžníkové tabulky do dopravny.", correct: true}
  - {text: "Žádný, musíte zůstat stát na místě.", why: "Směrem do dopravny se pohybovat smíte."}
  - {text: "Jízdy oběma směry, pokud nepřejedete tabulku.", why: "Směrem k trati se po uplynutí času jet nesmí."}
  explanation: "Včas neukončený posun se smí pohybovat jen od tabulky do dopravny (čl. 512)."
- id: q512-02
  kind: single
  articles: [512]
  situation: true
  text: "Čas určený pro posun uplynul. Vedoucí čety vám přesto dává návěst k vytažení směrem na trať a říká, že to bere na sebe. Kdo by za takovou jízdu odpovídal?"
  options:
  - {text: "Vedoucí čety, který dal návěst.", why: "Tuto odpovědnost nelze převzít, má ji vždy strojvedoucí."}
  - {text: "Zaměstnanec na konci dílu.", why: "Ten hlídá konec dílu vůči tabulce, ne dovolený čas."}
  - {text: "Vy jako strojvedoucí.", correct: true}
  explanation: "Za dodržení času a za směr pohybu po něm odpovídá vždy strojvedoucí (čl. 512)."
- id: q512-03
  kind: single
  articles: [512]
  situation: true
  text: "Dispečer vám dovolil posun do 15.20. Co tento čas znamená?"
  options:
  - {text: "Nejpozději v 15.20 musíte zahájit poslední jízdu.", why: "V určeném čase má být posun už ukončen."}
  - {text: "Nejpozději v 15.20 musí být celý posun ukončen.", correct: true}
  - {text: "V 15.20 začíná pětiminutová lhůta na dokončení.", why: "Předpis žádnou dodatečnou lhůtu nedává."}
  explanation: "Určený čas je nejzazší okamžik ukončení posunu (čl. 512)."
- id: q512-04
  kind: single
  articles: [512]
  situation: true
  text: "Svolení k posunu vám před minutou vypršelo a nové nemáte. Stojíte na druhé koleji a na první byste se dostali vytažením na záhlaví a couvnutím. Smíte to provést?"
  options:
  - {text: "Ne, vytažení by směřovalo k lichoběžníkové tabulce.", correct: true}
  - {text: "Ano, protože celá jízda nakonec skončí uvnitř dopravny.", why: "Dovolený směr musí mít každý pohyb, ne až ten poslední."}
  - {text: "Ne, teď už se díl nesmí pohnout žádným směrem.", why: "Ve směru od tabulky do dopravny se díl pohybovat smí."}
  explanation: "Po uplynutí času je dovolen pouze pohyb od tabulky do dopravny (čl. 512)."
- id: q513-01
  kind: single
  articles: [513]
  situation: true
  text: "Stojíte ve Vraněticích a nemáte rádiový ani mobilní signál; jiné spojení s dispečerem není. Co smíte udělat, abyste signál našli?"
  options:
  - {text: "Popojet nejdále k lichoběžníkové tabulce.", why: "Výjimka končí u námezníků."}
  - {text: "Nic, s vozidlem se nesmíte vůbec pohnout.", why: "Popojetí kvůli signálu je mezi námezníky dovoleno."}
  - {text: "Popojet po své dopravní koleji, ale jen mezi jejími námezníky.", correct: true}
  explanation: "Za nemožného dorozumění lze kvůli signálu popojet na dopravní koleji mezi námezníky (čl. 513)."
- id: q513-02
  kind: multiple
  articles: [513]
  text: "Z jakých důvodů se smí za nemožného dorozumění s dispečerem popojet na dopravní koleji mezi námezníky?"
  options:
  - {text: "Kvůli uvolnění nástupiště.", correct: true}
  - {text: "Kvůli získání signálu rádiového spojení.", correct: true}
  - {text: "Kvůli přistavení vozu k místu vykládky.", why: "Vykládka mezi výjimky nepatří."}
  - {text: "Kvůli přivěšení vozu stojícího na téže koleji.", why: "To je běžný posun, a ten je zakázán."}
  - {text: "Kvůli získání signálu mobilního telefonu.", correct: true}
  explanation: "Výjimkou ze zákazu posunu je jen uvolnění nástupiště a hledání signálu (čl. 513)."
- id: q513-03
  kind: single
  articles: [513]
  situation: true
  text: "Váš motorový vůz byl v dopravně D3 účasten mimořádné události. Dispečerovi se nedovoláte, o dvacet metrů dál na téže koleji však signál bývá. Kdy tam smíte popojet?"
  options:
  - {text: "Až po souhlasu se zahájením odklizovacích a obnovovacích prací.", correct: true}
  - {text: "Hned, zůstanete-li mezi námezníky.", why: "U vozidel zúčastněných na mimořádné události výjimka zatím neplatí."}
  - {text: "Jakmile označíte a vyfotografujete původní polohu vozu.", why: "Dokumentace polohy potřebný souhlas nenahradí."}
  explanation: "Do vydání tohoto souhlasu se s vozidly zúčastněnými na mimořádné události popojíždět nesmí (čl. 513)."
- id: q513-04
  kind: single
  articles: [513]
  situation: true
  text: "Přijeli jste do Javorce, kde lokomotiva každý den objíždí soupravu. Dnes se s dispečerem nelze dorozumět. Smíte soupravu objet?"
  options:
  - {text: "Ne, potřebujete svolení výpravčího přilehlé stanice.", why: "Výpravčí posun v dopravně D3 dovolit nemůže."}
  - {text: "Ano, nepojedete-li za lichoběžníkovou tabulku.", why: "Zákaz platí i uvnitř dopravny."}
  - {text: "Ne, bez spojení s dispečerem se objíždět nesmí.", correct: true}
  explanation: "Za nemožného dorozumění se neposunuje a objíždění není pouhé popojetí mezi námezníky (čl. 513)."
- id: q514-01
  kind: single
  articles: [514]
  situation: true
  text: "Jste dirigující dispečer. Novák měl v Javorci posun dovolen do 10.30 a v 10.12 ohlásil jeho ukončení. Hned nato tam o posun žádá strojvedoucí Malá. Jiný posun ani jízda dovoleny nejsou. Kdy nejdříve jí smíte vyhovět?"
  options:
  - {text: "V 10.30, kdy vyprší Novákovo svolení.", why: "Ohlášeným ukončením posun skončil, na určený čas se nečeká."}
  - {text: "Hned, Novákův posun už skončil.", correct: true}
  - {text: "Až Novák se svým vlakem z Javorce odjede.", why: "Stojící vlak posunu nebrání, zakázán je jen současný posun."}
  explanation: "Svolení k posunu smí mít v dopravně vždy jen jeden strojvedoucí (čl. 514). Po Novákově hlášení je tedy může dostat Malá."
- id: q514-02
  kind: single
  articles: [514]
  text: "Kdy se v jedné dopravně D3 smějí jako posun pohybovat dvě soupravy zároveň?"
  options:
  - {text: "Když má každá z nich vlastní posunovou četu.", why: "Počet čet zákaz neruší."}
  - {text: "Při současném vjezdu vlaků na stejnou kolej obsazenou vozidly.", correct: true}
  - {text: "Když jsou obě výhybky opatřeny samovratnými přestavníky.", why: "Druh výhybek na zákaz nemá vliv."}
  explanation: "Jedinou výjimkou ze zákazu posunu na více místech je současný vjezd na stejnou kolej (čl. 514)."
- id: q514-03
  kind: single
  articles: [514]
  situation: true
  text: "Stojíte s lokomotivou v Olšinkách a slyšíte, že kolega z druhého vlaku dostal svolení k posunu do 12.00. Potřebujete si mezitím přestavit vlastní vůz. Smíte?"
  options:
  - {text: "Ne, svolení má pouze on.", correct: true}
  - {text: "Ne, musíte si vyžádat souběžné svolení.", why: "Dvě svolení v jedné dopravně dispečer současně dát nesmí."}
  - {text: "Ano, pokud se s ním přímo dohodnete.", why: "Dohoda strojvedoucích zákaz současného posunu neruší."}
  explanation: "Posunovat smí ten jediný strojvedoucí, kterému dispečer svolení udělil (čl. 514)."
- id: q515-01
  kind: single
  articles: [515]
  situation: true
  text: "Jste strojvedoucí a právě jste dostali svolení k posunu do 9.40. Co sdělíte vedoucímu posunové čety?"
  options:
  - {text: "Že je posun dovolen; čas si hlídáte sami.", why: "Vedoucí čety musí znát i podmínky svolení."}
  - {text: "Nic, podmínky si ověří u dispečera sám.", why: "Informovat ho je povinností strojvedoucího."}
  - {text: "Že je posun dovolen, a také podmínky svolení včetně času.", correct: true}
  explanation: "Strojvedoucí informuje vedoucího čety o svolení i o jeho podmínkách (čl. 515)."
- id: q515-02
  kind: single
  articles: [515]
  situation: true
  text: "Vedete posunovou četu v dopravně D3. Od koho se máte dozvědět, že je posun dovolen a do kdy?"
  options:
  - {text: "Od dirigujícího dispečera.", why: "Dispečer dává svolení strojvedoucímu a ten informuje vás."}
  - {text: "Od strojvedoucího.", correct: true}
  - {text: "Od výpravčího přilehlé stanice.", why: "Ten svolení k posunu v dopravně D3 četě nepředává."}
  explanation: "Vedoucího posunové čety informuje strojvedoucí (čl. 515)."
- id: q515-03
  kind: single
  articles: [515]
  situation: true
  text: "U osobního vlaku není posunová četa, přivěšení vozu v Olšinkách provede vlaková četa. Komu jako strojvedoucí řeknete o svolení k posunu a jeho podmínkách?"
  options:
  - {text: "Vedoucímu vlakové čety.", correct: true}
  - {text: "Nikomu, povinnost platí jen vůči posunové četě.", why: "Platí stejně i vůči vedoucímu vlakové čety."}
  - {text: "Provoznímu dispečerovi.", why: "Informaci potřebuje vedoucí čety, která posun provádí."}
  explanation: "Informuje se vedoucí posunové, případně vlakové čety (čl. 515)."
- id: q516-01
  kind: single
  articles: [516]
  situation: true
  text: "Jste strojvedoucí posunového dílu a v Javorci máte jet po koleji bližší k výpravní budově. Posun řídí vedoucí čety. Na vzdálenější koleji stojí osobní vlak. Kdo odpovídá za varování cestujících?"
  options:
  - {text: "Strojvedoucí osobního vlaku.", why: "Odpovědnost má ten, kdo řídí posun."}
  - {text: "Vy, protože máte svolení k posunu.", why: "Povinnost se váže k řízení posunu, ne ke svolení."}
  - {text: "Vedoucí posunové čety.", correct: true}
  explanation: "Za varování cestujících odpovídá zaměstnanec řídící posun (čl. 516)."
- id: q516-02
  kind: single
  articles: [516]
  situation: true
  text: "Máte svolení k posunu a řídíte jej. Mezi výpravní budovou a stojícím vlakem s přepravou cestujících potřebujete projet s lokomotivou. Co vám předpis D3 ukládá?"
  options:
  - {text: "Vyčkat s posunem do odjezdu vlaku s přepravou cestujících.", why: "Posun zakázán není, cestující však musí být varováni."}
  - {text: "Nechat po dobu posunu zamknout dveře vlaku.", why: "Takové opatření předpis neukládá; žádá varování."}
  - {text: "Postarat se, aby byli cestující vhodným způsobem varováni.", correct: true}
  explanation: "Při posunu po koleji bližší k budově musí být cestující vhodně varováni (čl. 516)."
- id: q516-03
  kind: single
  articles: [516]
  text: "Pro kterou situaci v dopravně D3 předpis výslovně ukládá varovat cestující před posunem?"
  options:
  - {text: "Posunuje se po koleji mezi budovou a stojícím vlakem s přepravou cestujících.", correct: true}
  - {text: "Posunuje se po koleji, která leží dál od budovy než stojící vlak s přepravou cestujících.", why: "Pravidlo míří na kolej bližší k budově, přes kterou lidé přecházejí."}
  - {text: "Posunuje se za lichoběžníkovou tabulku po odjezdu vlaku.", why: "Pravidlo se týká doby pobytu vlaku s přepravou cestujících."}
  explanation: "Varování je předepsáno při posunu po koleji bližší k budově během pobytu vlaku s přepravou cestujících (čl. 516)."
- id: q528-01
  kind: single
  articles: [528]
  situation: true
  text: "Jste výpravčí v přilehlé stanici Kamenný Brod. Posun potřebuje za označník směrem k Javorci a podle jízdního řádu odtud hodinu nic nejede. Co uděláte?"
  options:
  - {text: "Ověříte si v dopravním deníku, že je oddíl volný, a teprve pak posun dovolíte.", why: "Vlastní zápisy nestačí; souhlas musí dát dirigující dispečer."}
  - {text: "Vyžádáte si souhlas dirigujícího dispečera a teprve pak posun dovolíte.", correct: true}
  - {text: "Posun dovolíte a dirigujícímu dispečerovi to ihned oznámíte.", why: "Souhlas musíte mít předem."}
  explanation: "Posun za označník směrem na trať D3 je podmíněn souhlasem dirigujícího dispečera (čl. 528)."
- id: q528-02
  kind: single
  articles: [528]
  situation: true
  text: "Jste výpravčí přilehlé stanice a dirigujícímu dispečerovi se nemůžete dovolat. Strojvedoucí v sousední dopravně D3 vás ujistil, že stojí a neodjede. Smíte dovolit posun za označník směrem k němu?"
  options:
  - {text: "Ne, chybí souhlas dispečera.", correct: true}
  - {text: "Ano, ujištění strojvedoucího souhlas nahrazuje.", why: "Souhlas dává dirigující dispečer, nikdo jiný."}
  - {text: "Ne, strojvedoucí musí nejdřív sepsat rozkaz.", why: "Souhlas dispečera nenahradí ani rozkaz pro strojvedoucího."}
  explanation: "Bez souhlasu dirigujícího dispečera výpravčí posun za označník na trať D3 dovolit nesmí (čl. 528)."
- id: q528-03
  kind: single
  articles: [528]
  text: "Ke kterému posunu v přilehlé stanici potřebuje výpravčí podle předpisu D3 souhlas dirigujícího dispečera?"
  options:
  - {text: "K posunu za označník kterýmkoli směrem.", why: "Souhlas se týká směru na trať D3."}
  - {text: "Ke každému posunu na zhlaví, z něhož trať D3 vychází.", why: "Před označníkem jde o věc vlastní stanice."}
  - {text: "K posunu za označník směrem na trať D3.", correct: true}
  explanation: "Souhlas dispečera je předepsán pro posun za označník směrem na trať D3 (čl. 528)."
- id: q529-01
  kind: single
  articles: [529]
  situation: true
  text: "Jste dirigující dispečer. V Lipnově jste dovolili posun za označník směrem k sousedním Olšinkám. Teď o posun žádá strojvedoucí v Olšinkách. Co mu smíte dovolit?"
  options:
  - {text: "Posun i za tabulku k Lipnovu, nemine-li ji konec dílu.", why: "To je neomezené svolení, a to teď dát nesmíte."}
  - {text: "Posun, který na záhlaví k Lipnovu omezíte nejdále k lichoběžníkové tabulce.", correct: true}
  - {text: "Žádný posun, dokud se v Lipnově posunuje za označník.", why: "S omezením na obvod dopravny posun dovolit lze."}
  explanation: "Při posunu za označník lze v sousední dopravně D3 dovolit jen posun omezený na příslušném záhlaví (čl. 529)."
- id: q529-02
  kind: single
  articles: [529]
  situation: true
  text: "Jste dirigující dispečer. V Javorci jste dovolili posun bez omezení. Výpravčí sousedního Kamenného Brodu žádá o posun za označník směrem k Javorci. Jak odpovíte?"
  options:
  - {text: "Svolíte, pojede-li podle rozhledových poměrů.", why: "Jízda podle rozhledových poměrů zákaz neruší."}
  - {text: "Svolení nedáte, dokud v Javorci trvá posun bez omezení.", correct: true}
  - {text: "Svolení nedáte, dokud strojvedoucího v Javorci ústně nevarujete.", why: "Varování nestačí. Posun v Javorci by musel skončit, nebo být rozkazem omezen."}
  explanation: "Při neomezeném posunu v sousední dopravně D3 nesmí přilehlá stanice dostat svolení k posunu za označník (čl. 529)."
- id: q529-03
  kind: single
  articles: [529]
  situation: true
  text: "Jste dirigující dispečer a zároveň výpravčí v Lipnově. Platí svolení podle přehledu a žádný vlak ani PMD nejede. Ve které stanici se teď smí s vaším svolením posunovat za označník směrem na trať D3?"
  exhibit: {kind: table, caption: "Dovolené posuny", columns: ["Dopravna D3", "Sousední stanice", "Posun do", "Omezení"], rows: [["Olšinky", "Lipnov", "13.30", "žádné"], ["Javorec", "Kamenný Brod", "13.45", "na obvod dopravny, záhlaví směr Kamenný Brod"]]}
  options:
  - {text: "Jen v Lipnově.", why: "V sousedních Olšinkách je posun neomezený."}
  - {text: "V Lipnově i v Kamenném Brodě.", why: "Ani ve vlastní stanici nesmíte za označník proti neomezenému posunu."}
  - {text: "Jen v Kamenném Brodě.", correct: true}
  explanation: "Posunu za označník brání neomezený posun v sousední dopravně D3; omezený mu nebrání (čl. 529)."
- id: q529-04
  kind: single
  articles: [529]
  situation: true
  text: "Vedete posunovou četu v Javorci. Protože se v Kamenném Brodě posunuje za označník, je váš posun na záhlaví k této stanici omezen na obvod dopravny. Kam až tím směrem smíte?"
  options:
  - {text: "Čelem dílu nejdále na úroveň lichoběžníkové tabulky.", correct: true}
  - {text: "Tak daleko, aby tabulku neminul konec posunového dílu.", why: "To platí při svolení bez omezení."}
  - {text: "Nejdále k námezníku krajní výhybky.", why: "Obvod dopravny sahá až k lichoběžníkové tabulce."}
  explanation: "Posun omezený na obvod dopravny nesmí za úroveň lichoběžníkové tabulky (čl. 529)."
- id: q529-05
  kind: single
  articles: [529]
  situation: true
  text: "Jste dirigující dispečer. Výpravčímu Kamenného Brodu jste dali svolení k posunu za označník. Kde kvůli tomu musíte omezit případný další posun?"
  options:
  - {text: "V Javorci na záhlaví obráceném ke Kamennému Brodu.", correct: true}
  - {text: "V Javorci na záhlaví ke Studené Lhotce.", why: "Tam se s posunem z Kamenného Brodu setkat nemůže."}
  - {text: "Ve všech dopravnách D3 na trati.", why: "Omezení se týká dopravny, která se stanicí sousedí."}
  explanation: "Omezuje se posun v sousední dopravně D3, a to na příslušném záhlaví (čl. 529)."
- id: q502-06
  kind: order
  articles: [502, 509, 510, 515]
  situation: true
  text: "Jste strojvedoucí a s četou odstavujete vůz v dopravně D3, kde máte ohlašovací povinnost. Seřaďte kroky."
  items:
  - "Získat svolení dirigujícího dispečera"
  - "Sdělit vedoucímu čety udělené svolení a jeho podmínky"
  - "Přestavit vůz na místo odstavení"
  - "Zajistit odstavený vůz a boční ochranu"
  - "Ohlásit ukončení posunu"
  explanation: "Posun začíná svolením (čl. 502), o němž musí vědět četa (čl. 515). Zajištění vozů (čl. 509) předchází hlášení o ukončení (čl. 510)."
- id: q502-07
  kind: match
  articles: [502, 506, 512, 516]
  text: "Přiřaďte k povinnosti při posunu v dopravně D3 toho, kdo za ni odpovídá."
  pairs:
  - {left: "Konec dílu nemine lichoběžníkovou tabulku", right: "Zaměstnanec na konci dílu"}
  - {left: "Po uplynutí času se jede jen do dopravny", right: "Vždy strojvedoucí"}
  - {left: "Cestující jsou varováni", right: "Zaměstnanec řídící posun"}
  - {left: "Posun neohrozí odjíždějící vlak", right: "Strojvedoucí, případně zaměstnanec v čele sunutého dílu"}
  explanation: "Za odjíždějící vlak plně odpovídá strojvedoucí posunového dílu, případně zaměstnanec v čele sunutého dílu (čl. 506). Konec dílu řeší čl. 502, čas čl. 512 a varování cestujících čl. 516."
- id: q503-06
  kind: multiple
  articles: [503, 511, 514]
  situation: true
  text: "Jste dirigující dispečer a ve Vraněticích trvá posun, který jste dovolili Novákovi. Co až do hlášení o jeho ukončení dovolit nesmíte?"
  options:
  - {text: "Jízdu PMD ze Studené Lhotky do Vranětic.", correct: true}
  - {text: "Posun v Olšinkách omezený na obvod dopravny.", why: "S tímto omezením je současný posun v sousední dopravně možný."}
  - {text: "Jízdu vlaku z Kamenného Brodu do Javorce.", why: "Ta do Vranětic nevede a posun jí nebrání."}
  - {text: "Jízdu vlaku z Olšinek do Vranětic.", correct: true}
  - {text: "Posun dalšího strojvedoucího ve Vraněticích.", correct: true}
  explanation: "Do dopravny s posunem nesmí vlak ani PMD (čl. 503, čl. 511) a svolení v ní má jediný strojvedoucí (čl. 514)."
