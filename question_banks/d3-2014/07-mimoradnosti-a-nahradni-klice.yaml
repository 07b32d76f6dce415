questions:
- id: q139-01
  kind: single
  articles: [139]
  situation: true
  text: "Při pochůzce zjistíte v Javorci rozříznutou výhybku. Na první koleji stojí vlak 17501. Komu to musíte ohlásit?"
  options:
  - {text: "Jen dirigujícímu dispečerovi, který vlak zpraví", why: "Je-li vlak v dopravně, hlásíte to i přímo jeho strojvedoucímu."}
  - {text: "Strojvedoucímu vlaku 17501 a pohotovosti OSPD", why: "Dispečera vynechat nelze; ohlášení OSPD zajišťuje on."}
  - {text: "Dirigujícímu dispečerovi i strojvedoucímu vlaku 17501", correct: true}
  explanation: "Rozříznutí se hlásí dispečerovi, a je-li na místě vlak nebo PMD, také jeho strojvedoucímu (čl. 139)."
- id: q139-02
  kind: single
  articles: [139]
  situation: true
  text: "Jste dispečer a máte zprávu o poškozené výhybce v Javorci, kde není žádný odborně způsobilý zaměstnanec. Strojvedoucímu kterého vlaku nařídíte prohlídku?"
  exhibit:
    kind: table
    caption: "Nejbližší příjezdy do Javorce"
    columns: ["Vlak", "Příjezd", "Pobyt", "Doprovod"]
    rows:
    - ["17502", "10.12", "1 min", "jen strojvedoucí"]
    - ["17503", "10.55", "12 min", "strojvedoucí a vlakvedoucí"]
    - ["17504", "11.04", "6 min", "strojvedoucí a vlakvedoucí"]
  options:
  - {text: "Vlaku 17503, protože má nejdelší pobyt", why: "Na délce pobytu nezáleží."}
  - {text: "Vlaku 17502, protože dojede nejdříve", correct: true}
  - {text: "Vlaku 17504, protože má vlakvedoucího", why: "Složení doprovodu nerozhoduje."}
  explanation: "Prohlídku dostane strojvedoucí vlaku, který do dopravny dojede jako první (čl. 139)."
- id: q139-03
  kind: single
  articles: [139]
  situation: true
  text: "Jako strojvedoucí prohlížíte výhybku, u které bylo hlášeno rozříznutí. Co máte prohlídkou zjistit?"
  options:
  - {text: "Zda nemá zjevné změny a zda zaklesává závěr", correct: true}
  - {text: "Zda má správný rozchod a nepřekročené opotřebení jazyků", why: "Odborné měření po strojvedoucím předpis nechce."}
  - {text: "Zda návěstní těleso ukazuje přímý směr", why: "Poloha návěstního tělesa o stavu závěru nic neříká."}
  explanation: "Strojvedoucí hledá zjevné změny proti normálnímu stavu a ověřuje zaklesnutí výhybkového závěru (čl. 139)."
- id: q139-04
  kind: single
  articles: [139]
  situation: true
  text: "Na nákladišti na širé trati D3 najdete poškozenou výkolejku. Žádný vlak ani PMD tu není. Komu nález hlásíte?"
  options:
  - {text: "Výpravčímu nejbližší stanice", why: "Hlášení patří dispečerovi, který řídí celou trať."}
  - {text: "Strojvedoucímu příštího vlaku", why: "Na příští vlak se nečeká, o věci musí vědět dispečer."}
  - {text: "Dirigujícímu dispečerovi", correct: true}
  explanation: "Poškození výkolejky se hlásí dispečerovi; strojvedoucímu navíc tehdy, je-li na místě vlak nebo PMD (čl. 139)."
- id: q140-01
  kind: multiple
  articles: [140]
  situation: true
  text: "Jste strojvedoucí vlaku 17501, v Javorci křižujete s vlakem 17502 a zjistíte poškození výhybky. Koho musíte zpravit vy?"
  options:
  - {text: "Všechny členy doprovodu vlaku 17502", why: "Ty zpraví jejich vlastní strojvedoucí."}
  - {text: "Strojvedoucího vlaku 17502", correct: true}
  - {text: "Všechny členy doprovodu vlaku 17501", correct: true}
  - {text: "Dirigujícího dispečera", correct: true}
  - {text: "Výpravčího v Kamenném Brodě", why: "Výpravčího přilehlé stanice strojvedoucí o tom nezpravuje."}
  explanation: "Zpravíte dispečera, ostatní strojvedoucí v dopravně a ústně doprovod vlastního vlaku (čl. 140)."
- id: q140-02
  kind: single
  articles: [140]
  situation: true
  text: "Strojvedoucí křižujícího vlaku vám v Javorci řekne, že je jedna výhybka rozříznutá. Ve vlaku máte vlakvedoucího a průvodčího. Jak je zpravíte?"
  options:
  - {text: "Oba rozkazem Pv", why: "Písemný rozkaz se k tomu nevyžaduje."}
  - {text: "Oba ústně", correct: true}
  - {text: "Ústně jen toho, kdo půjde k výhybce", why: "Vědět to musí všichni členové doprovodu."}
  explanation: "Každý strojvedoucí zpraví ústně všechny členy doprovodu svého vlaku (čl. 140)."
- id: q140-03
  kind: single
  articles: [140]
  situation: true
  text: "Stojíte s vlakem v Javorci. Traťový dělník vám oznámí poškození výhybky a dodá, že dispečerovi už volal. Musíte dispečera zpravit i vy?"
  options:
  - {text: "Ano, neprodleně, i když jste poškození nezjistili sami.", correct: true}
  - {text: "Ne, dispečera zpravuje ten, kdo poškození našel.", why: "Povinnost má i strojvedoucí, kterému bylo poškození ohlášeno."}
  - {text: "Ano, postačí to při žádosti o svolení k odjezdu.", why: "Zpráva se nesmí odkládat."}
  explanation: "Strojvedoucí zpraví dispečera neprodleně, ať poškození zjistil, nebo mu bylo ohlášeno (čl. 140)."
- id: q141-01
  kind: single
  articles: [141]
  situation: true
  text: "Jste dispečer. Výhybka v Javorci byla rozříznuta, zjevně poškozená není. Přes výhybku pojedou postupně dva vlaky a jeden PMD. Komu dáte rozkaz k zastavení před ní?"
  options:
  - {text: "Jen tomu, kdo pojede první", why: "Kontrola při první jízdě pro další nestačí."}
  - {text: "Všem třem strojvedoucím", correct: true}
  - {text: "Strojvedoucím obou vlaků, PMD ne", why: "Rozkaz dostává i strojvedoucí PMD."}
  explanation: "Písemný rozkaz dostanou strojvedoucí všech vlaků a PMD, které mají rozříznutou výhybku pojíždět (čl. 141)."
- id: q141-02
  kind: single
  articles: [141]
  situation: true
  text: "Potřebujete posunovat přes rozříznutou výhybku. Zjevné poškození nemá, závěr zaklesává a její výměnový zámek jde zamknout. Co musí být pro jízdu splněno?"
  options:
  - {text: "Výhybka bude uzamčena ještě přenosným výměnovým zámkem.", correct: true}
  - {text: "Výhybka bude zamčena svým zámkem, při posunu to stačí.", why: "Přenosný zámek je nutný i při posunu."}
  - {text: "Výhybku bude po celou dobu jízdy střežit člen posunové čety.", why: "Střežení přenosný zámek nenahrazuje."}
  explanation: "Rozříznutá výhybka se pro každou jízdu vlaku, PMD i posunu zamyká navíc přenosným výměnovým zámkem (čl. 141)."
- id: q141-03
  kind: single
  articles: [141]
  situation: true
  text: "Máte tento rozkaz. Zastavili jste před výhybkou a ze stanoviště se zdá, že směřuje správně a přenosný zámek je nasazen. Smíte jet dál?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17503 (jen začátek pokynu)"
    lines:
    - "11. Jiné příkazy: V Javorci je rozříznuta vjezdová výhybka od Studené Lhotky. Před výhybkou zastavte a …"
  options:
  - {text: "Ano, po zastavení smíte pokračovat rychlostí chůze.", why: "Nízká rychlost kontrolu na místě nenahradí."}
  - {text: "Až vám dirigující dispečer nadiktuje další písemný rozkaz.", why: "Další rozkaz není třeba, rozhoduje kontrola výhybky."}
  - {text: "Až po ověření polohy a zajištění přímo u výhybky.", correct: true}
  explanation: "V jízdě se pokračuje teprve po ověření na místě, že je výhybka správně přestavena a zajištěna (čl. 141)."
- id: q141-04
  kind: single
  articles: [141]
  text: "Jak dirigující dispečer nařizuje zastavení před rozříznutou výhybkou, jsou-li všechny hovory na trati nahrávány?"
  options:
  - {text: "Písemným rozkazem strojvedoucímu", correct: true}
  - {text: "Ústně při svolení k odjezdu", why: "Nahrávání hovorů písemný rozkaz nenahrazuje."}
  - {text: "Dodatkem k potvrzení příjezdu", why: "Věta připojená k hovoru není písemným rozkazem."}
  explanation: "Zastavení a kontrola rozříznuté výhybky se nařizují písemným rozkazem (čl. 141)."
- id: q142-01
  kind: single
  articles: [142]
  situation: true
  text: "Při prohlídce výhybky v Javorci jste jako strojvedoucí našli viditelně ohnutý jazyk. Kdo může dovolit, aby se přes ni jelo?"
  options:
  - {text: "Dirigující dispečer rozkazem PvD3", why: "Dispečer technický stav výhybky posoudit nemůže."}
  - {text: "Přednosta dirigující stanice", why: "Toto svolení přednostovi nepřísluší."}
  - {text: "Odpovědný zaměstnanec OSPD", correct: true}
  explanation: "Zjevně poškozenou výhybku lze pojíždět jen se svolením odpovědného zaměstnance OSPD (čl. 142)."
- id: q142-02
  kind: single
  articles: [142]
  situation: true
  text: "Odpovědný zaměstnanec OSPD vám jako dispečerovi nahrávaným hovorem ohlásí, že poškozenou výhybku lze pojíždět rychlostí 10 km/h. Co zapíšete do Telefonního zápisníku D3?"
  options:
  - {text: "Nic, zápis provádí jen zaměstnanec OSPD", why: "Zapisují oba."}
  - {text: "Svolení i podmínku, přestože se hovor nahrává", correct: true}
  - {text: "Jen čas hovoru, protože jeho obsah je na nahrávce", why: "Nahrávka zde zápis obsahu nenahrazuje."}
  explanation: "Dispečer zapisuje svolení OSPD i jeho podmínky vždy, také při nahrávání (čl. 142)."
- id: q142-03
  kind: single
  articles: [142]
  situation: true
  text: "Jste dispečer. Strojvedoucí z Javorce hlásí, že četa dokončila opravu zjevně poškozené výhybky a balí nářadí. Co potřebujete, aby se přes výhybku mohlo jet?"
  options:
  - {text: "Zprávu strojvedoucího, že závěr výhybky zaklesává", why: "Prohlídka strojvedoucím svolení OSPD nenahradí."}
  - {text: "Zkušební jízdu samotného hnacího vozidla", why: "I zkušební jízda je pojížděním, ke kterému je třeba svolení."}
  - {text: "Svolení ohlášené a zapsané odpovědným zaměstnancem OSPD", correct: true}
  explanation: "Po opravě se postupuje stejně jako před ní: svolení a podmínky zapíše a ohlásí odpovědný zaměstnanec OSPD (čl. 142)."
- id: q142-04
  kind: single
  articles: [142]
  situation: true
  text: "Jste odpovědný zaměstnanec OSPD a rozhodli jste, že poškozenou výhybku lze s omezením pojíždět. Jak svolení předáte?"
  options:
  - {text: "Zapíšete je i s podmínkami do Telefonního zápisníku D3 a ohlásíte dispečerovi.", correct: true}
  - {text: "Sdělíte je i s podmínkami strojvedoucímu, který čeká před výhybkou.", why: "Svolení musí být zapsáno a musí je dostat dispečer."}
  - {text: "Zapíšete je i s podmínkami do Záznamníku poruch a ohlásíte výpravčímu přilehlé stanice.", why: "Patří do Telefonního zápisníku D3 a hlásí se dispečerovi."}
  explanation: "Zaměstnanec OSPD svolení a podmínky zapíše do Telefonního zápisníku D3 a ohlásí je dispečerovi (čl. 142)."
- id: q143-01
  kind: single
  articles: [143]
  situation: true
  text: "V dopravně D3 zjistíte ulomenou výkolejku, za kterou stojí odstavené vozy. S dispečerem se nelze spojit. Kdo má zařídit, aby vozy neujely?"
  options:
  - {text: "Dispečer, jakmile se spojení obnoví", why: "Zajištění vozů nemůže na spojení čekat."}
  - {text: "Vy, protože jste poškození zjistili", correct: true}
  - {text: "Dopravce, který tam vozy odstavil", why: "Povinnost přechází na toho, kdo poškození zavinil nebo zjistil."}
  explanation: "Nelze-li věc ohlásit dispečerovi, přebírá jeho povinnosti zaměstnanec, který poškození zavinil nebo zjistil (čl. 143)."
- id: q143-02
  kind: multiple
  articles: [143]
  situation: true
  text: "Jste dispečer. V dopravně D3 je rozříznuta odvratná výhybka a na manipulační koleji za ní stojí vozy. Která opatření proti jejich ujetí můžete strojvedoucímu nařídit?"
  options:
  - {text: "Postavit před vozy přenosnou návěst Stůj", why: "Návěst ujetí vozů nezabrání."}
  - {text: "Přestavit vozy na jinou kolej", correct: true}
  - {text: "Zajistit vozy uzamykatelnou podložkou", correct: true}
  - {text: "Odvézt vozy do sousední dopravny", correct: true}
  - {text: "Vjíždět do dopravny podle rozhledových poměrů", why: "To mění jízdu vlaku, ale vozy na místě neudrží."}
  explanation: "Dispečer zařídí vše potřebné proti ujetí; podložka, přestavení a odvoz jsou příklady, které uvádí čl. 143."
- id: q143-03
  kind: single
  articles: [143]
  situation: true
  text: "Kvůli poškozené výkolejce vám dispečer nařídí odvézt odstavené vozy do sousední dopravny. Vozy patří jinému dopravci a jsou zabrzděné. Musíte pokyn splnit?"
  options:
  - {text: "Ano, takový pokyn je závazný pro všechny.", correct: true}
  - {text: "Ne, u cizích vozů jde pouze o doporučení.", why: "Závaznost pokynu na vlastníkovi vozů nezávisí."}
  - {text: "Ne, u zabrzděných vozů si opatření volíte sami.", why: "O opatření rozhoduje dispečer."}
  explanation: "Pokyny dispečera vydané proti ujetí vozidel jsou závazné pro všechny ostatní zaměstnance (čl. 143)."
- id: q144-01
  kind: single
  articles: [144]
  situation: true
  text: "V sobotu večer vám jako dispečerovi ohlásí poruchu výhybky. S přijatými opatřeními se přes ni dá jezdit. Kdy se to má dozvědět odpovědný zaměstnanec OSPD?"
  options:
  - {text: "V nejbližší pracovní den", why: "Víkend není důvodem k odkladu."}
  - {text: "Co nejdříve", correct: true}
  - {text: "Až porucha znemožní jízdu", why: "Hlásí se každá porucha výhybky, i ta, se kterou lze jezdit."}
  explanation: "Dispečer zajišťuje ohlášení OSPD ve všech případech a co nejdříve (čl. 144)."
- id: q144-02
  kind: single
  articles: [144]
  text: "Strojvedoucí při posunu poškodil výkolejku a ohlásil to. Kdo je povinen zajistit, aby se zpráva dostala k odpovědnému zaměstnanci OSPD?"
  options:
  - {text: "Strojvedoucí, který ji poškodil", why: "Ten hlásí dispečerovi; další ohlášení na něm není."}
  - {text: "Přednosta dirigující stanice", why: "Přednosta tuto povinnost nemá."}
  - {text: "Dirigující dispečer dané trati D3", correct: true}
  explanation: "Za ohlášení poškozené výhybky nebo výkolejky OSPD odpovídá vždy dirigující dispečer (čl. 144)."
- id: q145-01
  kind: single
  articles: [145]
  situation: true
  text: "Jako vlakvedoucí obsluhujete v Javorci výhybku pro svůj vlak. Zámek jde neobvykle ztuha, ale nakonec ho zamknete. Co uděláte?"
  options:
  - {text: "Nic, zámek se podařilo zamknout.", why: "Hlásí se už neobvykle těžký chod, nejen porucha."}
  - {text: "Oznámíte to přímo údržbě a vyčkáte na její prohlídku.", why: "Těžký chod se oznamuje dispečerovi a strojvedoucímu; čekat na prohlídku předpis neukládá."}
  - {text: "Oznámíte to dispečerovi i strojvedoucímu.", correct: true}
  explanation: "Neobvykle těžký chod se oznamuje dispečerovi a strojvedoucímu vlaku, který je v dopravně (čl. 145)."
- id: q145-02
  kind: multiple
  articles: [145]
  text: "Která zjištění v dopravně D3 musí zaměstnanec oznámit dirigujícímu dispečerovi jako závadu zabezpečovacího zařízení?"
  options:
  - {text: "Zámek výkolejky jde odemknout jen velkou silou.", correct: true}
  - {text: "Klíč ze soupravy pasuje i v sousední dopravně.", why: "Typy klíčů se po trati opakují záměrně."}
  - {text: "Indikace svítí jinak, než popisuje PND3.", correct: true}
  - {text: "Odemčený zámek nevydá klíč, přesně podle popisu v PND3.", why: "To je správná činnost zařízení."}
  - {text: "Elektromagnetický zámek má prasklý kryt a nevydá klíč.", correct: true}
  explanation: "Oznamuje se poškození a porucha, neobvykle těžký chod a každá odchylka od chodu popsaného v PND3 (čl. 145)."
- id: q145-03
  kind: single
  articles: [145]
  situation: true
  text: "Jako udržující zaměstnanec zjistíte na nákladišti poruchu ústředního zámku. Právě tu stojí PMD. Dispečerovi jste poruchu oznámili. Zbývá vám oznámit ji ještě někomu?"
  options:
  - {text: "Ne, strojvedoucímu se oznamuje jen u vlaku.", why: "Povinnost platí pro vlak i PMD."}
  - {text: "Ano, strojvedoucímu PMD.", correct: true}
  - {text: "Ano, výpravčímu přilehlé stanice.", why: "Výpravčí mezi adresáty tohoto oznámení není."}
  explanation: "Je-li v dopravně nebo místě s kolejovým rozvětvením vlak či PMD, dozví se o závadě i jeho strojvedoucí (čl. 145)."
- id: q146-01
  kind: single
  articles: [146]
  situation: true
  text: "Po odjezdu z Javorce zjistíte, že jste hlavní klíč nechali v zámku výhybky. Za hodinu pojedete zpět. Co uděláte?"
  options:
  - {text: "Co nejdříve to ohlásíte dirigujícímu dispečerovi.", correct: true}
  - {text: "Klíč vyzvednete cestou zpět a pak to ohlásíte.", why: "Mezitím by k výhybce mohl přijet nevarovaný vlak."}
  - {text: "Co nejdříve to ohlásíte strojvedoucímu příštího vlaku.", why: "Klíč se hlásí dispečerovi; ten další vlak zpraví písemným rozkazem."}
  explanation: "Zapomenutý klíč hlásí strojvedoucí co nejdříve dispečerovi, který zařídí vše další (čl. 146)."
- id: q146-02
  kind: single
  articles: [146]
  situation: true
  text: "Jste dispečer. Strojvedoucí vlaku 17501 hlásí z Kamenného Brodu, že zapomněl hlavní klíč v zámku výhybky v Javorci. Koho musíte zpravit rozkazem o zapomenutí klíče?"
  exhibit:
    kind: table
    caption: "Nejbližší jízdy do Javorce"
    columns: ["Jízda", "Odkud", "Příjezd do Javorce"]
    rows:
    - ["PMD", "ze Studené Lhotky", "10.05"]
    - ["vlak 17502", "z Kamenného Brodu", "10.40"]
    - ["vlak 17503", "ze Studené Lhotky", "11.30"]
  options:
  - {text: "Strojvedoucího vlaku 17502", why: "Před ním do Javorce dojede PMD, který se počítá stejně jako vlak."}
  - {text: "Strojvedoucího PMD", correct: true}
  - {text: "Strojvedoucího vlaku 17503", why: "Nerozhoduje směr jízdy, ale kdo dojede první."}
  explanation: "Rozkaz dostane strojvedoucí prvního vlaku nebo PMD, který na místo dojede (čl. 146)."
- id: q146-03
  kind: single
  articles: [146]
  situation: true
  text: "S tímto rozkazem jste v Javorci zastavili a výhybku zkontrolovali. Je správně přestavená a zamčená, ale klíč nikde není. Co bude následovat?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17502"
    lines:
    - "11. Jiné příkazy: V Javorci byl zapomenut hlavní klíč I u výhybky od Kamenného Brodu. Před touto výhybkou zastavte."
  options:
  - {text: "Ohlásíte to dispečerovi a ten bude postupovat jako při ztrátě klíče.", correct: true}
  - {text: "Věc je uzavřena, protože výhybka je zamčená.", why: "Nenalezení klíče se musí ohlásit."}
  - {text: "Ohlásíte to dispečerovi a ten pověří hledáním ještě jeden další vlak.", why: "Od této chvíle jde o ztrátu a opatření se týká všech vlaků."}
  explanation: "Nenalezení zapomenutého klíče se hlásí a dispečer přechází na postup při ztrátě (čl. 146)."
- id: q146-04
  kind: single
  articles: [146]
  situation: true
  text: "Jste zpraveni rozkazem o zapomenutém klíči od ústředního zámku. Tímto klíčem lze v dopravně odemknout tři výhybky a přes všechny pojedete. Kde zastavíte a kontrolujete?"
  options:
  - {text: "Jen u první výhybky ve směru jízdy", why: "Odemčená může být kterákoli z nich."}
  - {text: "U ústředního zámku v budově", why: "Ověřuje se přestavení a uzamčení samotných výhybek."}
  - {text: "U každé ze tří výhybek", correct: true}
  explanation: "Lze-li zapomenutým klíčem odemknout více výhybek, platí postup pro každou z nich (čl. 146)."
- id: q146-05
  kind: single
  articles: [146]
  situation: true
  text: "Na rozkaz jste v Javorci našli hlavní klíč, který tu zapomněl kolega, a nález jste ohlásili. Komu klíč odevzdáte?"
  options:
  - {text: "Nikomu, zamknete ho do skříňky náhradních klíčů", why: "Hlavní klíč mezi náhradní nepatří a o jeho cestě nerozhodujete."}
  - {text: "Výpravčímu první stanice, do které přijedete", why: "Bez pokynu dispečera si příjemce nevybíráte."}
  - {text: "Tomu, koho vám ve svých pokynech určí dirigující dispečer", correct: true}
  explanation: "Nalezený zapomenutý klíč odevzdá strojvedoucí podle pokynů dispečera (čl. 146)."
- id: q146-06
  kind: single
  articles: [146]
  situation: true
  text: "Jako strojvedoucí jste na rozkaz zastavili před výhybkou, u níž byl zapomenut hlavní klíč. Kdy smíte pokračovat v jízdě?"
  options:
  - {text: "Jakmile klíč najdete a vložíte ho do své soupravy", why: "Nález klíče sám neříká nic o poloze a uzamčení výhybky."}
  - {text: "Jakmile zjistíte, že je správně přestavená a zamčená", correct: true}
  - {text: "Jakmile ji prohlédne a uvolní odpovědný zaměstnanec OSPD", why: "Svolení OSPD se vyžaduje u zjevně poškozené výhybky."}
  explanation: "Podmínkou další jízdy je zjištění, že je výhybka správně přestavena a uzamčena (čl. 146)."
- id: q147-01
  kind: single
  articles: [147]
  situation: true
  text: "Jste dispečer. Ztratil se hlavní klíč od výhybky v Javorci. Dva vlaky už výhybku zkontrolovaly a byla v pořádku. Dostane rozkaz i třetí vlak?"
  options:
  - {text: "Ano, rozkaz dostávají dál všechny vlaky i PMD.", correct: true}
  - {text: "Ne, dvě kontroly bez závady opatření ukončují.", why: "Ztracený klíč může někdo použít kdykoli později."}
  - {text: "Ano, rozkazy se vydávají pět pracovních dnů od ztráty.", why: "Opatření nekončí lhůtou, ale nálezem klíče nebo výměnou za jiný typ."}
  explanation: "Dokud klíč není nalezen nebo nahrazen jiným typem, zpravují se strojvedoucí všech vlaků a PMD (čl. 147)."
- id: q147-02
  kind: multiple
  articles: [147]
  situation: true
  text: "Jako dispečer vydáváte rozkazy kvůli ztracenému hlavnímu klíči. Ve kterých případech s tím smíte přestat?"
  options:
  - {text: "Ztracený klíč byl nalezen.", correct: true}
  - {text: "Do soupravy byl doplněn nový klíč stejného typu.", why: "Ztracený klíč by zámky odemykal dál."}
  - {text: "Od ztráty uplynulo pět pracovních dnů.", why: "Opatření žádnou lhůtu nemá."}
  - {text: "Klíč byl nahrazen hlavním klíčem jiného typu.", correct: true}
  - {text: "Neúplná souprava byla stažena z oběhu.", why: "Nebezpečím je ztracený klíč, ne zbytek soupravy."}
  explanation: "Opatření končí jen nálezem klíče nebo jeho náhradou klíčem jiného typu (čl. 147)."
- id: q147-03
  kind: single
  articles: [147]
  situation: true
  text: "Na trati s ručními výhybkami se v první dopravně ztratil hlavní klíč II. Jste dispečer a vlak pojede přes všechny výhybky v tabulce. Před kterými mu nařídíte zastavit?"
  exhibit:
    kind: table
    caption: "Výhybky a jejich hlavní klíče (bez vzájemných závislostí)"
    columns: ["Dopravna", "Výhybka 1", "Výhybka 2"]
    rows:
    - ["první", "klíč I", "klíč II"]
    - ["druhá", "klíč I", "klíč III"]
    - ["třetí", "klíč II", "klíč III"]
  options:
  - {text: "Před výhybkou 2 v první a výhybkou 1 ve třetí dopravně", correct: true}
  - {text: "Pouze před výhybkou 2 v první dopravně", why: "Klíč II odemyká i výhybku ve třetí dopravně."}
  - {text: "Před oběma výhybkami v první dopravně, kde se klíč ztratil", why: "Nerozhoduje místo ztráty, ale to, co klíč odemyká."}
  explanation: "Zastavuje se ve všech příslušných dopravnách před každou výhybkou, kterou lze ztraceným klíčem odemknout (čl. 147)."
- id: q147-04
  kind: single
  articles: [147]
  situation: true
  text: "Máte rozkaz o ztrátě hlavního klíče a stojíte před dotčenou výhybkou. Kdo smí ověřit, že je správně přestavená a zajištěná?"
  options:
  - {text: "Výhradně vy, pověřit nikoho nesmíte", why: "Pověření člena doprovodu předpis dovoluje."}
  - {text: "Vy, nebo člen doprovodu vlaku, kterého tím pověříte", correct: true}
  - {text: "Dispečer podle hlášení předchozího vlaku", why: "Ověřuje se na místě před každou jízdou."}
  explanation: "Na místě se přesvědčí strojvedoucí nebo jím pověřený člen doprovodu vlaku (čl. 147)."
- id: q147-05
  kind: single
  articles: [147]
  situation: true
  text: "Při sečení trávy u Javorce najdete jako zaměstnanec hlavní klíč, který se před týdnem ztratil. Co uděláte?"
  options:
  - {text: "Po směně ho odevzdáte svému vedoucímu.", why: "Nález se hlásí hned, a to dispečerovi."}
  - {text: "Neprodleně to ohlásíte pohotovosti OSPD.", why: "Nález se hlásí dispečerovi, který kvůli ztrátě vydává rozkazy."}
  - {text: "Neprodleně to ohlásíte dispečerovi.", correct: true}
  explanation: "Neprodleně se dispečerovi hlásí ztráta i nález ztraceného klíče (čl. 147)."
- id: q157-01
  kind: single
  articles: [157]
  situation: true
  text: "Připravujete štítek pro náhradní klíč od výhybky v Javorci. Co na něm musí být navíc oproti tratím, kde se podle D3 nejezdí?"
  options:
  - {text: "Na rubu písmeno soupravy", why: "Náhradní klíč do žádné soupravy nepatří."}
  - {text: "Na líci římské číslo příslušného klíče", why: "Římskými čísly se značí klíče v soupravách."}
  - {text: "Na rubu zkratka názvu dopravny", correct: true}
  explanation: "Náhradní klíč má běžný štítek a na rubu vyraženou zkratku dopravny nebo místa s kolejovým rozvětvením (čl. 157)."
- id: q157-02
  kind: single
  articles: [157]
  situation: true
  text: "Kontrolujete uložení náhradních klíčů v dopravně D3. PND3 žádné zvláštní místo neurčuje. Které uložení je správné?"
  options:
  - {text: "Na označeném věšáku v uzamykatelné služební místnosti", why: "Zamčená místnost nestačí, klíče musí být ve skříňce."}
  - {text: "Ve skříňce s patentním zámkem v uzamykatelné služební místnosti", correct: true}
  - {text: "Ve skříňce s patentním zámkem venku u krajní výhybky", why: "Jiné místo než služební místnost by muselo určit PND3."}
  explanation: "Náhradní klíče patří do skříňky s patentním zámkem v uzamykatelné služební místnosti nebo na místě podle PND3 (čl. 157)."
- id: q158-01
  kind: single
  articles: [158]
  situation: true
  text: "Přednosta vás určil k pečetění náhradních klíčů. Které z nich musíte podle přehledu zapečetit?"
  exhibit:
    kind: table
    caption: "Hlavní klíče v dopravně"
    columns: ["Zařízení", "Kde je hlavní klíč"]
    rows:
    - ["výhybka 1", "v soupravě hlavních klíčů"]
    - ["výhybka 2", "držen v ústředním zámku"]
    - ["výkolejka", "držen v zámku výhybky"]
  options:
  - {text: "Od výhybky 2 a od výkolejky, každý zvlášť", correct: true}
  - {text: "Od výhybky 2 a od výkolejky, v jednom společném balíčku", why: "Pečetí se jednotlivě."}
  - {text: "Od výhybky 1, protože její klíč se vozí", why: "Právě tento náhradní klíč se pečetit nemusí."}
  explanation: "Jednotlivě se pečetí náhradní klíče k hlavním klíčům drženým v zámcích; ostatní pečeť nepotřebují (čl. 158)."
- id: q158-02
  kind: single
  articles: [158]
  text: "Kdo pečetí náhradní klíče a klíček od jejich skříňky?"
  options:
  - {text: "Zaměstnanec, který je naposledy použil", why: "Ten klíček pouze zalepí do obálky."}
  - {text: "Odpovědný zaměstnanec OSPD při pravidelné prohlídce", why: "Pečetění je věcí přednosty, ne automaticky údržby."}
  - {text: "Přednosta dirigující stanice nebo ten, koho určí", correct: true}
  explanation: "Pečetí přednosta dirigující stanice nebo jím určený zaměstnanec (čl. 158)."
- id: q158-03
  kind: single
  articles: [158]
  situation: true
  text: "Dispečer vám dovolil použít náhradní klíče v Javorci. Kde je stanoveno, na jakém místě tam najdete zapečetěný klíček od skříňky?"
  options:
  - {text: "V poznámce pod TJŘ", why: "TJŘ úschovu klíčů neřeší."}
  - {text: "V PND3", correct: true}
  - {text: "V předpisu dopravce", why: "Úschova je společná pro všechny dopravce."}
  explanation: "Místo a způsob úschovy náhradních klíčů i klíčku stanoví pro každou dopravnu PND3 (čl. 158)."
- id: q159-01
  kind: single
  articles: [159]
  situation: true
  text: "Jste strojvedoucí oprávněný převzít soupravu a v Javorci se vám zlomil hlavní klíč. Nic nehrozí, jen roste zpoždění. Smíte vzít náhradní klíč?"
  options:
  - {text: "Ano, jakmile k tomu dostanete souhlas dirigujícího dispečera.", correct: true}
  - {text: "Ano, hned; dispečerovi to ohlásíte dodatečně.", why: "Bez souhlasu to lze jen při nebezpečí z prodlení, a tím zpoždění není."}
  - {text: "Ne, náhradní klíče jsou určeny jen údržbě.", why: "Použít je smí každý, kdo je oprávněn převzít soupravu."}
  explanation: "Mimo nebezpečí z prodlení je k použití náhradních klíčů nutný souhlas dispečera (čl. 159)."
- id: q159-02
  kind: single
  articles: [159]
  situation: true
  text: "Jste oprávněni převzít soupravu hlavních klíčů. Abyste odvrátili bezprostředně hrozící nehodu, potřebujete okamžitě náhradní klíč. Na volání dispečerovi není čas. Co smíte?"
  options:
  - {text: "Klíč použít až po souhlasu dispečera", why: "Při nebezpečí z prodlení se souhlas nevyžaduje."}
  - {text: "Klíč použít i bez souhlasu", correct: true}
  - {text: "Klíč použít jen před svědkem", why: "Žádného svědka předpis nežádá."}
  explanation: "Nebezpečí z prodlení je výjimkou z povinnosti mít souhlas dispečera (čl. 159)."
- id: q159-03
  kind: single
  articles: [159]
  situation: true
  text: "Jste dispečer. O náhradní klíče žádá zaměstnanec, který má Zmocnění pro trať, ale není oprávněn převzít soupravu hlavních klíčů. Můžete mu jejich použití dovolit?"
  options:
  - {text: "Ne, použít je smí pouze ten, kdo je předtím zapečetil.", why: "Použít je smí každý, kdo je oprávněn převzít soupravu, tedy i strojvedoucí."}
  - {text: "Ano, pro náhradní klíče stačí jakékoli Zmocnění.", why: "Požadavek je stejný jako u hlavních klíčů."}
  - {text: "Ne, použít je smí pouze ten, kdo smí převzít soupravu.", correct: true}
  explanation: "Náhradní klíče jsou vyhrazeny zaměstnancům oprávněným převzít soupravu hlavních klíčů (čl. 159)."
- id: q160-01
  kind: single
  articles: [160]
  situation: true
  text: "Voláte dispečerovi, že chcete v Javorci použít náhradní klíče. Co mu k žádosti musíte oznámit?"
  options:
  - {text: "Důvod a pravděpodobnou dobu použití", correct: true}
  - {text: "Důvod a číslo pečeti na klíčku od skříňky", why: "Číslo pečeti se nehlásí, chybí doba použití."}
  - {text: "Počet klíčů a jméno svědka", why: "Nic z toho předpis nežádá; podstatné je proč a na jak dlouho."}
  explanation: "Žadatel oznamuje, proč klíče potřebuje a jak dlouho je asi bude používat (čl. 160)."
- id: q160-02
  kind: single
  articles: [160]
  situation: true
  text: "V 9.30 oznámíte, že náhradní klíče potřebujete asi na 40 minut. Dispečer souhlasí a určí vrácení do 9.55. Další vlak má přijet v 10.20. Do kdy nejpozději musíte klíče vrátit?"
  options:
  - {text: "Do 10.10, jak jste oznámili", why: "Váš údaj je jen odhad."}
  - {text: "Do 10.20, než přijede vlak", why: "Jízdní řád lhůtu neprodlužuje."}
  - {text: "Do 9.55, jak určil dispečer", correct: true}
  explanation: "Nejzazší čas vrácení náhradních klíčů určuje dirigující dispečer (čl. 160)."
- id: q161-01
  kind: order
  articles: [161]
  situation: true
  text: "Dokončili jste práci se zapečetěnými náhradními klíči. Seřaďte, co uděláte."
  items:
  - "Vrátíte náhradní klíče do skříňky."
  - "Skříňku zamknete."
  - "Klíček od skříňky zalepíte do obálky."
  - "Ohlásíte vrácení dispečerovi."
  explanation: "Klíče se ihned vrátí a zamknou, klíček se zalepí do obálky a teprve potom se volá dispečerovi (čl. 161)."
- id: q161-02
  kind: multiple
  articles: [161]
  situation: true
  text: "Ukládáte klíček od skříňky náhradních klíčů do obálky. Co na obálce musí být?"
  options:
  - {text: "Čas vrácení klíčku", correct: true}
  - {text: "Důvod použití klíčů", why: "Důvod se oznamuje dispečerovi, na obálku se nepíše."}
  - {text: "Příjmení dispečera, který dal souhlas", why: "Obálka dokládá, kdo a kdy klíček vrátil."}
  - {text: "Datum vrácení klíčku", correct: true}
  - {text: "Váš podpis přes styk chlopně s obálkou", correct: true}
  explanation: "Na zalepené obálce je datum a čas vrácení a podpis přes styk chlopně (čl. 161)."
- id: q161-03
  kind: single
  articles: [161]
  situation: true
  text: "Jako strojvedoucí jednáte s dispečerem telefonicky o použití náhradních klíčů. Hovor se nahrává. Kdo ho zapíše do Telefonního zápisníku D3?"
  options:
  - {text: "Oba, a to doslovně", correct: true}
  - {text: "Jen dispečer, stručně", why: "Zapisuje i strojvedoucí a zápis musí být doslovný."}
  - {text: "Nikdo, stačí nahrávka", why: "U náhradních klíčů nahrávka zápis nenahrazuje."}
  explanation: "Hovory o náhradních klíčích zapisují všichni účastníci doslovně, i když jsou zaznamenávány (čl. 161)."
- id: q161-04
  kind: single
  articles: [161]
  situation: true
  text: "Zapečetěné náhradní klíče máte vrátit nejpozději ve 12.00. V 11.15 jste je přestali potřebovat, ale v dopravně ještě zůstáváte. Kdy je zamknete do skříňky?"
  options:
  - {text: "Kdykoli do 12.00", why: "Určený čas je nejzazší mez; vracejí se hned po použití."}
  - {text: "Ihned po skončení jejich použití", correct: true}
  - {text: "Při svém odchodu z dopravny", why: "Nepotřebné klíče u sebe držet nesmíte."}
  explanation: "Kdo klíče použil, odpovídá za jejich vrácení a uzamčení ihned po použití (čl. 161)."
- id: q162-01
  kind: number
  articles: [162]
  text: "Do kolika pracovních dnů od použití musí přednosta dirigující stanice zajistit nové zapečetění náhradních klíčů?"
  answer: "5"
  unit: "pracovních dnů"
  explanation: "Lhůta je 5 pracovních dnů a běží od použití klíčů (čl. 162)."
- id: q162-02
  kind: single
  articles: [162]
  situation: true
  text: "Přebíráte službu dispečera ve středu. Náhradní klíče v Javorci byly v pondělí použity a řádně vráceny, zapečetěny budou až zítra. Uvedete to večer ve své odevzdávce?"
  options:
  - {text: "Ano, uvádí se to až do opětovného zapečetění.", correct: true}
  - {text: "Ne, uvádělo se to jen do ohlášení jejich vrácení.", why: "Vrácením povinnost nekončí."}
  - {text: "Ano, uvádí se to ještě pět dnů po zapečetění.", why: "Zapečetěním povinnost končí."}
  explanation: "Použití náhradních klíčů zůstává v odevzdávce dopravní služby, dokud nejsou znovu zapečetěny (čl. 162)."
- id: q162-03
  kind: single
  articles: [162]
  situation: true
  text: "Ve vaší dispečerské směně byly použity náhradní klíče. Koho o tom a kdy informujete?"
  options:
  - {text: "Neprodleně zaměstnance OSPD", why: "Adresátem je přednosta, který zajišťuje zapečetění."}
  - {text: "Neprodleně přednostu dirigující stanice", correct: true}
  - {text: "Do pěti pracovních dnů přednostu dirigující stanice", why: "Pět pracovních dnů je lhůta pro zapečetění, ne pro informaci."}
  explanation: "Dispečer informuje přednostu dirigující stanice neprodleně (čl. 162)."
- id: q163-01
  kind: single
  articles: [163]
  situation: true
  text: "Jste dispečer. Dovolili jste v Javorci použít náhradní klíče do 9.50. Je 10.00, hlášení o jejich uschování nemáte a vlak 17503 žádá o jízdu do Javorce. Smíte ji dovolit?"
  options:
  - {text: "Ano, bez opatření, určený čas vrácení už uplynul.", why: "Uplynutí času hlášení nenahrazuje."}
  - {text: "Ne, bez hlášení nesmí do Javorce za žádných okolností nic jet.", why: "Po zpravení písemným rozkazem jízdu dovolit lze."}
  - {text: "Ano, až když strojvedoucího zpravíte písemným rozkazem.", correct: true}
  explanation: "Chybí-li hlášení o uschování klíčů, je jízda možná až po zpravení strojvedoucího písemným rozkazem (čl. 163)."
- id: q163-02
  kind: single
  articles: [163]
  situation: true
  text: "Dostali jste tento rozkaz a blížíte se k Javorci. Jak se zachováte?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17503"
    lines:
    - "11. Jiné příkazy: V dopravně Javorec nebyly vráceny vydané náhradní klíče."
  options:
  - {text: "Zastavíte před krajní výhybkou a ověříte přestavení i zajištění výhybek.", correct: true}
  - {text: "Vjedete podle rozhledových poměrů a sledujete polohu výhybek.", why: "Za jízdy zajištění výhybek neověříte; musíte zastavit."}
  - {text: "Vjedete jako obvykle a po zastavení zkontrolujete skříňku s klíči.", why: "Kontrolují se výhybky, a to před jízdou přes ně."}
  explanation: "Po tomto rozkazu se zastavuje před krajní výhybkou a ověřuje se cesta na určenou kolej (čl. 163)."
- id: q163-03
  kind: single
  articles: [163]
  situation: true
  text: "Jste dispečer. V Javorci jste dovolili použít náhradní klíče a jejich uschování ohlášeno není. Vlak 17502, který tam stojí, žádá o odjezd. Co platí?"
  options:
  - {text: "Rozkaz netřeba, opatření chrání jen vlaky vjíždějící do dopravny.", why: "Na odjezd se vztahuje obdobný postup."}
  - {text: "Stačí ústní upozornění při svolení k odjezdu.", why: "Předpis žádá písemný rozkaz."}
  - {text: "I pro odjezd je nutný písemný rozkaz a kontrola výhybek.", correct: true}
  explanation: "Při odjezdu z dopravny s nevrácenými náhradními klíči postupují dispečer i strojvedoucí obdobně jako při vjezdu (čl. 163)."
- id: q163-04
  kind: single
  articles: [163]
  situation: true
  text: "Jako dispečer jste dovolili použít náhradní klíče v Javorci. Po kterém hlášení smíte dovolit jízdu do Javorce bez rozkazu o náhradních klíčích?"
  options:
  - {text: "Že jsou výhybky zamčeny v základní poloze", why: "Dokud klíče nejsou uschovány, lze výhybky znovu odemknout."}
  - {text: "Že jsou klíče uschovány na předepsaném místě", correct: true}
  - {text: "Že práce s klíči už skončila", why: "Konec práce ještě neznamená, že jsou klíče uschovány."}
  explanation: "Rozhoduje hlášení, že náhradní klíče jsou uschovány na předepsaném místě (čl. 163)."
- id: q163-05
  kind: single
  articles: [163]
  situation: true
  text: "S rozkazem o nevrácených náhradních klíčích stojíte před krajní výhybkou. Máte určenou druhou kolej. Co se musí před další jízdou ověřit?"
  options:
  - {text: "Uzamčení všech výhybek v základní poloze na první kolej", why: "Výhybky musí vést na kolej, kterou máte určenu."}
  - {text: "Přestavení samotné krajní výhybky, zajištění už ne", why: "Ověřuje se celá cesta na určenou kolej včetně zajištění."}
  - {text: "Přestavení a zajištění výhybek a výkolejek pro jízdu na druhou kolej", correct: true}
  explanation: "Strojvedoucí nebo určený člen doprovodu ověří správné přestavení pro jízdu na určenou kolej i zajištění (čl. 163)."
- id: q164-01
  kind: single
  articles: [164]
  situation: true
  text: "Jste dispečer. Ztratil se náhradní klíč od výhybky v Javorci. Všechny soupravy hlavních klíčů jsou úplné. Podle čeho budete postupovat?"
  options:
  - {text: "Podle pravidel pro zapomenutý hlavní klíč", why: "U zapomenutého klíče se ví, kde je; tento je ztracený."}
  - {text: "Podle pravidel pro ztrátu hlavního klíče", correct: true}
  - {text: "Podle pravidel pro porušenou pečeť náhradních klíčů", why: "Nové zapečetění ztracený klíč nezneškodní."}
  explanation: "Ztráta náhradního klíče má stejné následky jako ztráta klíče hlavního (čl. 164)."
- id: q164-02
  kind: single
  articles: [164]
  situation: true
  text: "V kolejišti najdete náhradní klíč, který je několik dní veden jako ztracený. Jak s nálezem naložíte?"
  options:
  - {text: "Neprodleně ho ohlásíte dirigujícímu dispečerovi.", correct: true}
  - {text: "Vrátíte ho do skříňky, hlásí se jen hlavní klíče.", why: "Nález náhradního klíče se hlásí stejně jako nález hlavního."}
  - {text: "Zalepíte ho do obálky a podepíšete se přes chlopeň.", why: "Tak se ukládá klíček od skříňky. O nálezu musí vědět dispečer, který kvůli ztrátě zastavuje vlaky."}
  explanation: "Při nálezu ztraceného náhradního klíče se postupuje jako u hlavního, tedy hlásí se neprodleně dispečerovi (čl. 164)."
- id: q146-07
  kind: match
  articles: [146, 141, 142, 147, 163]
  text: "Přiřaďte k mimořádnosti opatření, které je pro ni typické."
  pairs:
  - {left: "Zapomenutý hlavní klíč", right: "Rozkaz pro první vlak nebo PMD, který na místo dojede"}
  - {left: "Ztracený hlavní klíč", right: "Rozkazy až do nálezu nebo výměny za jiný typ"}
  - {left: "Rozříznutá výhybka bez zjevného poškození", right: "Rozkaz k zastavení a pro každou jízdu přenosný výměnový zámek"}
  - {left: "Zjevně poškozená výhybka", right: "Jízda jen se svolením zaměstnance OSPD"}
  - {left: "Nevrácené náhradní klíče", right: "Rozkaz, dokud nepřijde hlášení o uschování"}
  explanation: "Opatření se liší podle toho, co je nejisté: viz čl. 141, čl. 142, čl. 146, čl. 147 a čl. 163."
- id: q142-05
  kind: single
  articles: [142, 141]
  situation: true
  text: "Rozříznutá výhybka má viditelně prasklou součást závěru. Jako strojvedoucí jste ji dokázali přestavit a zamknout přenosným výměnovým zámkem. Smíte přes ni jet?"
  options:
  - {text: "Ne, dokud nedá svolení odpovědný zaměstnanec OSPD.", correct: true}
  - {text: "Ano, přenosný zámek poškozený závěr nahrazuje.", why: "U zjevně poškozené výhybky přenosný zámek svolení OSPD nenahradí."}
  - {text: "Ne, dokud vám dispečer rozkazem nenařídí jízdu krokem.", why: "Dispečer svolení OSPD nahradit nemůže."}
  explanation: "Přenosný zámek je nutný u každé rozříznuté výhybky (čl. 141), ale při zjevném poškození musí jízdu dovolit OSPD (čl. 142)."
- id: q164-03
  kind: single
  articles: [164, 147]
  situation: true
  text: "Kvůli ztracenému náhradnímu klíči vydáváte jako dispečer rozkazy. Údržba hlásí, že do skříňky doplnila nový klíč stejného typu. Co se tím mění?"
  options:
  - {text: "Rozkaz dostane už jen nejbližší vlak.", why: "Ztracený klíč zámek stále odemyká, jedna kontrola nestačí."}
  - {text: "Opatření skončí po zapečetění nového klíče.", why: "Pečeť na novém klíči nebrání použití ztraceného."}
  - {text: "Nic, rozkazy vydáváte dál.", correct: true}
  explanation: "U náhradního klíče platí totéž co u hlavního (čl. 164): pomůže jen nález nebo klíč jiného typu (čl. 147)."
- id: q143-04
  kind: single
  articles: [143]
  situation: true
  text: "Při posunu jste rozřízli odvratnou výhybku, za kterou stojí vozy, a ihned jste to ohlásili dispečerovi. Kdo rozhoduje o opatřeních proti ujetí těchto vozů?"
  options:
  - {text: "Vy, protože jste to zavinili", why: "Na viníka povinnost přechází, jen když věc nelze dispečerovi ohlásit."}
  - {text: "Dirigující dispečer", correct: true}
  - {text: "Zaměstnanec OSPD", why: "Ten posuzuje stav výhybky, zajištění vozů zařizuje dispečer."}
  explanation: "Je-li závada ohlášena, zařídí vše potřebné proti ujetí vozidel dirigující dispečer (čl. 143)."
- id: q146-08
  kind: single
  articles: [146]
  situation: true
  text: "Jako udržující zaměstnanec najdete v zámku výhybky v Javorci hlavní klíč, který tu zjevně zapomněl některý strojvedoucí. Žádný rozkaz jste nedostali. Máte nález hlásit?"
  options:
  - {text: "Ano, dopravci, jehož vlak tudy jel naposledy.", why: "Nález se hlásí dispečerovi, který řídí další opatření."}
  - {text: "Ne, hlásí ho strojvedoucí, který klíč zapomněl.", why: "Nález musí ohlásit každý, kdo klíč najde."}
  - {text: "Ano, dirigujícímu dispečerovi; tuto povinnost má každý zaměstnanec.", correct: true}
  explanation: "Nalezení zapomenutého hlavního klíče hlásí dispečerovi všichni zaměstnanci (čl. 146)."
- id: q147-06
  kind: single
  articles: [147]
  situation: true
  text: "Ztracený hlavní klíč odemyká v dopravně jednu výhybku a přes kontrolní zámek umožňuje odemknout i druhou. Máte rozkaz o jeho ztrátě a pojedete přes obě. Jak postupujete?"
  options:
  - {text: "Před každou z nich zastavíte a na místě ověříte její přestavení i zajištění.", correct: true}
  - {text: "Zastavíte a kontrolujete u té, do které klíč přímo pasuje.", why: "Opatření platí i pro výhybku, kterou lze odemknout díky závislosti."}
  - {text: "Zastavíte před první a druhou zkontrolujete pohledem za jízdy.", why: "Kontrola na místě je nutná u každé dotčené výhybky."}
  explanation: "Lze-li ztraceným klíčem odemknout více výhybek, zastavuje se a kontroluje u každé z nich (čl. 147)."
- id: q163-06
  kind: single
  articles: [163]
  situation: true
  text: "Vedete PMD, máte rozkaz o nevrácených náhradních klíčích a zastavili jste před krajní výhybkou. Smí výhybky místo vás zkontrolovat člen doprovodu PMD?"
  options:
  - {text: "Ne, musel by být jmenován v rozkazu.", why: "Určuje ho strojvedoucí, do rozkazu se nepíše."}
  - {text: "Ano, pokud ho k tomu jako strojvedoucí sami určíte.", correct: true}
  - {text: "Ne, u PMD kontroluje jen strojvedoucí.", why: "Možnost určit člena doprovodu platí pro vlak i PMD."}
  explanation: "O přestavení a zajištění se přesvědčí strojvedoucí nebo jím určený člen doprovodu vlaku či PMD (čl. 163)."
- id: q162-04
  kind: single
  articles: [162]
  situation: true
  text: "Jste přednosta dirigující stanice. Náhradní klíče byly použity ve středu, vy jste se to dozvěděli ve čtvrtek. Svátek v těchto týdnech není. Do kdy nejpozději zajistíte jejich zapečetění?"
  options:
  - {text: "Do pondělí příštího týdne", why: "To by bylo pět kalendářních dnů; lhůta je v pracovních dnech."}
  - {text: "Do čtvrtka příštího týdne", why: "Lhůta běží od použití klíčů, ne od chvíle, kdy jste se o něm dozvěděli."}
  - {text: "Do středy příštího týdne", correct: true}
  explanation: "Zapečetění se zajistí do 5 pracovních dnů od použití: čtvrtek, pátek, pondělí, úterý a středa (čl. 162)."
- id: q146-09
  kind: multiple
  articles: [146]
  situation: true
  text: "Jste dispečer a strojvedoucí vám ohlásil, že v Javorci zapomněl hlavní klíč. Co musíte udělat?"
  options:
  - {text: "Zařídit, aby klíč nemohl nikdo zneužít.", correct: true}
  - {text: "Zastavit provoz do Javorce až do vrácení klíče.", why: "Jezdit se smí; první vlak nebo PMD dostane rozkaz k zastavení před výhybkou."}
  - {text: "Postarat se, aby se klíč strojvedoucímu co nejdříve vrátil.", correct: true}
  - {text: "Nechat ihned vyměnit zámek za jiný typ.", why: "Klíč jiného typu ukončuje opatření při ztrátě, u zapomenutého se nežádá."}
  - {text: "Zpravit rozkazem první vlak nebo PMD, který tam dojede.", correct: true}
  explanation: "Dispečer brání zneužití klíče, zařídí jeho vrácení a písemným rozkazem nařídí strojvedoucímu prvního vlaku nebo PMD, který na místo dojede, zastavit před dotčenou výhybkou (čl. 146)."
- id: q147-07
  kind: single
  articles: [147]
  situation: true
  text: "Jste strojvedoucí. Ve Vraněticích zjistíte, že vám v soupravě chybí hlavní klíč, a netušíte, kde je. Do konce jízdy ho potřebovat nebudete. Smíte s hlášením počkat do Lipnova?"
  options:
  - {text: "Ne, ztrátu hlásíte dispečerovi neprodleně.", correct: true}
  - {text: "Ano, ztráta se zapisuje při vracení soupravy.", why: "Do té doby by vlaky jezdily přes dotčené výhybky bez varování."}
  - {text: "Ne, ztrátu ihned hlásíte tomu, kdo u dopravce klíče eviduje.", why: "Ztráta se hlásí dispečerovi, protože ten musí zpravit vlaky."}
  explanation: "Kdo hlavní klíč ztratil, ohlásí to dirigujícímu dispečerovi neprodleně (čl. 147)."
