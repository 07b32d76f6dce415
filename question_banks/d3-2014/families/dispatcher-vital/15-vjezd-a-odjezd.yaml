# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d358-kterou-vyhybku-overit
  seats: [dispatcher]
  options: {a: Jen u výhybky č. 1., b: Jen u výhybky č. 4., c: U žádné z nich.}
  cases:
  - text: Vlak 17503 pojede ve Vraněticích přes ruční výhybku č. 1 proti hrotu a přes č. 4 po hrotu, přes obě v
      základní poloze. Strojvedoucího jste vyrozuměli, že předchozí četa zapomněla hlavní klíč od č. 1 v dopravně
      a že č. 4 při posunu opakovaně přestavovala. U které výhybky se musí on nebo pověřený člen doprovodu před
      jízdou na místě přesvědčit o správném přestavení?
    key: a
    fact: Byl zapomenut hlavní klíč od výhybky č. 1.
    articles: [358]
    because: 'Čl. 358: základní poloha se na místě ověřuje po zprávě o vadném zámku nebo o ztraceném či zapomenutém
      klíči. Dřívější posun důvodem není.'
  - text: Vlak 17503 pojede ve Vraněticích přes ruční výhybku č. 1 proti hrotu a přes č. 4 po hrotu, přes obě v
      základní poloze. Strojvedoucího jste vyrozuměli, že předchozí četa č. 1 při posunu opakovaně přestavovala
      a že hlavní klíč od č. 4 zapomněla v dopravně. U které výhybky se musí on nebo pověřený člen doprovodu před
      jízdou na místě přesvědčit o správném přestavení?
    key: b
    fact: Byl zapomenut hlavní klíč od výhybky č. 4.
    articles: [358]
    because: 'Čl. 358: po zprávě o zapomenutém klíči se výhybka ověřuje, i když se jede po hrotu. Dřívější posun
      důvodem není.'
  - text: Vlak 17503 pojede ve Vraněticích přes ruční výhybku č. 1 proti hrotu a přes č. 4 po hrotu, přes obě v
      základní poloze. Strojvedoucího jste vyrozuměli, že předchozí četa č. 1 před chvílí přestavovala při posunu
      a že od té doby přes ni nic nejelo. U které výhybky se musí on nebo pověřený člen doprovodu před jízdou na
      místě přesvědčit o správném přestavení?
    key: c
    fact: Zámky i hlavní klíče jsou v pořádku.
    articles: [358]
    because: 'Čl. 358: výhybka v základní poloze se na místě neověřuje, dokud není hlášena závada zámku nebo chybějící
      klíč.'
- id: d370-ktery-pohyb-se-svolenim
  seats: [dispatcher]
  options: {a: Jen k prvnímu., b: Jen k druhému., c: K žádnému z nich.}
  cases:
  - text: >-
      Ve Vraněticích se hlásí všechny vlaky a spojení funguje. Během dne tam proběhnou dva pohyby. První: na
      manipulační koleji, za uzamčenou výkolejkou, popotáhne lokomotiva vůz o pět metrů k rampě. Druhý: dva
      osobní vlaky při současných vjezdech zajedou posunem od krajních výhybek proti sobě na tutéž kolej. Ke
      kterému z nich je třeba vaše svolení k posunu?
    key: a
    fact: Vůz se přistavuje k vykládce.
    articles: [502, 434]
    because: 'Čl. 502: i krátké přistavení vozu je posun se svolením. Dokončení současných vjezdů na stejnou kolej
      zvláštní souhlas nevyžaduje.'
  - text: >-
      Ve Vraněticích se hlásí všechny vlaky a spojení funguje. Během dne tam proběhnou dva pohyby. První:
      nákladní vlak při křižování s osobním popotáhne posunem od Místa zastavení o sto metrů, aby uvolnil
      vjezdové zhlaví. Druhý: odstavený motorový vůz popojede po manipulační koleji, za uzamčenou výkolejkou, o
      tři metry k přípojce. Ke kterému z nich je třeba vaše svolení k posunu?
    key: b
    fact: Odstavený vůz popojíždí k přípojce.
    articles: [502, 370]
    because: 'Čl. 502: popojetí k přípojce je běžný posun. Výjimku má popotažení pro uvolnění vjezdového zhlaví.'
  - text: 'Ve Vraněticích se hlásí všechny vlaky a spojení funguje. Během dne tam proběhnou dva pohyby. První: dva
      osobní vlaky při současných vjezdech zajedou posunem od krajních výhybek proti sobě na tutéž kolej. Druhý:
      nákladní vlak při křižování s osobním popotáhne posunem od Místa zastavení, aby uvolnil vjezdové zhlaví. Ke
      kterému z nich je třeba vaše svolení k posunu?'
    key: c
    fact: Jde o současné vjezdy a o uvolnění vjezdového zhlaví.
    articles: [370, 434]
    because: 'Čl. 370: oba pohyby jsou posunem, ale ani k jednomu není třeba svolení dispečera.'
- id: d380-kterym-vlakum-rozkaz
  seats: [dispatcher]
  options: {a: Jen vlaku 17503., b: Oběma vlakům., c: Žádnému z nich.}
  cases:
  - text: Z Olšinek víte, že na samovratné výhybce č. 1 nesvítila návěst Jízda zajištěna, když u ní nic nejelo;
      nesvítí dosud, příčinu nikdo nezná a nikdo s výhybkou nic nedělal. Vlak 17503 přes ni později pojede proti
      hrotu, vlak 17504 po hrotu, oba po koleji, na kterou vede přednostní poloha. Kterému vlaku musíte dát kvůli
      výhybce rozkaz nebo zprávu?
    key: a
    fact: Návěst nesvítí a výhybka není zajištěna zámkem.
    articles: [380]
    because: 'Čl. 380: rozkaz k zastavení dostanou jen vlaky, které pojedou proti hrotu.'
  - text: Z Olšinek víte, že na samovratné výhybce č. 1 nesvítila návěst Jízda zajištěna, když u ní nic nejelo;
      nesvítí dosud, ale výhybka je už ve správné poloze bezpečně zajištěna výměnovým zámkem. Vlak 17503 přes ni
      později pojede proti hrotu, vlak 17504 po hrotu, oba po koleji, na kterou vede přednostní poloha. Kterému
      vlaku musíte dát kvůli výhybce rozkaz nebo zprávu?
    key: b
    fact: Výhybka je zajištěna výměnovým zámkem.
    articles: [380]
    because: 'Čl. 380: o poruše samovratné činnosti a o zajištění výhybky se zpravují všechny vlaky, bez ohledu
      na směr.'
  - text: Z Olšinek víte, že na samovratné výhybce č. 1 nesvítila návěst Jízda zajištěna, po celou dobu, co přes
      ni po hrotu z vedlejší koleje odjížděl těžký nákladní vlak; nikdo ji potom neprohlédl. Vlak 17503 přes ni
      později pojede proti hrotu, vlak 17504 po hrotu, oba po koleji, na kterou vede přednostní poloha. Kterému
      vlaku musíte dát kvůli výhybce rozkaz nebo zprávu?
    key: c
    fact: Návěst nesvítila jen při jízdě po hrotu z vedlejší koleje.
    articles: [380]
    because: 'Čl. 380: zhasnutí při jízdě po hrotu z koleje, na kterou přednostní poloha nevede, žádná opatření
      nevyvolává.'
- id: d380-kdo-zpravi-stojici-vlak
  seats: [dispatcher]
  options: {a: Průvodčí vlaku 17503., b: Strojvedoucí vlaku 17503., c: Já sám.}
  cases:
  - text: >-
      Ve Vraněticích stojí vlaky 17503 a 17504 a vy máte spojení s oběma. Průvodčí vlaku 17503 si všiml, že na
      výhybce č. 1 trvale nesvítí návěst Jízda zajištěna, a ohlásil vám to. Vlak 17504 odjede přes samovratnou
      výhybku č. 1 po hrotu. Jeho strojvedoucí vám právě volá o svolení. Kdo má podle D3 o této skutečnosti
      zpravit strojvedoucího vlaku 17504?
    key: a
    fact: Chybějící návěst zjistil průvodčí.
    articles: [380]
    because: 'Čl. 380: kdo chybějící návěst zjistí, zpraví sám dispečera i strojvedoucí vlaků v dopravně.'
  - text: >-
      Ve Vraněticích stojí vlaky 17503 a 17504 a vy máte spojení s oběma. Strojvedoucí vlaku 17503 si všiml, že
      na výhybce č. 1 trvale nesvítí návěst Jízda zajištěna, a ohlásil vám to. Vlak 17504 odjede přes
      samovratnou výhybku č. 1 po hrotu. Jeho strojvedoucí vám právě volá o svolení. Kdo má podle D3 o této
      skutečnosti zpravit strojvedoucího vlaku 17504?
    key: b
    fact: Chybějící návěst zjistil strojvedoucí.
    articles: [380]
    because: 'Čl. 380: vlaky stojící v dopravně zpravuje ten, kdo chybějící návěst zjistil.'
  - text: >-
      Ve Vraněticích stojí vlaky 17503 a 17504 a vy máte spojení s oběma. Průvodčí vlaku 17503 na pokyn svého
      strojvedoucího uzamkl porouchanou výhybku č. 1 výměnovým zámkem a ohlásil vám to. Vlak 17504 odjede přes
      samovratnou výhybku č. 1 po hrotu. Jeho strojvedoucí vám právě volá o svolení. Kdo má podle D3 o jejím
      zajištění zpravit strojvedoucího vlaku 17504?
    key: c
    fact: Výhybka byla zajištěna výměnovým zámkem.
    articles: [380]
    because: 'Čl. 380: o poruše samovratné činnosti a o zajištění výhybky zpravuje všechny vlaky dispečer.'
