# Model-written. Search adds the words on the right to a query that has a word beginning with
# one of those on the left: railway slang, everyday speech and abbreviations.
synonyms:
  fír strojvůd mašinfír: strojvedoucí
  mašin lokomotiv lokotk motorák: hnací vozidlo
  dispeč dirigent: dirigující dispečer
  vysílač radiostanic rádi vysílac: rádiové spojení
  mobil: telefon spojení
  volá volat zavol dovolat telefonov: ohlásit spojení
  hlášk: hlášení znění
  ohlašovačk: ohlašovací povinnost
  odhlášk: odhláška příjezd ohlásit
  vechtr vechtř: závorář
  šraňk šrank závory: přejezd PZS
  blikač světla výstražník: PZS přejezd
  lichoběž: lichoběžníková tabulka
  výměn vexl: výhybka
  samovrat: samovratný přestavník
  přehod přehaz: přestavit výhybku
  zamk zamyk zamč: uzamknout zámek
  odemk odemč odemyk: odemknout
  šíbov šibov šachov: posun
  vagon vagón: vůz vozidla
  náklaďák manipulák: nákladní manipulační vlak
  osobák: vlak cestující
  potk vyhnout vyhýb: křižování
  protivlak protijedouc naproti: křižování opačného směru
  předj předběh: předjíždění
  dohon dohán dojet: dostižení
  zpožd zpozd sekyr pozdě: zpoždění
  dřív napřed předčas: náskok
  rozbit rozbil nefung porouch pokaž rozbij: porucha závada
  ztrat ztrác: ztráta
  povol dovol pustit pustí: svolení dovolit
  papír formulář lejstr: tiskopis rozkaz
  sešit deník kniha knih: zápisník
  grafikon gvd: grafikon jízdní řád
  tjř: tabelární jízdní řád
  pmd: posun mezi dopravnami
  pzs pzz: přejezdové zabezpečovací zařízení
  pnd: prováděcí nařízení
  pvd: písemný rozkaz
  průkaz oprávněn papíry: Zmocnění
  nádraž: dopravna stanice
  fabri továrn: vlečka
  couv zpátky: návrat zpět
  nevejd nevlez: dlouhý delší
  zrušen nepojed nejede: odřeknutí
  rezervn: náhradní
  špatn chyb omyl: chyba oprava
  rychle: rychlost
