questions:
- id: q581-01
  kind: single
  articles: [581]
  situation: true
  text: "Potřebujete výjimku z ustanovení D3, které nevyplývá z právního předpisu a samo o výjimkách nic neříká. Kdo ji může povolit?"
  options:
  - {text: "Generální ředitel SŽDC.", correct: true}
  - {text: "Přednosta dirigující stanice.", why: "Přednosta výjimky z předpisu nepovoluje."}
  - {text: "Schvalovatel PND3 dané trati.", why: "PND3 předpis rozpracovává, obecné právo na výjimky jeho schvalovatel nemá."}
  explanation: "Výjimky povoluje generální ředitel SŽDC, neurčuje-li dané ustanovení jinak (čl. 581)."
- id: q581-02
  kind: single
  articles: [581]
  situation: true
  text: "Chcete požádat o výjimku z pravidla D3, které vyplývá přímo z vyhlášky. Může vám ji SŽDC udělit?"
  options:
  - {text: "Ano, ale jen podpisem generálního ředitele.", why: "Z pravidel daných právním předpisem ji nemůže udělit ani on."}
  - {text: "Ne, z takového pravidla výjimku udělit nelze.", correct: true}
  - {text: "Ano, pokud bude časově omezená a zapsaná v PND3.", why: "Časové omezení ani zápis v PND3 na tom nic nemění."}
  explanation: "Z ustanovení plynoucích z obecně závazných právních předpisů se výjimky neudělují (čl. 581)."
- id: q582-01
  kind: single
  articles: [582]
  situation: true
  text: "Máte sepsat žádost o výjimku z předpisu D3. Podle kterého předpisu ji zpracujete?"
  options:
  - {text: "Podle SŽDC D7/2.", why: "D7/2 upravuje výluky; u výjimek D3 odkazuje na N1."}
  - {text: "Podle SŽDC Zam1.", why: "Zam1 upravuje odbornou způsobilost."}
  - {text: "Podle SŽDC N1.", correct: true}
  explanation: "Žádosti o výjimky se zpracovávají podle předpisu SŽDC N1 (čl. 582)."
- id: q582-02
  kind: single
  articles: [582]
  text: "Co se u výjimek z D3 řídí předpisem SŽDC N1?"
  options:
  - {text: "Zpracování žádosti; povolování upravuje PND3.", why: "N1 platí i pro povolování."}
  - {text: "Evidence už povolených výjimek, nic jiného.", why: "N1 platí v plném rozsahu pro žádosti i povolování."}
  - {text: "Zpracování žádosti i samotné povolování výjimky.", correct: true}
  explanation: "Příslušná ustanovení N1 platí v plném rozsahu pro žádosti i pro povolování výjimek (čl. 582)."
- id: q583-01
  kind: multiple
  articles: [583]
  situation: true
  text: "Na školení se neshodnete, co jeden článek D3 znamená. Kdo všechno je oprávněn podat jeho výklad?"
  options:
  - {text: "Schvalovatel PND3 trati.", why: "Ten schvaluje místní podmínky, předpis nevykládá."}
  - {text: "Gestorský útvar předpisu.", correct: true}
  - {text: "Zkoušející u odborné zkoušky.", why: "Zkoušející znalosti ověřuje, výklad nepodává."}
  - {text: "Soud.", correct: true}
  explanation: "Mimo soudy smí předpis vykládat jen jeho gestorský útvar (čl. 583)."
- id: q583-02
  kind: single
  articles: [583]
  situation: true
  text: "Váš dopravce rozeslal strojvedoucím vlastní „závazný výklad“ sporného článku D3. Je k podání výkladu oprávněn?"
  options:
  - {text: "Ne, to smí jen gestorský útvar a soudy.", correct: true}
  - {text: "Ne, to smí jen OSŘP, která vydala místní PND3.", why: "Ani OSŘP výklad předpisu nepodává."}
  - {text: "Ano, pro své zaměstnance.", why: "Dopravce výklad podávat nesmí ani pro své lidi."}
  explanation: "Výklad předpisu patří vyjma soudů jedině gestorskému útvaru (čl. 583)."
- id: q589-01
  kind: single
  articles: [589]
  situation: true
  text: "Najdete výjimku ze starého předpisu SŽDC (ČD) D3, vydanou v roce 2005 „do odvolání“. Nikdo ji jmenovitě neodvolal. Můžete se jí řídit?"
  options:
  - {text: "Ne, starší výjimky zanikly všechny dnem účinnosti nového předpisu.", correct: true}
  - {text: "Ne, starší výjimky platily už jen rok od účinnosti nového předpisu.", why: "Přechodná lhůta stanovena nebyla, výjimky zanikly dnem účinnosti."}
  - {text: "Ano, dokud ji ten, kdo ji vydal, výslovně neodvolá.", why: "Nový předpis zrušil všechny vydané výjimky najednou."}
  explanation: "S novým předpisem skončily i všechny dříve vydané výjimky (čl. 589)."
- id: q589-02
  kind: single
  articles: [589]
  text: "Které starší dokumenty předpis D3 při nabytí účinnosti nezrušil?"
  options:
  - {text: "Vztažné výnosy, které vydaly řídící útvary ještě před vznikem SŽDC.", why: "Zrušeny byly i výnosy předchozích řídících útvarů."}
  - {text: "Výjimky ze starého předpisu povolené pro jednotlivé tratě.", why: "Zrušeny byly všechny vydané výjimky."}
  - {text: "Pokyny provozovatele dráhy k zajištění plynulé a bezpečné drážní dopravy.", correct: true}
  explanation: "Ze zrušení jsou vyňaty jen Pokyny provozovatele dráhy (čl. 589)."
- id: q590-01
  kind: single
  articles: [590]
  text: "Od kterého dne je účinný předpis SŽDC D3, který nahradil starší SŽDC (ČD) D3?"
  options:
  - {text: "Od 1. ledna 2013.", why: "Předpis nabyl účinnosti až v polovině toho roku."}
  - {text: "Od 1. července 2013.", correct: true}
  - {text: "Od 14. prosince 2014.", why: "Tehdy nabyla účinnosti až jeho změna č. 2."}
  explanation: "Předpis nabyl účinnosti 1. července 2013 (čl. 590)."
- id: q590-02
  kind: single
  articles: [590]
  situation: true
  text: "Rozebíráte při školení dvě starší události z trati D3, jednu z května 2013 a druhou ze září 2013. Při které už byl účinný předpis SŽDC D3, který nahradil SŽDC (ČD) D3?"
  options:
  - {text: "Při obou událostech.", why: "V květnu 2013 ještě účinný nebyl."}
  - {text: "Jen při zářijové.", correct: true}
  - {text: "Ani při jedné z nich.", why: "Účinný je od července 2013; z prosince 2014 je až změna č. 2."}
  explanation: "Rozhodným dnem je 1. červenec 2013 (čl. 590)."
- id: q581-03
  kind: multiple
  articles: [581]
  text: "Kde příslušné ustanovení neurčuje jinak, o čem rozhoduje generální ředitel SŽDC?"
  options:
  - {text: "O schválení změny předpisu D3.", correct: true}
  - {text: "O výjimce z pravidla, které plyne ze zákona.", why: "Z takového pravidla nelze výjimku udělit vůbec."}
  - {text: "O schválení doplňku předpisu D3.", correct: true}
  - {text: "O výjimce z pravidla, které plyne z vyhlášky.", why: "I vyhláška je obecně závazný právní předpis."}
  - {text: "O výjimce z čistě vnitřního pravidla D3.", correct: true}
  explanation: "Generální ředitel povoluje výjimky a schvaluje změny i doplňky; z pravidel daných právními předpisy výjimku udělit nelze (čl. 581)."
