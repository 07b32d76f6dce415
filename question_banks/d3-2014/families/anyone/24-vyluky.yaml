# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v570-kdo-co-zaridi
  options:
    a: Obojí pochůzkář.
    b: Obojí dirigující dispečer.
    c: Jedno pochůzkář, druhé dirigující dispečer.
  cases:
  - text: >-
      Pochůzkář správy tratí (OSPD) najde na širé trati D3 podemletou, nesjízdnou kolej. Dovolá se každému a s
      dirigujícím dispečerem už mluví. Je třeba učinit opatření k zastavení blížících se vlaků a také vyrozumět
      výpravčího přilehlé stanice. Kdo má podle D3 tyto dva úkoly splnit?
    key: a
    fact: Jde o zastavení vlaků a o výpravčího přilehlé stanice.
    articles: [570]
    because: >-
      Čl. 570: kdo nesjízdnost zjistí, sám se stará o zastavení vlaků a sám ji hlásí dispečerovi i
      výpravčímu přilehlé stanice.
  - text: >-
      Pochůzkář správy tratí (OSPD) najde na širé trati D3 podemletou, nesjízdnou kolej. Dovolá se každému a s
      dirigujícím dispečerem už mluví. Je třeba vyrozumět příslušnou OSPD a také přednostu dirigující stanice.
      Kdo má podle D3 tyto dva úkoly splnit?
    key: b
    fact: Jde o OSPD a o přednostu dirigující stanice.
    articles: [570]
    because: >-
      Čl. 570: přednostu i OSPD zpravuje dirigující dispečer, ať závadu našel kdokoli.
  - text: >-
      Pochůzkář správy tratí (OSPD) najde na širé trati D3 podemletou, nesjízdnou kolej. Dovolá se každému a s
      dirigujícím dispečerem už mluví. Je třeba vyrozumět provozního dispečera a také výpravčího přilehlé
      stanice. Kdo má podle D3 tyto dva úkoly splnit?
    key: c
    fact: Jde o provozního dispečera a o výpravčího přilehlé stanice.
    articles: [570]
    because: >-
      Čl. 570: výpravčímu hlásí nesjízdné místo ten, kdo je našel; provozního dispečera zpraví dirigující
      dispečer.
- id: v570-co-jeste-zbyva
  options:
    a: Podat hlášení ještě někomu dalšímu.
    b: Doplnit svá hlášení o další údaj.
    c: Nic dalšího.
  cases:
  - text: >-
      Zaměstnanec našel v km 14,2 trati D3 lom kolejnice, přes který nelze jet. Místo kryl z obou
      stran, aby vlaky zastavily. Pak zavolal dirigujícímu dispečerovi a pohotovosti správy tratí.
      Oběma řekl kilometr, druh závady a způsob krytí. Co mu D3 ještě ukládá?
    key: a
    fact: Hlášení nedostal výpravčí přilehlé stanice.
    articles: [570]
    because: >-
      Čl. 570: vedle dirigujícího dispečera musí hlášení dostat i výpravčí přilehlé stanice.
  - text: >-
      Zaměstnanec našel v km 14,2 trati D3 lom kolejnice, přes který nelze jet. Místo kryl z obou
      stran, aby vlaky zastavily. Pak zavolal dirigujícímu dispečerovi a výpravčímu přilehlé stanice.
      Oběma řekl kilometr, druh závady, čas nálezu a to, že kolej je nesjízdná. Co mu D3 ještě ukládá?
    key: b
    fact: V hlášení chybí, jak je místo kryto.
    articles: [570]
    because: >-
      Čl. 570: hlásí se poloha místa a také opatření učiněná k jeho krytí.
  - text: >-
      Zaměstnanec našel v km 14,2 trati D3 lom kolejnice, přes který nelze jet. Místo kryl z obou
      stran, aby vlaky zastavily. Pak zavolal dirigujícímu dispečerovi a výpravčímu přilehlé stanice.
      Oběma řekl jen kilometr nesjízdného místa a způsob krytí. Co mu D3 ještě ukládá?
    key: c
    fact: Dispečer i výpravčí znají polohu i krytí.
    articles: [570]
    because: >-
      Čl. 570: poloha a krytí stačí. Správu tratí a ostatní zpravuje dirigující dispečer.
