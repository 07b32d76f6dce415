# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d174-ktery-rozkaz
  seats: [dispatcher]
  options:
    a: Rozkaz PvD3.
    b: Rozkaz Op.
    c: Rozkaz Pv.
  cases:
  - text: >-
      Strojvedoucího vlaku 17503 musíte zpravit o jízdě se zvýšenou opatrností přes přejezd v km
      14,2. Stojí ve Vraněticích a rozkaz mu budete diktovat rádiem. Má po ruce tiskopisy rozkazů
      Op, Pv i PvD3. Který rozkaz použijete?
    key: a
    fact: Rozkaz se diktuje a strojvedoucí má tiskopis PvD3.
    articles: [174]
    because: >-
      Čl. 174: diktuje se rozkaz PvD3, ať jde o cokoli. Rozkaz Op lze použít jen ve stanici.
  - text: >-
      Strojvedoucího vlaku 17503 musíte zpravit o jízdě se zvýšenou opatrností přes přejezd v km
      14,2. Stojí v dirigující stanici a rozkaz mu předáte osobně. Máte po ruce tiskopisy rozkazů Op
      a Pv, tiskopisy PvD3 došly. Který rozkaz použijete?
    key: b
    fact: Strojvedoucí je zpravován ve stanici.
    articles: [175]
    because: >-
      Čl. 175: v dirigující nebo přilehlé stanici lze strojvedoucího zpravit i rozkazem Op.
  - text: >-
      Strojvedoucího vlaku 17503 musíte zpravit o jízdě se zvýšenou opatrností přes přejezd v km
      14,2. Stojí ve Vraněticích a rozkaz mu budete diktovat rádiem. Má po ruce tiskopisy rozkazů Op
      a Pv, tiskopisy PvD3 došly. Který rozkaz použijete?
    key: c
    fact: Rozkaz se diktuje a strojvedoucí tiskopis PvD3 nemá.
    articles: [176]
    because: >-
      Čl. 176: nemá-li strojvedoucí mimořádně rozkaz PvD3, může mu dispečer nařídit sepsání rozkazu
      Pv.
- id: d174-prupis-rozkazu
  seats: [dispatcher]
  options:
    a: Prvopis, ponechaný ve svazku.
    b: Průpis rozkazu, který sám sepsal.
    c: Průpis rozkazu, který sepsal někdo jiný.
  cases:
  - text: >-
      Strojvedoucího vlaku 17504 zpravujete rozkazem PvD3 o změně vjezdové koleje. Stojí ve
      Vraněticích a vy diktujete rádiem na hnací vozidlo. Dopravce o používání svazků nic zvláštního
      nestanovil. Co bude mít strojvedoucí při další jízdě u sebe?
    key: a
    fact: Rozkaz se sepisuje na hnacím vozidle.
    articles: [174]
    because: >-
      Čl. 174: na hnacím vozidle se používá svazek bez průpisu a rozkaz se z něj nevyjímá.
  - text: >-
      Strojvedoucího vlaku 17504 zpravujete rozkazem PvD3 o změně vjezdové koleje. Stojí ve
      Vraněticích a vy diktujete telefonem do služební místnosti. Dopravce o používání svazků nic
      zvláštního nestanovil. Co bude mít strojvedoucí při další jízdě u sebe?
    key: b
    fact: Rozkaz se sepisuje v dopravně D3.
    articles: [174, 195]
    because: >-
      Čl. 174: v dopravně D3 se píše do svazku s průpisem. Prvopis zůstává ve svazku a průpis si
      strojvedoucí bere.
  - text: >-
      Strojvedoucího vlaku 17504 zpravujete rozkazem PvD3 o změně vjezdové koleje. Stojí v přilehlé
      stanici Kamenný Brod a vy diktujete telefonem do obsazené dopravní kanceláře. Dopravce o
      používání svazků nic zvláštního nestanovil. Co bude mít strojvedoucí při další jízdě u sebe?
    key: c
    fact: Rozkaz sepisuje výpravčí přilehlé stanice.
    articles: [174, 178]
    because: >-
      Čl. 174: v přilehlé stanici sepíše rozkaz výpravčí a strojvedoucímu vydá proti podpisu průpis.
- id: d178-smim-diktovat
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Ano, smím začít hned.
    b: Ne, nejdříve musí něco udělat on.
    c: Ne, nejdříve musím něco udělat já.
  cases:
  - text: >-
      Chcete strojvedoucímu vlaku 17503 nadiktovat rozkaz PvD3. Volá vám traťovým telefonem z
      Vranětic; o tom, zda vlak stojí, nic neřekl. Svůj rozkaz máte sepsaný, v Telefonním zápisníku
      D3 o něm nic není. Strojvedoucí má tiskopis připraven. Smíte ho vyzvat k sepsání a začít
      diktovat?
    key: a
    fact: Diktuje se telefonem a dispečer má rozkaz sepsán.
    articles: [178, 179, 182]
    because: >-
      Čl. 178: oznámení, že vlak stojí, je podmínkou jen při diktování rádiem na hnací vozidlo. Do
      zápisníku se hovor nepíše.
  - text: >-
      Chcete strojvedoucímu vlaku 17503 nadiktovat rozkaz PvD3. Volá vám rádiem z hnacího vozidla;
      podle GVD má právě pobyt ve Vraněticích a průvodčí vám potvrdil, že cestující vystupují. Svůj
      rozkaz máte sepsaný, v Telefonním zápisníku D3 o něm nic není. Strojvedoucí má tiskopis
      připraven. Smíte ho vyzvat k sepsání a začít diktovat?
    key: b
    fact: Strojvedoucí sám neoznámil, že vlak stojí.
    articles: [178]
    because: >-
      Čl. 178: rádiem na hnací vozidlo se smí diktovat, až když strojvedoucí oznámí, že vlak stojí.
  - text: >-
      Chcete strojvedoucímu vlaku 17503 nadiktovat rozkaz PvD3. Volá vám rádiem z hnacího vozidla a
      oznámil, že stojí ve Vraněticích. Znění máte promyšlené a svůj tiskopis před sebou, abyste
      psali zároveň s ním. Strojvedoucí má tiskopis připraven. Smíte ho vyzvat k sepsání a začít
      diktovat?
    key: c
    fact: Dispečer dosud nesepsal vlastní rozkaz.
    articles: [179]
    because: >-
      Čl. 179: dispečer musí mít rozkaz sepsán dříve, než jeho sepsání nařídí.
- id: d182-kontrola-zneni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Ne, rozkaz je v pořádku.
    b: Ano, údaje o kolejích.
    c: Ano, větu o pořadí vjezdu.
  cases:
  - text: >-
      Překládáte křižování do Vranětic, kde PND3 současné vjezdy zakazuje. V rozkaze máte napsáno:
      „S vlakem číslo 17504 křižujete ve Vraněticích, kde vám určuji kolej číslo dvě. Jednejte jako
      vlak první! Vlaku číslo 17504 určuji ve Vraněticích kolej číslo jedna.“ Strojvedoucí sepsal
      rozkaz ve stejném znění jako vy. Je třeba něco opravit?
    key: a
    fact: Koleje i pořadí jsou slovy a současné vjezdy jsou zakázány.
    articles: [182, 316]
    because: >-
      Čl. 182: slovy se vypisují čísla kolejí a pořadí vjezdu, čísla vlaků nikoli. Věta o pořadí sem
      patří.
  - text: >-
      Překládáte křižování do Vranětic, kde PND3 současné vjezdy zakazuje. V rozkaze máte napsáno:
      „S vlakem číslo 17504 křižujete ve Vraněticích, kde vám určuji kolej číslo 1. Jednejte jako
      vlak druhý! Vlaku číslo 17504 určuji ve Vraněticích kolej číslo 2.“ Strojvedoucí sepsal rozkaz
      ve stejném znění jako vy. Je třeba něco opravit?
    key: b
    fact: Čísla kolejí jsou psána číslicemi.
    articles: [182]
    because: >-
      Čl. 182: čísla kolejí musí být v rozkaze vypsána slovy.
  - text: >-
      Překládáte křižování do Vranětic, kde PND3 současné vjezdy neomezuje. V rozkaze máte napsáno:
      „S vlakem číslo 17504 křižujete ve Vraněticích, kde vám určuji kolej číslo jedna. Jednejte
      jako vlak první! Vlaku číslo 17504 určuji ve Vraněticích kolej číslo dvě.“ Strojvedoucí sepsal
      rozkaz ve stejném znění jako vy. Je třeba něco opravit?
    key: c
    fact: Současné vjezdy nejsou zakázány.
    articles: [316, 182]
    because: >-
      Čl. 316: pořadí vjezdu se v rozkaze určuje jen pro dopravny D3 se zakázanými současnými
      vjezdy.
