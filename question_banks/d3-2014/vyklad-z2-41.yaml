questions:
- id: qz2-01
  kind: single
  supplement: vyklad-z2-41
  situation: true
  text: "Na přejezdu je zaveden dopravní klid a do přibližovacího úseku vjede vozidlo. Co udělá PZS?"
  options:
  - {text: "Zůstane bez výstrahy.", correct: true}
  - {text: "Spustí výstrahu se zpožděním.", why: "Vliv obsazení úseku je vyloučen, ne odložen."}
  - {text: "Zahájí výstrahu jako obvykle.", why: "Právě tuto vazbu dopravní klid vyřazuje."}
  explanation: "Při dopravním klidu obsazení ovládacích úseků výstrahu nevyvolá (článek 41 předpisu Z2)."
- id: qz2-02
  kind: single
  supplement: vyklad-z2-41
  text: "Jak dopravní klid na přejezdu vznikne?"
  options:
  - {text: "Samočinně, trvá-li výstraha příliš dlouho.", why: "Dlouhá výstraha může být důvodem, ale stav sama nezavede."}
  - {text: "Povelem, který dá zaměstnanec obsluhující zařízení.", correct: true}
  - {text: "Povelem strojvedoucího vlaku, který se blíží.", why: "Povel dává ten, kdo zařízení obsluhuje."}
  explanation: "Dopravní klid zavádí povelem obsluhující zaměstnanec (článek 41 předpisu Z2)."
- id: qz2-03
  kind: single
  supplement: vyklad-z2-41
  situation: true
  text: "PMD bude delší dobu manipulovat ve vzdalovacím úseku přejezdu. Povel pro dopravní klid platí jen pro jednu kolej. Smíte jej jako obsluhující použít?"
  options:
  - {text: "Ne, šlo by to pouze v přibližovacím úseku.", why: "Výklad jmenuje přibližovací i vzdalovací úsek."}
  - {text: "Ne, dokud na této koleji nebude zahájena výluka.", why: "Výluka je jiný, samostatný případ."}
  - {text: "Ano, s předepsanými bezpečnostními opatřeními.", correct: true}
  explanation: "Delší manipulace PMD v přibližovacím i vzdalovacím úseku je případ d) výkladu."
- id: qz2-04
  kind: single
  supplement: vyklad-z2-41
  situation: true
  text: "PMD se má z přibližovacího úseku vrátit, aniž dojede na přejezd. Povel pro dopravní klid je ale společný pro obě traťové koleje. Opravňuje vás tato jízda k jeho použití?"
  options:
  - {text: "Ne, povel by musel platit jen pro jedinou kolej.", correct: true}
  - {text: "Ano, protože PMD na přejezd vůbec nedojede.", why: "To je jen jedna z podmínek; druhou je povel pro jednu kolej."}
  - {text: "Ne, PMD by nejprve musel přejezd celý přejet.", why: "Výklad naopak počítá s tím, že PMD na přejezd nedojede."}
  explanation: "Kvůli PMD dovoluje výklad použít pouze povel platný jen pro jednu kolej."
- id: qz2-05
  kind: single
  supplement: vyklad-z2-41
  situation: true
  text: "Oprávněný zaměstnanec vás žádá o dopravní klid, aby mohl přezkoušet zabezpečovací zařízení. Co musí být podkladem?"
  options:
  - {text: "Výlukový rozkaz vydaný pro dotčenou traťovou kolej.", why: "K přezkoušení zařízení na žádost výluka třeba není."}
  - {text: "Zápis v Záznamníku poruch.", correct: true}
  - {text: "Jeho ústní žádost v nahrávaném hovoru.", why: "Výklad požaduje zápis."}
  explanation: "Dopravní klid na žádost se opírá o zápis v Záznamníku poruch podle předpisu T100."
- id: qz2-06
  kind: single
  supplement: vyklad-z2-41
  situation: true
  text: "Přejezd je dlouhodobě ve výstraze. Která příčina dovoluje zavést dopravní klid?"
  options:
  - {text: "Porucha žárovky výstražníku.", why: "Důvodem je jen porucha ovládacích úseků."}
  - {text: "Vlak čekající před přejezdem.", why: "Stojící vlak není porucha ani jiný z pěti případů."}
  - {text: "Porucha ovládacích úseků zařízení.", correct: true}
  explanation: "Dopravní klid lze zavést při dlouhodobé výstraze z poruchy ovládacích úseků, za podmínek předpisu Z2."
- id: qz2-07
  kind: single
  supplement: vyklad-z2-41
  situation: true
  text: "U přejezdu probíhá výluka organizovaná podle D7/2 a T100. Kdy je důvodem k dopravnímu klidu?"
  options:
  - {text: "Když by ovládací úseky práci bránily nebo ji omezovaly.", correct: true}
  - {text: "Vždy, když se pracuje ve stejném mezistaničním úseku.", why: "Samotná výluka nestačí."}
  - {text: "Když má podle výlukového rozkazu trvat déle než jeden den.", why: "Na délce výluky nezáleží."}
  explanation: "Výluka je důvodem jen tehdy, když by činnost ovládacích úseků práce znemožňovala nebo omezovala."
- id: qz2-08
  kind: single
  supplement: vyklad-z2-41
  situation: true
  text: "Na trati se zavádí provozní režim Výluka dopravní služby podle D1. Lze při něm na přejezdu použít dopravní klid?"
  options:
  - {text: "Ne, bez obsluhy se nesmí použít nikdy.", why: "Výluka dopravní služby je výslovně prvním z případů."}
  - {text: "Ano, je to jeden z vyjmenovaných případů.", correct: true}
  - {text: "Ano, ale jen při současné poruše ovládacích úseků.", why: "Porucha ovládacích úseků je samostatný důvod, ne podmínka."}
  explanation: "Výluka dopravní služby je případ a) článku 41 předpisu Z2."
- id: qz2-09
  kind: single
  supplement: vyklad-z2-41
  situation: true
  text: "Vedete zaměstnance, kteří dopravní klid zavádějí, a dostali jste gestorský výklad z roku 2022. Co vám ukládá?"
  options:
  - {text: "Mimořádně je z něj přezkoušet.", why: "Zkoušku výklad nenařizuje."}
  - {text: "Vyvěsit jej na jejich pracovišti.", why: "Vyvěšení nedokládá, že se s ním seznámili."}
  - {text: "Prokazatelně je s ním seznámit.", correct: true}
  explanation: "Výklad žádá prokazatelné seznámení dotčených zaměstnanců."
- id: qz2-10
  kind: multiple
  supplement: vyklad-z2-41
  text: "Které případy dopravního klidu doplnil do článku 41 předpisu Z2 až výklad z roku 2022?"
  options:
  - {text: "Výluku dopravní služby.", why: "Výluku dopravní služby uváděl článek už dřív."}
  - {text: "Delší manipulaci PMD v úseku přejezdu.", correct: true}
  - {text: "Dlouhodobou výstrahu při poruše úseků.", why: "Dlouhodobou výstrahu uváděl článek už dřív."}
  - {text: "Žádost kvůli přezkoušení zařízení.", correct: true}
  explanation: "Výklad přidal manipulaci nebo návrat PMD (písmeno d) a dopravní klid na žádost, třeba k přezkoušení zařízení (písmeno e)."
- id: qz2-11
  kind: multiple
  supplement: vyklad-z2-41
  text: "Co platí o bezpečnostních opatřeních při dopravním klidu na přejezdu?"
  options:
  - {text: "Provádějí se už před jeho zavedením.", correct: true}
  - {text: "Po dobu klidu je nahrazuje samotný povel.", why: "Opatření jsou nutná i po celou dobu použití."}
  - {text: "Jsou nutná také při jeho ukončení.", correct: true}
  - {text: "Určuje je podle své úvahy strojvedoucí.", why: "Stanoví je předpisy D1, Z2, T100 a D7/2."}
  explanation: "Výklad žádá předepsaná opatření před zavedením, po dobu použití i při ukončení."
- id: qz2-12
  kind: match
  supplement: vyklad-z2-41
  text: "Přiřaďte k důvodu dopravního klidu jeho podmínku."
  pairs:
  - {left: "Manipulace PMD", right: "Povel platí jen pro jednu kolej"}
  - {left: "Přezkoušení zařízení na žádost", right: "Existuje zápis v Záznamníku poruch"}
  - {left: "Dlouhodobá výstraha", right: "Příčinou je porucha ovládacích úseků"}
  - {left: "Výlukové práce", right: "Činnost ovládacích úseků by je omezovala"}
  explanation: "Jde o případy d), e), b) a c) článku 41 předpisu Z2 ve znění výkladu."
