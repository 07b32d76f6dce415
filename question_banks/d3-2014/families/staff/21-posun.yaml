# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v507-posun-pres-samovratnou
  seats: [shunter, maintainer, ozov]
  options:
    a: Nic, lze přes ni rovnou jet.
    b: Zkontrolovat její polohu a režim; bez zjevné závady lze jet.
    c: Ručně ji přestavit.
  cases:
  - text: >-
      Při posunu v dopravně D3 máte jet přes výhybku se samovratným přestavníkem, jejíž přednostní
      poloha vede na 1. kolej. Pojedete po hrotu z 2. koleje a hned dál na záhlaví. Samovratná činnost
      je zapnuta a návěst Jízda zajištěna svítí. Co je u výhybky nejméně třeba udělat?
    key: a
    fact: Samovratná činnost je zapnuta a návěst svítí.
    articles: [507]
    because: >-
      Čl. 507: samovratná činnost se při posunu vypíná, jen když je třeba výhybku přestavit pro jízdu
      proti hrotu.
  - text: >-
      Při posunu v dopravně D3 máte jet přes výhybku se samovratným přestavníkem, jejíž přednostní
      poloha vede na 1. kolej. Pojedete proti hrotu na 1. kolej. Samovratná činnost je zapnuta a návěst
      Jízda zajištěna nesvítí. Co je u výhybky nejméně třeba udělat?
    key: b
    fact: Samovratná činnost je zapnuta, ale návěst nesvítí.
    articles: [507]
    because: >-
      Čl. 507: bez návěsti se ověří správné přestavení a zapnutí samovratného režimu. Není-li zjevná
      závada, smí se jet.
  - text: >-
      Při posunu v dopravně D3 máte jet přes výhybku se samovratným přestavníkem, jejíž přednostní
      poloha vede na 1. kolej. Pojedete po hrotu z 2. koleje a hned dál na záhlaví. Samovratná činnost
      je podle rozkazu vypnuta a návěst Jízda zajištěna nesvítí. Co je u výhybky nejméně třeba udělat?
    key: c
    fact: Samovratná činnost je vypnuta.
    articles: [508]
    because: >-
      Čl. 508: při vypnuté samovratné činnosti se z jiné než přednostní koleje smí po hrotu až po
      přestavení výhybky.
- id: v512-kdo-odpovida
  seats: [shunter, ozov]
  options:
    a: Strojvedoucí.
    b: Posunovač.
    c: Vedoucí posunové čety.
  cases:
  - text: >-
      Jste u posunu v dopravně D3, který je dovolen do 10.20. Řídí ho vedoucí posunové čety ze země,
      lokomotiva táhne čtyři vozy a na posledním jede posunovač. U nástupiště stojí osobní vlak. Kdo
      odpovídá za to, že se díl po 10.20 nepohne jinak než směrem od lichoběžníkové tabulky do dopravny?
    key: a
    fact: Jde o pohyb po uplynutí dovolené doby.
    articles: [512]
    because: >-
      Čl. 512: za směr pohybu po uplynutí stanovené doby odpovídá vždy strojvedoucí.
  - text: >-
      Jste u posunu v dopravně D3, který je dovolen do 10.20. Řídí ho vedoucí posunové čety ze země,
      lokomotiva táhne čtyři vozy a na posledním jede posunovač. U nástupiště stojí osobní vlak. Kdo
      odpovídá za to, že díl při vytahování nevyjede celý za lichoběžníkovou tabulku?
    key: b
    fact: Jde o mez posunu u lichoběžníkové tabulky.
    articles: [502]
    because: >-
      Čl. 502: že konec dílu nemine tabulku, hlídá zaměstnanec na jeho konci.
  - text: >-
      Jste u posunu v dopravně D3, který je dovolen do 10.20. Řídí ho vedoucí posunové čety ze země,
      lokomotiva táhne čtyři vozy a na posledním jede posunovač. U nástupiště stojí osobní vlak. Kdo
      odpovídá za to, že při jízdě po koleji blíže k budově budou varováni cestující?
    key: c
    fact: Jde o varování cestujících.
    articles: [516]
    because: >-
      Čl. 516: za varování cestujících odpovídá zaměstnanec řídící posun.
- id: v513-pohyb-bez-spojeni
  seats: [shunter, ozov]
  options:
    a: Jen první.
    b: Jen druhý.
    c: Žádný z nich.
  cases:
  - text: >-
      Jste s posunovou četou v dopravně D3, svolení k posunu nemáte a s dirigujícím dispečerem se
      nelze dorozumět. Žádný vlak se nečeká. Zvažujete dva pohyby. První: popojet o sto metrů mezi
      námezníky dopravní koleje a uvolnit nástupiště. Druhý: popojet o pět metrů po manipulační koleji
      k rampě. Který D3 dovoluje?
    key: a
    fact: První pohyb uvolňuje nástupiště na téže dopravní koleji.
    articles: [513]
    because: >-
      Čl. 513: bez spojení se neposunuje. Smí se jen popojet mezi námezníky dopravní koleje kvůli
      nástupišti nebo signálu.
  - text: >-
      Jste s posunovou četou v dopravně D3, svolení k posunu nemáte a s dirigujícím dispečerem se
      nelze dorozumět. Žádný vlak se nečeká. Zvažujete dva pohyby. První: přestavit vozy na sousední
      dopravní kolej a uvolnit nástupiště. Druhý: popojet o sto metrů mezi námezníky dopravní koleje
      a zkusit chytit signál mobilu. Který D3 dovoluje?
    key: b
    fact: Druhý pohyb hledá signál na téže dopravní koleji.
    articles: [513]
    because: >-
      Čl. 513: popojetí za signálem je dovoleno. Přestavení na jinou kolej už je posun za námezníky.
  - text: >-
      Jste s posunovou četou v dopravně D3, svolení k posunu nemáte a s dirigujícím dispečerem se
      nelze dorozumět. Žádný vlak se nečeká. Zvažujete dva pohyby. První: popojet o pět metrů mezi
      námezníky dopravní koleje, aby šel vyložit vůz. Druhý: popojet za krajní výhybku, kde bývá signál
      rádia. Který D3 dovoluje?
    key: c
    fact: První pohyb má jiný účel, druhý vede za námezník.
    articles: [513]
    because: >-
      Čl. 513: výjimka žádá obojí zároveň: zůstat mezi námezníky a uvolňovat nástupiště nebo hledat
      signál.
