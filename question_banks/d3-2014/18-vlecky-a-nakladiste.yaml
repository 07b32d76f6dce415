questions:
- id: q448-01
  kind: multiple
  articles: [448]
  text: "Kterými jízdami lze na trati D3 obsloužit nákladiště nebo vlečku odbočující ze širé trati?"
  options:
  - {text: "Vlečkovým vlakem.", correct: true}
  - {text: "PMD pro potřeby SŽDC.", correct: true}
  - {text: "Vlakem, který po manipulaci pokračuje do další dopravny.", correct: true}
  - {text: "Posunem na svolení k posunu v sousední dopravně D3.", why: "Svolení k posunu v dopravně k jízdě na vlečku na širé trati neopravňuje."}
  - {text: "PMD pro běžnou přepravu zásilek dopravce.", why: "PMD je k obsluze určen pro potřeby SŽDC."}
  explanation: "Obsluhu konají vlaky pokračující do další dopravny, vlečkové vlaky a PMD pro potřeby SŽDC (čl. 448)."
- id: q448-02
  kind: single
  articles: [448]
  situation: true
  text: "Jste dirigující dispečer. Dopravce chce dovézt vozy zákazníkovi na vlečku na širé trati a vrátit se; s potřebami SŽDC jízda nesouvisí. Jak ji lze uskutečnit?"
  options:
  - {text: "Jako jízdu vlečkového vlaku.", correct: true}
  - {text: "Jako PMD s návratem do výchozí dopravny.", why: "PMD slouží k obsluze vleček pro potřeby SŽDC."}
  - {text: "Jako posun za označník.", why: "Posun za označník mezi způsoby obsluhy vlečky na širé trati nepatří."}
  explanation: "Pro obsluhu s návratem slouží vlečkový vlak; PMD je vyhrazen potřebám SŽDC (čl. 448)."
- id: q448-03
  kind: single
  articles: [448]
  situation: true
  text: "Řídíte práce SŽDC a potřebujete na nákladiště na širé trati dovézt pražce pro údržbu trati. Lze to provést jako PMD?"
  options:
  - {text: "Ne, nákladiště smějí obsluhovat pouze vlaky.", why: "Pro potřeby SŽDC lze použít i PMD."}
  - {text: "Ano, při dodržení podmínek předpisu SŽDC D1.", correct: true}
  - {text: "Ano, ale pouze při výluce traťové koleje.", why: "Výluka podmínkou obsluhy pomocí PMD není."}
  explanation: "PMD pro potřeby SŽDC je dovolený způsob obsluhy; podmínky stanoví předpis SŽDC D1 (čl. 448)."
- id: q453-01
  kind: single
  articles: [453]
  situation: true
  text: "Obsluhujete vlakem nákladiště na širé trati a část vlaku zůstává na traťové koleji. Co kvůli posunu vyřizujete s dirigujícím dispečerem?"
  options:
  - {text: "Požádáte o svolení, ukončení hlásit nemusíte.", why: "Bez uvolnění traťové koleje se nežádá ani o svolení."}
  - {text: "O svolení žádat nemusíte, ukončení posunu ale ohlásíte.", why: "Povinné není ani hlášení o ukončení."}
  - {text: "Nemusíte žádat o svolení ani hlásit ukončení.", correct: true}
  explanation: "Neuvolňuje-li vlak traťovou kolej, svolení k posunu ani hlášení o jeho ukončení se nevyžaduje (čl. 453)."
- id: q453-02
  kind: single
  articles: [453]
  situation: true
  text: "Blížíte se s vlakem k vlečce na širé trati, kterou obsloužíte bez uvolnění traťové koleje. Kde musíte zastavit?"
  options:
  - {text: "Před výkolejkou na vlečce.", why: "K výkolejce se dostanete až po zastavení a přestavení odbočné výhybky."}
  - {text: "Před odbočnou výhybkou.", correct: true}
  - {text: "U hranice vlečky.", why: "Zastavuje se už na trati před odbočnou výhybkou."}
  explanation: "Vlak zastaví před odbočnou výhybkou a strojvedoucí zajistí přestavení výhybek a výkolejek pro posun (čl. 453)."
- id: q453-03
  kind: single
  articles: [453]
  situation: true
  text: "Dokončili jste obsluhu vlečky bez uvolnění traťové koleje a vracíte se do výchozí dopravny. Za hodinu sem pojedete znovu. V jakém stavu musíte nechat výhybku a výkolejku?"
  options:
  - {text: "Výhybku uzamčenou, výkolejku můžete nechat sklopenou.", why: "Do základní polohy se vrací a zamyká i výkolejka."}
  - {text: "Obě v základní poloze; zamknete je po poslední obsluze.", why: "Bez uzamčení vlak odjet nesmí."}
  - {text: "Obě přestavené do základní polohy a v této poloze uzamčené.", correct: true}
  explanation: "Pokračovat i vracet se lze až po uzamčení výhybek a výkolejek v základní poloze (čl. 453)."
- id: q453-04
  kind: single
  articles: [453]
  situation: true
  text: "Obsloužili jste nákladiště bez uvolnění traťové koleje a pokračujete do dopravny D3 Vranětice, kde se hlásíte. Posunovač výhybku zamkl a hlavní klíč má u sebe na konci vlaku; před odjezdem vám ho předat nemůže. Co jako strojvedoucí uděláte?"
  options:
  - {text: "Odjedete a příjezd do Vranětic ohlásíte, až vám klíč odevzdá.", correct: true}
  - {text: "Ohlásíte dispečerovi ztrátu hlavního klíče a vyčkáte na jeho rozkaz.", why: "Klíč ztracen není, má ho člen doprovodu vlaku."}
  - {text: "Odjedete, ve Vraněticích ohlásíte příjezd a pak klíč převezmete.", why: "Příjezd se smí ohlásit až po odevzdání klíčů."}
  explanation: "Platí stejný postup jako při odjezdu z dopravny D3 (čl. 453): klíč musíte převzít dřív, než ohlásíte příjezd (čl. 419)."
- id: q458-01
  kind: order
  articles: [458]
  situation: true
  text: "Jste strojvedoucí vlaku, který na vlečce na širé trati uvolní traťovou kolej. Seřaďte úkony."
  items:
  - "Zastavit před odbočnou výhybkou"
  - "Přestavit výhybku a výkolejku pro jízdu na vlečku"
  - "Vjet s vlakem na vlečku"
  - "Uzamknout výhybku a výkolejku v základní poloze"
  - "Ohlásit dispečerovi příjezd a uvolnění traťové koleje"
  explanation: "Hlášení je až poslední krok, po uzamčení výhybek a výkolejek v základní poloze (čl. 458)."
- id: q458-02
  kind: single
  articles: [458]
  situation: true
  text: "Celý váš vlak stojí na vlečce za výkolejkou, posunovač teprve jde k odbočné výhybce. Dispečer spěchá, protože na trať čeká osobní vlak. Kdy nejdříve smíte ohlásit uvolnění traťové koleje?"
  options:
  - {text: "Až bude vše uzamčeno a skončí také posun na vlečce.", why: "Na konec posunu na vlečce se nečeká, ten se dispečerovi ani nehlásí."}
  - {text: "Jakmile posunovač výhybku přestaví, zamknout ji může potom.", why: "Hlášení smí následovat až po uzamčení."}
  - {text: "Až budou výhybka i výkolejka uzamčeny v základní poloze.", correct: true}
  explanation: "Příjezd a uvolnění trati se hlásí teprve po přestavení a uzamčení výhybek a výkolejek (čl. 458)."
- id: q458-03
  kind: multiple
  articles: [458]
  situation: true
  text: "Uzamkli jste se s vlakem na nákladišti a voláte dirigujícímu dispečerovi. Co mu ohlásíte?"
  options:
  - {text: "Zahájení posunu na nákladišti.", why: "Posun na nákladišti při uvolněné trati se s dispečerem neřeší."}
  - {text: "Uvolnění traťové koleje.", correct: true}
  - {text: "Uzamčení výhybek a výkolejek pro jízdu po trati.", correct: true}
  - {text: "Příjezd vlaku.", correct: true}
  - {text: "Uložení hlavních klíčů do skříňky.", why: "Soupravu hlavních klíčů máte mít po celý pobyt u sebe."}
  explanation: "Hlášení obsahuje příjezd, uvolnění traťové koleje a uzamčení výhybek a výkolejek (čl. 458)."
- id: q458-04
  kind: single
  articles: [458]
  situation: true
  text: "Stojíte s vlakem na vlečce, traťová kolej je uvolněna. Vedoucí posunové čety chce ze soupravy hlavních klíčů klíč od skříňky PZS, který k posunu na vlečce potřebuje. Smíte mu ho dát?"
  options:
  - {text: "Ano, a s ním i zbytek soupravy.", why: "Ostatní klíče musíte mít nepřetržitě u sebe."}
  - {text: "Ano, pokud tento klíč uvádí PND3.", correct: true}
  - {text: "Ne, z ruky nesmíte dát žádný klíč.", why: "Klíče nutné k posunu a uvedené v PND3 jsou výjimkou."}
  explanation: "Soupravu má strojvedoucí stále u sebe, kromě klíčů nutných k posunu, které vyjmenovává PND3 (čl. 458)."
- id: q458-05
  kind: single
  articles: [458]
  text: "Kde má být souprava hlavních klíčů, zatímco vlak pobývá na vlečce a traťová kolej je uvolněna?"
  options:
  - {text: "U strojvedoucího.", correct: true}
  - {text: "U vedoucího posunové čety.", why: "Ten může dostat nanejvýš klíče k posunu uvedené v PND3."}
  - {text: "V uzamčené skříňce u odbočné výhybky.", why: "Souprava se na vlečce neukládá."}
  explanation: "Po celý pobyt na vlečce nebo nákladišti má soupravu u sebe strojvedoucí (čl. 458)."
- id: q459-01
  kind: single
  articles: [459]
  situation: true
  text: "Ohlásili jste z vlečky na širé trati uvolnění traťové koleje. Teď potřebujete přestavit vozy mezi kolejemi vlečky. Potřebujete svolení dirigujícího dispečera?"
  options:
  - {text: "Ne, a nebudete mu hlásit ani ukončení tohoto posunu.", correct: true}
  - {text: "Ano, určí vám čas, do kdy smíte posunovat.", why: "Tak je tomu v dopravně D3, ne na vlečce při uvolněné trati."}
  - {text: "Ne, ale posun přerušíte, kdykoli má po traťové koleji jet vlak.", why: "Takovou podmínku D3 pro vlastní posun na vlečce nestanoví."}
  explanation: "O svolení k vlastnímu posunu na vlečce se při uvolněné traťové koleji nežádá a konec se nehlásí (čl. 459)."
- id: q459-02
  kind: single
  articles: [459]
  situation: true
  text: "Jste dirigující dispečer. Vlak se před hodinou uzamkl na nákladišti, ohlásil uvolnění trati a posunuje tam. Ukončení posunu vám nehlásil. Jak to posoudíte?"
  options:
  - {text: "Je to závada, konec posunu měl ohlásit neprodleně.", why: "To platí pro posun v dopravně D3, ne na nákladišti."}
  - {text: "Do jeho hlášení musíte trať považovat za obsazenou.", why: "Trať je volná od hlášení o jejím uvolnění."}
  - {text: "Je to v pořádku, takový posun se vám neohlašuje.", correct: true}
  explanation: "Ukončení vlastního posunu na nákladišti při uvolněné traťové koleji strojvedoucí nehlásí (čl. 459)."
- id: q460-01
  kind: order
  articles: [460]
  situation: true
  text: "Stojíte s vlakem uzamčeni na vlečce na širé trati a chcete odjet do Vranětic. Seřaďte úkony."
  items:
  - "Vyžádat si a dostat souhlas k jízdě do Vranětic"
  - "Přestavit výhybku a výkolejku pro jízdu z vlečky"
  - "Vyjet na traťovou kolej"
  - "Uzamknout výhybku a výkolejku v základní poloze"
  - "Pokračovat v jízdě do Vranětic"
  explanation: "Souhlas dispečera předchází manipulaci s výhybkami a uzamčení předchází další jízdě (čl. 460)."
- id: q460-02
  kind: single
  articles: [460]
  situation: true
  text: "Vlak je uzamčen na vlečce na širé trati, práce skončila, ale dispečerovi se nelze dovolat. Posunovač navrhuje zatím přestavit odbočnou výhybku. Co jako strojvedoucí uděláte?"
  options:
  - {text: "Dovolíte to, s odjezdem ale počkáte na souhlas.", why: "Bez souhlasu je zakázána i manipulace s výhybkami."}
  - {text: "Nedovolíte to, dokud nedostanete souhlas k odjezdu.", correct: true}
  - {text: "Nedovolíte to, dokud neprojede vlak, který má teď jet po trati.", why: "Ani po průjezdu vlaku se bez souhlasu dispečera s výhybkou hýbat nesmí."}
  explanation: "Za nemožného dorozumění nesmíte odjet ani dovolit manipulaci s výhybkami (čl. 460)."
- id: q460-03
  kind: single
  articles: [460]
  situation: true
  text: "Uvolnili jste traťovou kolej na nákladišti. Blíží se čas odjezdu podle jízdního řádu. O co požádáte dirigujícího dispečera?"
  options:
  - {text: "O svolení k posunu na trať.", why: "Vyžaduje se souhlas k jízdě do dopravny, ne svolení k posunu."}
  - {text: "O nic, jedete-li přesně včas.", why: "Jízdní řád souhlas nenahrazuje; traťovou kolej jste uvolnili."}
  - {text: "O souhlas k jízdě do dopravny.", correct: true}
  explanation: "Před odjezdem z nákladiště nebo vlečky si strojvedoucí vyžádá souhlas k jízdě do dopravny (čl. 460)."
- id: q460-04
  kind: single
  articles: [460]
  situation: true
  text: "Vedete posunovou četu. Vlak se souhlasem dispečera vyjel z vlečky a stojí celý na traťové koleji. Co se musí stát, než bude pokračovat do dopravny?"
  options:
  - {text: "Výhybka a výkolejka se vrátí do základní polohy a uzamknou.", correct: true}
  - {text: "Strojvedoucí si vyžádá druhý souhlas k jízdě.", why: "Souhlas k jízdě do dopravny už má, druhý se nežádá."}
  - {text: "Strojvedoucí ohlásí ukončení posunu na vlečce.", why: "Konec posunu na vlečce se nehlásí; podmínkou je uzamčení výhybek."}
  explanation: "Vlak smí pokračovat, až jsou výhybky a výkolejky uzamčeny v základní poloze (čl. 460)."
- id: q460-05
  kind: single
  articles: [460]
  situation: true
  text: "Představte si vlečku mezi Javorcem a přilehlou stanicí Kamenný Brod. Se souhlasem jste z ní vyjeli směrem ke stanici. Výhybka je zamčená, ale hlavní klíč zůstane až do stanice u posunovače na konci vlaku. Co musíte udělat?"
  options:
  - {text: "Nic; klíč převezmete ve stanici a nikomu to nehlásíte.", why: "Výpravčí by ohlásil příjezd vlaku dřív, než máte soupravu klíčů úplnou."}
  - {text: "Ohlásit to ještě před odjezdem od vlečky výpravčímu.", correct: true}
  - {text: "Ohlásit to výpravčímu hned po zastavení ve stanici.", why: "To je pozdě, hlásí se ještě před odjezdem."}
  explanation: "Postupuje se jako při odjezdu z dopravny D3 (čl. 460). Při jízdě do přilehlé stanice to předem ohlásíte jejímu výpravčímu (čl. 421)."
- id: q461-01
  kind: single
  articles: [461]
  situation: true
  text: "Jste strojvedoucí a hovory se nenahrávají. V 10.12 jste z vlečky ohlásili uvolnění průběžné traťové koleje. Jak tento čas zapíšete do Telefonního zápisníku D3?"
  options:
  - {text: "Stejně jako ukončení posunu v dopravně D3.", why: "Uvolnění trati odpovídá příjezdu, ne konci posunu."}
  - {text: "Stejně jako příjezd do dopravny D3.", correct: true}
  - {text: "Stejně jako ukončení dopravní služby.", why: "Dopravní službu tím neukončujete."}
  explanation: "Čas uvolnění traťové koleje se zapisuje jako příjezd v dopravně D3 (čl. 461)."
- id: q461-02
  kind: multiple
  articles: [461]
  situation: true
  text: "Při obsluze nákladiště jste uvolnili traťovou kolej; hovory se nenahrávají. Které časy jako strojvedoucí zapíšete do Telefonního zápisníku D3?"
  options:
  - {text: "Čas zahájení posunu na nákladišti.", why: "O tomto posunu se s dispečerem nehovoří a nezapisuje se."}
  - {text: "Čas uvolnění průběžné traťové koleje.", correct: true}
  - {text: "Čas ukončení posunu na nákladišti.", why: "Konec posunu na nákladišti se nehlásí ani nezapisuje."}
  - {text: "Časový údaj souhlasu k odjezdu.", correct: true}
  explanation: "Zapisuje se uvolnění traťové koleje a souhlas k odjezdu, stejně jako příjezd a odjezd v dopravně D3 (čl. 461)."
- id: q468-01
  kind: single
  articles: [468]
  situation: true
  text: "Představte si vlečku odbočující z Javorce. Zajeli jste na ni a ohlásili ukončení posunu v dopravně. Teď se chcete vrátit; původní svolení znělo do 11.00 a je 10.40. Co uděláte?"
  options:
  - {text: "Před odjezdem z vlečky požádáte o nové svolení k posunu.", correct: true}
  - {text: "Vrátíte se na původní svolení, protože jeho čas dosud neuplynul.", why: "Svolení skončilo vaším hlášením; do dopravny už může jet vlak."}
  - {text: "Před odjezdem z vlečky požádáte o rozkaz k jízdě PMD.", why: "Vlečka odbočuje z dopravny, návrat je tedy posunem v dopravně D3."}
  explanation: "Před odjezdem z vlečky si strojvedoucí znovu vyžádá svolení k posunu v dopravně D3 (čl. 468)."
- id: q468-02
  kind: single
  articles: [468]
  situation: true
  text: "Obsluha dlouhé vlečky odbočující z dopravny D3 potrvá tři hodiny a dopravnou mají mezitím jezdit vlaky. Posunový díl právě celý vjel na vlečku. Co jako strojvedoucí ohlásíte?"
  options:
  - {text: "Příjezd vlaku na vlečku a uvolnění traťové koleje.", why: "To se hlásí u vlečky odbočující ze širé trati."}
  - {text: "Ukončení posunu v dopravně D3, případně i ukončení dopravní služby.", correct: true}
  - {text: "Zahájení posunu na vlečce a dobu, kterou k němu potřebujete.", why: "Posun na vlečce se s dispečerem nesjednává."}
  explanation: "Vyžaduje-li to délka obsluhy nebo vlečky, hlásí se po vjezdu na ni konec posunu v dopravně, případně i konec dopravní služby (čl. 468)."
- id: q468-03
  kind: single
  articles: [468]
  text: "Na čem závisí, zda strojvedoucí po zajetí na vlečku odbočující z dopravny D3 ohlásí ukončení posunu v dopravně?"
  options:
  - {text: "Na tom, zda jsou v dopravně zakázány současné vjezdy.", why: "Zákaz současných vjezdů s tím nesouvisí."}
  - {text: "Na tom, kdo je vlastníkem vlečky.", why: "Vlastnictví vlečky předpis jako hledisko neuvádí."}
  - {text: "Na délce obsluhy nebo kolejiště vlečky.", correct: true}
  explanation: "Ukončení posunu se hlásí, je-li to nutné vzhledem k délce obsluhy nebo kolejiště vlečky (čl. 468)."
- id: q468-04
  kind: single
  articles: [468]
  situation: true
  text: "Ukončili jste posun v dopravně D3 a dvě hodiny posunujete na vlečce, která z ní odbočuje. Jak je to s tímto posunem vůči dirigujícímu dispečerovi?"
  options:
  - {text: "Nežádáte o něj a jeho konec nehlásíte.", correct: true}
  - {text: "Žádáte o něj zvlášť a dostanete časový limit.", why: "K vlastnímu posunu na vlečce se svolení nežádá."}
  - {text: "Nežádáte o něj, ale jeho konec neprodleně ohlásíte.", why: "Ukončení posunu na vlečce se nehlásí."}
  explanation: "Vlastní posun na vlečce dispečer nedovoluje a jeho ukončení se mu neohlašuje (čl. 468)."
