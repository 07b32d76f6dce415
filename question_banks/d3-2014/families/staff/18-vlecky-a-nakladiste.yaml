# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v453-co-od-dispecera
  seats: [shunter]
  options:
    a: Nic, obejdeme se bez něj.
    b: Svolení k posunu.
    c: Souhlas k jízdě do dopravny.
  cases:
  - text: >-
      Jako člen posunové čety obsluhujete s vlakem vlečku, která odbočuje ze širé trati D3. Část vlaku
      zůstává na traťové koleji. Chcete půl hodiny posunovat přes odbočnou výhybku na trať a zpět.
      Co k tomu musí strojvedoucí získat od dirigujícího dispečera?
    key: a
    fact: Vlak traťovou kolej neuvolnil.
    articles: [453]
    because: >-
      Čl. 453: dokud vlak traťovou kolej neuvolní, o svolení k posunu se nežádá.
  - text: >-
      Jako člen posunové čety obsluhujete s vlakem vlečku, která odbočuje z dopravny D3. Všechna vozidla
      jsou na vlečce a dispečer o tom i o konci manipulace v dopravně ví. Chcete vyjet z vlečky do
      dopravny. Co k tomu musí strojvedoucí získat od dirigujícího dispečera?
    key: b
    fact: Vlečka odbočuje z dopravny D3.
    articles: [468]
    because: >-
      Čl. 468: před návratem z vlečky se znovu žádá o svolení k posunu v dopravně.
  - text: >-
      Jako člen posunové čety obsluhujete s vlakem vlečku, která odbočuje ze širé trati D3. Všechna
      vozidla jsou na vlečce, výhybka je uzamčena a dispečer o tom ví. Chcete ji odemknout a vysunout
      soupravu ven k odjezdu. Co k tomu musí strojvedoucí získat od dirigujícího dispečera?
    key: c
    fact: Vlak traťovou kolej uvolnil.
    articles: [460]
    because: >-
      Čl. 460: výhybky pro jízdu z vlečky se přestavují až po dispečerově souhlasu k jízdě do dopravny.
