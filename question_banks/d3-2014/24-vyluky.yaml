questions:
- id: q561-01
  kind: single
  articles: [561]
  situation: true
  text: "Připravujete výluku na trati D3. Podle kterých předpisů se výluková činnost organizuje?"
  options:
  - {text: "Podle SŽDC Z1 a SŽDC Zam1.", why: "Ty se týkají zabezpečovacího zařízení a odborné způsobilosti."}
  - {text: "Výhradně podle D3 a PND3.", why: "D3 pro výluky odkazuje na D1 a D7/2."}
  - {text: "Podle SŽDC D1 a SŽDC D7/2.", correct: true}
  explanation: "Výluky na trati D3 se organizují podle předpisů SŽDC D1 a SŽDC D7/2 (čl. 561)."
- id: q561-02
  kind: single
  articles: [561]
  situation: true
  text: "Jste dirigující dispečer. Předpis SŽDC D7/2 ukládá za výluky určitou povinnost výpravčímu a vyloučena je kolej mezi dvěma dopravnami D3. Týká se ta povinnost vás?"
  options:
  - {text: "Ano, povinnosti výpravčího za výluky máte v plném rozsahu.", correct: true}
  - {text: "Ano, ale jen pokud ji přebírá PND3.", why: "Platí přímo, bez převzetí do PND3."}
  - {text: "Ne, přechází na výpravčího přilehlé stanice.", why: "Povinnosti výpravčího platí pro dirigujícího dispečera."}
  explanation: "Co D1 a D7/2 ukládají za výluky výpravčímu, platí plně i pro dirigujícího dispečera (čl. 561)."
- id: q561-03
  kind: single
  articles: [561]
  text: "Kdo má na trati D3 za výluky povinnosti, které obecné předpisy ukládají výpravčímu?"
  options:
  - {text: "Zaměstnanec pro řízení sledu.", why: "Má vlastní úkoly, výpravčího nenahrazuje."}
  - {text: "Dirigující dispečer.", correct: true}
  - {text: "Odpovědný zástupce objednavatele výluky.", why: "Zastupuje objednavatele, dopravu neřídí."}
  explanation: "Povinnosti výpravčího za výluky se vztahují na dirigujícího dispečera (čl. 561)."
- id: q562-01
  kind: single
  articles: [562]
  situation: true
  text: "Jste OZOV. Vyloučena je celá traťová kolej mezi Olšinkami a Vraněticemi, obě dopravny zůstávají v provozu. Jak se v nich vyloučená traťová kolej kryje?"
  options:
  - {text: "Návěstí Stůj u obou lichoběžníkových tabulek.", why: "V dopravnách D3 se krytí vyloučené traťové koleje neprovádí."}
  - {text: "Nekryje se.", correct: true}
  - {text: "Návěstí Stůj v dopravně, odkud vyjíždějí stroje.", why: "Nekryje se v žádné z obou dopraven."}
  explanation: "Vyloučená traťová kolej se v dopravnách D3 nekryje (čl. 562)."
- id: q562-02
  kind: single
  articles: [562]
  situation: true
  text: "Jste OZOV. Vyloučena je jen část traťové koleje od km 9,0; z Olšinek se až k ní dál jezdí. Co platí pro krytí?"
  options:
  - {text: "Kryje se odjezdové zhlaví v Olšinkách, na trati nic.", why: "Kryje se začátek vyloučené části na širé trati."}
  - {text: "Nekryje se nic, traťová kolej se na trati D3 nekryje nikdy.", why: "Při výluce části koleje je krytí povinné."}
  - {text: "Místo na širé trati, kde vyloučená část začíná, se kryje podle předpisu SŽDC D1.", correct: true}
  explanation: "Je-li vyloučena jen část traťové koleje, kryje se její začátek na širé trati (čl. 562)."
- id: q562-03
  kind: single
  articles: [562]
  situation: true
  text: "V Olšinkách je vyloučena druhá kolej, po první se jezdí. Vjezd na vyloučenou kolej není znemožněn zvláštními zámky. Jak ji necháte krýt?"
  options:
  - {text: "Stejně jako vyloučenou kolej ve stanici.", correct: true}
  - {text: "Nijak, v dopravnách D3 se vyloučené koleje nekryjí.", why: "To platí pro traťovou kolej nebo výluku všech kolejí."}
  - {text: "Výstražným terčem před dopravnou.", why: "Kryje se jako ve stanici; Výstražný terč se na trati D3 nepoužívá."}
  explanation: "Vyloučená kolej v dopravně D3 se kryje jako ve stanici (čl. 562)."
- id: q562-04
  kind: single
  articles: [562]
  situation: true
  text: "Ve Vraněticích jsou vyloučeny všechny koleje a také obě navazující traťové koleje. Které koleje v dopravně se kryjí?"
  options:
  - {text: "Každá zvlášť z obou stran.", why: "Při výluce všech kolejí včetně traťových se krytí v dopravně neprovádí."}
  - {text: "Žádná z nich.", correct: true}
  - {text: "Ta, na které se pracuje.", why: "V tomto případě se v dopravně nekryje ani ona."}
  explanation: "Jsou-li vyloučeny všechny koleje včetně traťových, v dopravně D3 se nekryjí (čl. 562)."
- id: q563-01
  kind: single
  articles: [563]
  situation: true
  text: "V Javorci bude vyloučena první kolej a vlaky mohou vjíždět přímo na druhou. Jak znemožníte vjezd na vyloučenou kolej?"
  options:
  - {text: "Výhybky zamknete v odvratné poloze zámky s typy klíčů, které se na trati nepoužívají.", correct: true}
  - {text: "Výhybky zamknete v odvratné poloze běžnými zámky na hlavní klíč.", why: "Hlavním klíčem by je odemkl každý strojvedoucí."}
  - {text: "Strojvedoucím odeberete ze souprav hlavní klíče od těchto výhybek.", why: "Soupravy zůstávají úplné; použijí se jiné zámky."}
  explanation: "Výhybky se uzamknou v odvratné poloze zámky, k nimž nepasuje žádný klíč používaný na trati (čl. 563)."
- id: q563-02
  kind: single
  articles: [563]
  situation: true
  text: "Před výlukou dopravní koleje máte výhybky přestavit do odvratné polohy, v níž zůstanou zamčené. Které klíče k jejich přestavení použijete?"
  options:
  - {text: "Hlavní klíče z posledního vlaku.", why: "Předpis pro tento účel určuje náhradní klíče."}
  - {text: "Hlavní klíče dirigujícího dispečera.", why: "Ani dispečerova souprava k tomu určena není."}
  - {text: "Náhradní klíče.", correct: true}
  explanation: "Přestavení do odvratné polohy umožní náhradní klíče (čl. 563)."
- id: q563-03
  kind: single
  articles: [563]
  situation: true
  text: "Jste OZOV. Výhybky před vyloučenou dopravní kolejí jsou v odvratné poloze zamčeny zámky s typem klíče, který se na trati nepoužívá. Musí se kolej ještě krýt?"
  options:
  - {text: "Ano, z obou stran jako ve stanici.", why: "Toto uzamčení krytí nahrazuje."}
  - {text: "Ne, takto zajištěnou kolej není třeba krýt.", correct: true}
  - {text: "Ano, pokud dopravnou jezdí vlaky s přepravou cestujících.", why: "Druh vlaků na tom nic nemění."}
  explanation: "Kolej chráněná tímto uzamčením výhybek se krýt nemusí (čl. 563)."
- id: q563-04
  kind: multiple
  articles: [563]
  text: "Co určuje výlukový rozkaz, když se výhybky před vyloučenou dopravní kolejí zamykají zvláštními zámky?"
  options:
  - {text: "Kdo uschová klíče od těchto zámků.", correct: true}
  - {text: "Kterému strojvedoucímu se odebere souprava hlavních klíčů.", why: "Soupravy se kvůli tomu neodebírají."}
  - {text: "Nový typ hlavních klíčů pro celou trať.", why: "Hlavní klíče se nemění, použijí se jiné zámky."}
  - {text: "Změny plynoucí z použití náhradních klíčů.", correct: true}
  - {text: "Jak se budou obsluhovat manipulační koleje.", correct: true}
  - {text: "Případné podmínky vjezdů na manipulační kolej.", correct: true}
  explanation: "VR řeší úschovu klíčů, obsluhu manipulačních kolejí, důsledky použití náhradních klíčů a případně vjezdy na manipulační kolej a odjezdy z ní (čl. 563)."
- id: q564-01
  kind: single
  articles: [564]
  situation: true
  text: "Jste dirigující dispečer. V 9.30 má začít výluka Olšinky – Vranětice a OZOV žádá o souhlas. Pracovat chce hned u Olšinek, kudy vlak 17501 už projel. Který postup předpis žádá?"
  exhibit: {kind: track, caption: "Situace v 9.30", trains: [{number: 17501, at: "Olšinky", running: true}]}
  options:
  - {text: "Souhlas dáte, až zjistíte, že na vylučované koleji není vlak ani PMD.", correct: true}
  - {text: "Souhlas dáte hned, vlak se od pracovního místa vzdaluje.", why: "Kolej je stále obsazena vlakem."}
  - {text: "Souhlas dáte, až vlak 17501 dojede do své konečné dopravny.", why: "Stačí, aby uvolnil vylučovanou kolej, tedy dojel do Vranětic."}
  explanation: "Souhlas k zahájení prací následuje až po zjištění, že kolej není obsazena (čl. 564)."
- id: q564-02
  kind: single
  articles: [564]
  situation: true
  text: "Jste OZOV. Nastal čas zahájení výluky podle výlukového rozkazu a poslední vlak jste viděli projet. Kdy smí četa začít pracovat?"
  options:
  - {text: "Ihned, obě podmínky jsou splněny.", why: "Volnost koleje zjišťuje dispečer a ten dává souhlas."}
  - {text: "Po souhlasu zaměstnance pro řízení sledu.", why: "Souhlas k zahájení prací nedává on."}
  - {text: "Po souhlasu dirigujícího dispečera.", correct: true}
  explanation: "Souhlas k zahájení výlukových prací dává OZOV dirigující dispečer (čl. 564)."
- id: q564-03
  kind: single
  articles: [564]
  text: "Koho dirigující dispečer při zahájení výluky zpravuje o jejím konání jen podle potřeby?"
  options:
  - {text: "Zaměstnance dopravce v sousedních dopravnách.", correct: true}
  - {text: "Strojvedoucí vlaků jedoucích za výluky dotčeným úsekem.", why: "Ty zpravuje povinně."}
  - {text: "Odpovědného zástupce objednavatele.", why: "Tomu musí dát souhlas k zahájení prací pokaždé."}
  explanation: "Podle potřeby se o výluce zpravují zaměstnanci dopravce v sousedních dopravnách (čl. 564)."
- id: q565-01
  kind: single
  articles: [565]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17503 pojede v době výluky dotčeným úsekem. Jak jeho strojvedoucího o výluce zpravíte?"
  options:
  - {text: "Písemným rozkazem ve znění, které vám nadiktuje OZOV.", why: "Znění se přebírá z výlukového rozkazu."}
  - {text: "Písemným rozkazem ve znění, které uvádí výlukový rozkaz.", correct: true}
  - {text: "Ústně, protože výlukový rozkaz dostal jeho dopravce.", why: "Strojvedoucí musí dostat písemný rozkaz."}
  explanation: "O výluce se zpravuje písemným rozkazem podle znění ve VR (čl. 565)."
- id: q565-02
  kind: single
  articles: [565]
  situation: true
  text: "Jste dirigující dispečer. Zpožděný vlak by zasáhl do plánované výluky a vy určujete, zda ještě pojede, nebo vyčká. Čí souhlas k tomu potřebujete?"
  options:
  - {text: "Přednosty dirigující stanice.", why: "Předpis žádá souhlas provozního dispečera."}
  - {text: "Zaměstnance pro řízení sledu.", why: "Ten o pořadí vlaků a výluky nerozhoduje."}
  - {text: "Provozního dispečera.", correct: true}
  explanation: "Které zpožděné vlaky pojedou před výlukou, určuje dirigující dispečer se souhlasem provozního dispečera (čl. 565)."
- id: q565-03
  kind: single
  articles: [565]
  situation: true
  text: "Jste dirigující dispečer. Vlak musí vyčkat na konec výluky, ale jeho strojvedoucí nastoupí službu až po jejím zahájení. Kdy ho písemným rozkazem zpravíte?"
  options:
  - {text: "Až požádá o svolení k odjezdu.", why: "Na žádost o odjezd se nečeká."}
  - {text: "Až zároveň s ukončením výluky.", why: "O čekání musí vědět od nástupu."}
  - {text: "Ihned, jakmile nastoupí službu.", correct: true}
  explanation: "Čekající vlaky se zpravují před zahájením výluky, nebo hned po nástupu strojvedoucího (čl. 565)."
- id: q565-04
  kind: single
  articles: [565]
  situation: true
  text: "Jste dirigující dispečer. Se souhlasem provozního dispečera jste určili, že zpožděný vlak 17502 vyčká ve Vraněticích na konec výluky. Jeho strojvedoucí je ve službě. Jak a kdy ho zpravíte?"
  options:
  - {text: "Ústně, odmítnutím jeho žádosti o odjezd.", why: "Zákaz odjezdu písemné zpravení nenahrazuje."}
  - {text: "Písemným rozkazem hned po zahájení výluky.", why: "Strojvedoucí ve službě musí mít rozkaz dřív, než výluka začne."}
  - {text: "Písemným rozkazem před zahájením výluky.", correct: true}
  explanation: "Strojvedoucí vlaku, který má vyčkat, dostane písemný rozkaz před zahájením výluky (čl. 565)."
- id: q566-01
  kind: single
  articles: [566]
  situation: true
  text: "Jste zaměstnanec pro řízení sledu. Podbíječka má jako PMD odjet z Olšinek na vyloučenou traťovou kolej. Co si vyžádáte od dirigujícího dispečera?"
  options:
  - {text: "Svolení k posunu v dopravně D3 Olšinky.", correct: true}
  - {text: "Svolení k odjezdu do Vranětic jako pro vlak.", why: "Pro odjezd na vyloučenou kolej se žádá svolení k posunu v dopravně."}
  - {text: "Nic, stačí souhlas k zahájení výluky.", why: "Dopravna vyloučena není a pohyb v ní musí dispečer dovolit."}
  explanation: "Pro odjezd PMD na vyloučenou kolej žádá zaměstnanec pro řízení sledu o svolení k posunu v dopravně D3 (čl. 566)."
- id: q566-02
  kind: single
  articles: [566]
  situation: true
  text: "Řídíte sled na vyloučené traťové koleji. Stroj se má po třech hodinách vrátit do Olšinek, kde jste posun po jeho odjezdu ukončili. Co je k návratu třeba?"
  options:
  - {text: "Nic, ranní svolení platí i pro cestu zpět.", why: "Svolení se žádá pro odjezd i pro návrat."}
  - {text: "Znovu si u dispečera vyžádat svolení k posunu v dopravně.", correct: true}
  - {text: "Ohlásit dispečerovi příjezd po zastavení v dopravně.", why: "Svolení musíte mít před vjezdem."}
  explanation: "Svolení k posunu v dopravně D3 je nutné také pro návrat PMD z vyloučené koleje (čl. 566)."
- id: q566-03
  kind: single
  articles: [566]
  situation: true
  text: "Jste dirigující dispečer. Traťová kolej Olšinky – Vranětice je vyloučena. Osobní vlak v Olšinkách končí a lokomotiva potřebuje objet soupravu. Jaký posun dovolíte?"
  options:
  - {text: "Bez omezení, pokud se právě nepracuje u Olšinek.", why: "Omezení je povinné bez ohledu na místo prací."}
  - {text: "Žádný, vedle vyloučené koleje smějí posunovat jen stroje.", why: "Ostatní posun je možný, ale s omezením."}
  - {text: "Směrem k Vraněticím vždy jen v obvodu dopravny.", correct: true}
  explanation: "Ostatní posun se směrem k vyloučené traťové koleji vždy omezuje na obvod dopravny (čl. 566)."
- id: q566-04
  kind: multiple
  articles: [566]
  text: "Co platí pro jízdy PMD mezi dopravnou D3 a vyloučenou traťovou kolejí?"
  options:
  - {text: "O svolení k posunu v dopravně žádá OZOV.", why: "Tento úkol má zaměstnanec pro řízení sledu."}
  - {text: "O svolení k posunu v dopravně žádá zaměstnanec pro řízení sledu.", correct: true}
  - {text: "Zaměstnanec pro řízení sledu jízdu na širou trať a z ní nedokumentuje.", correct: true}
  - {text: "Svolení je třeba pro odjezd, pro návrat ne.", why: "Žádá se pro oba směry."}
  explanation: "Zaměstnanec pro řízení sledu žádá o posun v dopravně pro odjezd i návrat; jízdu na trať a z ní nedokumentuje (čl. 566)."
- id: q567-01
  kind: single
  articles: [567]
  situation: true
  text: "Chystáte výluku v km 14,0, kde poblíž není stanoviště s telefonem. Kdo musí mít zařízení pro spojení s dirigujícím dispečerem?"
  options:
  - {text: "OZOV i zaměstnanec pro řízení sledu.", correct: true}
  - {text: "OZOV; ostatní volají přes něj.", why: "Spojení musí mít také zaměstnanec pro řízení sledu."}
  - {text: "Zaměstnanec pro řízení sledu; OZOV ne.", why: "Spojení musí mít také OZOV."}
  explanation: "Bez telefonu poblíž pracovního místa potřebují spojení s dispečerem oba (čl. 567)."
- id: q567-02
  kind: single
  articles: [567]
  situation: true
  text: "Jste OZOV na pracovním místě daleko od telefonu. Se zaměstnancem pro řízení sledu máte vysílačky, kterými se dovoláte jen jeden druhému. Vyhovuje to?"
  options:
  - {text: "Ano, pro zprávy dispečerovi stačí mít posla.", why: "Posel povinné telekomunikační zařízení nenahradí."}
  - {text: "Ne, oba musíte mít zařízení pro spojení s dirigujícím dispečerem.", correct: true}
  - {text: "Ne, potřebujete ještě spojení s provozním dispečerem.", why: "Předepsáno je spojení s dirigujícím dispečerem."}
  explanation: "Telekomunikační zařízení musí umožnit spojení s dirigujícím dispečerem (čl. 567)."
- id: q568-01
  kind: multiple
  articles: [568]
  situation: true
  text: "Jste OZOV a práce skončily. Na opraveném místě bude snížena rychlost. Co oznámíte dirigujícímu dispečerovi?"
  options:
  - {text: "Že jste výluku ukončili.", why: "Výluku ukončuje dispečer, vy oznamujete stav po skončení prací."}
  - {text: "Že je kolej volná.", correct: true}
  - {text: "Který vlak má jet jako první.", why: "O jízdách vlaků OZOV nerozhoduje."}
  - {text: "Že jsou dotčené součásti dráhy provozuschopné.", correct: true}
  - {text: "Snížení rychlosti.", correct: true}
  explanation: "OZOV oznamuje volnost, provozuschopnost a případná omezení; výluku pak ukončí dispečer (čl. 568)."
- id: q568-02
  kind: single
  articles: [568]
  situation: true
  text: "Jste OZOV na širé trati a chcete volnost a provozuschopnost koleje oznámit mobilem. Hovor se nenahrává, do žádného zápisníku zapsat nemůžete a odchylný způsob povolen není. Jak oznámení platně podáte?"
  options:
  - {text: "Písemně poslem.", correct: true}
  - {text: "Mobilem, když je dispečer zopakuje.", why: "Nenahrávaný hovor vyžaduje váš zápis u výpravčího přilehlé stanice."}
  - {text: "Mobilem před svědkem z čety.", why: "Svědek záznam ani zápis nenahradí."}
  explanation: "Nejsou-li splněny podmínky pro hovor, zbývá zápis v telefonním zápisníku nebo písemná zpráva poslem (čl. 568)."
- id: q568-03
  kind: single
  articles: [568]
  situation: true
  text: "Jste dirigující dispečer. OZOV vám nahrávaným spojením oznámil volnost a provozuschopnost koleje. Musíte hovor zapsat?"
  options:
  - {text: "Ne, záznam hovoru zápis nahrazuje.", why: "Tento hovor se zapisuje i při nahrávání."}
  - {text: "Ano, do telefonního zápisníku jej zapíšete vždy.", correct: true}
  - {text: "Ano, ale jen obsahuje-li omezení pro jízdu vozidel.", why: "Zapisuje se i oznámení bez omezení."}
  explanation: "Hovor o skončení výlukových prací dispečer zapisuje pokaždé (čl. 568)."
- id: q568-04
  kind: multiple
  articles: [568]
  text: "Kde lze povolit odchylný způsob, jímž OZOV oznámí volnost a provozuschopnost koleje?"
  options:
  - {text: "V rozkazu PvD3 pro první vlak.", why: "Ten je určen strojvedoucímu."}
  - {text: "V elektronické depeši ke zmocnění k zahájení výluky.", correct: true}
  - {text: "V ústní dohodě OZOV s dispečerem.", why: "Ústní dohoda odchylku nezakládá."}
  - {text: "Ve výlukovém rozkazu.", correct: true}
  - {text: "V PND3, jde-li o nepředpokládané výluky.", correct: true}
  explanation: "Odchylku povoluje VR, elektronická depeše nebo pro nepředpokládané výluky PND3 (čl. 568)."
- id: q568-05
  kind: single
  articles: [568]
  situation: true
  text: "Jste OZOV a po skončení prací jste v přilehlé stanici Kamenný Brod. Spojení s dispečerem se nenahrává. Za jaké podmínky mu smíte stav koleje oznámit telefonem?"
  options:
  - {text: "Když si oznámení zapíšete do své pracovní knížky.", why: "Zápis musí být v telefonním zápisníku u výpravčího."}
  - {text: "Když bude výpravčí hovoru osobně přítomen.", why: "Přítomnost výpravčího zápis nenahrazuje."}
  - {text: "Když oznámení zapíšete do telefonního zápisníku u tamního výpravčího.", correct: true}
  explanation: "Nenahrávaný hovor je přípustný se zápisem u výpravčího přilehlé stanice (čl. 568)."
- id: q568-06
  kind: multiple
  articles: [568]
  situation: true
  text: "Jste OZOV, práce skončily a odchylný způsob oznámení povolen není. Jak smíte dirigujícímu dispečerovi oznámit volnost a provozuschopnost koleje?"
  options:
  - {text: "Zápisem v telefonním zápisníku.", correct: true}
  - {text: "Ústním vzkazem po poslovi.", why: "Posel musí oznámení doručit písemně."}
  - {text: "Hovorem, který nahrává záznamové zařízení.", correct: true}
  - {text: "Nenahrávaným hovorem, který zapíše jen dispečer.", why: "Bez nahrávání musíte i vy provést zápis u výpravčího přilehlé stanice."}
  - {text: "Písemnou zprávou po poslovi.", correct: true}
  explanation: "Oznamuje se zápisem, písemně poslem, nebo hovorem, který je nahráván či zapsán u výpravčího přilehlé stanice (čl. 568)."
- id: q569-01
  kind: single
  articles: [569]
  situation: true
  text: "Jste dirigující dispečer a právě jste ukončili výluku. Koho z přehledu musíte o jejím ukončení zpravit?"
  exhibit: {kind: table, caption: "Vlaky na trati", columns: ["Vlak", "Kde je", "Zpraven o výluce"], rows: [["17502", "čeká ve Vraněticích", "ano"], ["17503", "čeká v Olšinkách", "ano"], ["17505", "připraven v Lipnově", "ne"]]}
  options:
  - {text: "Strojvedoucí vlaků 17502 a 17503.", correct: true}
  - {text: "Strojvedoucí všech tří vlaků na trati.", why: "Vlak 17505 o výluce zpraven nebyl."}
  - {text: "Strojvedoucího, který pojede první.", why: "Zpravit je třeba každého, kdo byl zpraven o výluce."}
  explanation: "O ukončení se zpravují ti strojvedoucí, kteří byli zpraveni o konání výluky (čl. 569)."
- id: q569-02
  kind: single
  articles: [569]
  situation: true
  text: "Čekáte s vlakem ve Vraněticích a máte písemný rozkaz o výluce. Jak se máte dozvědět, že skončila?"
  options:
  - {text: "Ústně od OZOV, až stroje opustí trať.", why: "O ukončení zpravuje dispečer, a to písemně."}
  - {text: "Nijak, končí časem uvedeným v rozkazu.", why: "Uplynutí plánovaného času zpravení nenahrazuje."}
  - {text: "Dalším písemným rozkazem od dirigujícího dispečera.", correct: true}
  explanation: "Kdo byl o výluce zpraven, dostane o jejím ukončení písemný rozkaz (čl. 569)."
- id: q570-01
  kind: single
  articles: [570]
  situation: true
  text: "Při obchůzce najdete lom kolejnice a v dálce slyšíte blížící se vlak. Co uděláte nejdřív?"
  options:
  - {text: "Dojdete k telefonu a vyžádáte si pokyny dispečera.", why: "Blížící se vlak musíte zastavit sami, bez čekání na pokyn."}
  - {text: "Učiníte opatření k zastavení vlaku.", correct: true}
  - {text: "Zavoláte OSPD, ať sjízdnost posoudí.", why: "OSPD zpraví dispečer; vy musíte zastavit vlak."}
  explanation: "Kdo zjistí nesjízdnost, musí se postarat o zastavení blížících se vlaků, a kromě toho ji ohlásit (čl. 570)."
- id: q570-02
  kind: single
  articles: [570]
  situation: true
  text: "V km 25,0 jste zjistili podemletou kolej a místo jste kryli. Komu to musíte ohlásit?"
  options:
  - {text: "Dirigujícímu dispečerovi i výpravčímu přilehlé stanice.", correct: true}
  - {text: "Dirigujícímu dispečerovi; nikomu dalšímu.", why: "Hlásí se také výpravčímu přilehlé stanice."}
  - {text: "Přednostovi dirigující stanice a příslušné OSPD.", why: "Ty zpravuje až dirigující dispečer."}
  explanation: "Nesjízdné místo se hlásí dispečerovi i výpravčímu přilehlé stanice (čl. 570)."
- id: q570-03
  kind: single
  articles: [570]
  situation: true
  text: "Hlásíte dirigujícímu dispečerovi strom spadlý přes kolej. Co musí hlášení obsahovat?"
  options:
  - {text: "Polohu místa a odhad, kdy bude kolej znovu sjízdná pro vlaky.", why: "Odhad předepsán není, zato údaj o krytí ano."}
  - {text: "Polohu místa a příčinu pádu stromu.", why: "Příčinu zjišťovat nemusíte; hlásíte, jak je místo kryto."}
  - {text: "Polohu místa a opatření, která jste učinili k jeho krytí.", correct: true}
  explanation: "Hlásí se poloha nesjízdného místa a opatření k jeho krytí (čl. 570)."
- id: q570-04
  kind: multiple
  articles: [570]
  situation: true
  text: "Jste dirigující dispečer a dostali jste hlášení o nesjízdné koleji. Koho o ní co nejrychleji zpravíte bez ohledu na povahu poruchy?"
  options:
  - {text: "Hasičskou záchrannou službu SŽDC.", why: "Další složky se zpravují podle povahy poruchy."}
  - {text: "Provozního dispečera.", correct: true}
  - {text: "Přednostu dirigující stanice.", correct: true}
  - {text: "Gestorský útvar předpisu.", why: "Ten podává výklad předpisu, poruchy neřeší."}
  - {text: "Příslušnou OSPD.", correct: true}
  explanation: "Vždy se zpraví přednosta, provozní dispečer a OSPD, další složky podle povahy poruchy (čl. 570)."
- id: q564-04
  kind: order
  articles: [564, 568, 569]
  text: "Seřaďte průběh výluky traťové koleje na trati D3."
  items:
  - "Dispečer zjistí, že na koleji není vlak ani PMD"
  - "Dispečer dá OZOV souhlas k zahájení prací"
  - "OZOV oznámí volnost a provozuschopnost koleje"
  - "Dispečer výluku ukončí"
  - "Dispečer zpraví strojvedoucí o ukončení výluky"
  explanation: "Výluka začíná zjištěním volnosti a souhlasem (čl. 564), končí po oznámení OZOV (čl. 568) a pak se zpraví strojvedoucí (čl. 569)."
