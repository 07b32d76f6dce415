# The scope table (Rozsah znalostí), with its ranges as printed. Reserved numbers never count.
# `seats` is ours: the parts that an exam question may have the candidate play.
footnotes:
  "*)": pouze v dirigujících a přilehlých stanicích
  "**)": pouze na tratích D3
jobs:
- id: vedouci
  name: Vedoucí, kontrolor nebo školitel
  description: Kdo řídí či kontroluje dopravní službu nebo školí, zná totéž co lidé, které má na starosti.
  derived: true
- id: predpisar
  name: Předpisář
  description: Kdo tvoří předpisy pro provozování dráhy a organizování dopravy nebo stanovuje odbornou způsobilost.
  seats: [driver, dispatcher, station, operator, shunter, keeper, maintainer, ozov, staff]
  full: 1-590
  annexes: 1-4
- id: smlouvy
  name: Zpracovatel smluv
  description: Kdo zpracovává smlouvy podle čl. 4.
  seats: [staff]
  full: "4"
- id: dispecer
  name: Dirigující dispečer
  description: Kdo organizuje a řídí drážní dopravu na trati D3.
  seats: [dispatcher]
  footnotes: ["*)"]
  # Article 62 is in neither list, as printed.
  full: 1-25, 43-51, 54-60, 74-88, 90-123, 125-230, 232-590
  informative: 41, 42, 52, 53, 61, 89, 124, 231
  annexes: 1-4
- id: d09
  name: Zaměstnanec se zkouškou D-09
  description: Kdo má odbornou zkoušku D-09.
  seats: [dispatcher, station]
  footnotes: ["*)", "**)"]
  full: 1-590
  annexes: 1-4
- id: posunova-ceta
  name: Posunová četa
  description: Zaměstnanci SŽDC s odbornou zkouškou posunová četa.
  seats: [shunter, staff]
  footnotes: ["**)"]
  full: >-
    1-12, 19-25, 43, 45, 48, 50, 58, 59, 74, 86, 102-110, 112-114, 116-121, 125-139, 142, 143,
    145-157, 159, 160, 164, 176, 194, 304, 348, 358, 359, 380, 382, 393, 396-398, 404-419, 430,
    431, 435, 448-458, 460, 468, 498-502, 504, 506-509, 512-516, 529, 537, 541, 561, 570-590
  informative: 13-18, 41, 42, 111, 124, 173, 369, 394, 395, 503
  annexes: 2-4
- id: vyhybkar
  name: Výhybkář
  description: Kdo má odbornou zkoušku výhybkář.
  seats: [staff]
  footnotes: ["*)"]
  full: 1-11, 58, 75, 86, 561, 570-590
  informative: 41, 42
  annexes: "2"
- id: zavorar
  name: Závorář
  description: Kdo má odbornou zkoušku závorář.
  seats: [keeper, staff]
  footnotes: ["**)"]
  full: 1-11, 24, 25, 43, 45, 58, 59, 74, 86, 212-220, 269, 551, 552, 561, 570-590
  informative: 41, 42
  annexes: "2"
- id: operator
  name: Operátor železniční dopravy
  description: Kdo má odbornou zkoušku operátor železniční dopravy.
  seats: [operator, staff]
  footnotes: ["*)"]
  full: 1-11, 19, 45, 50, 51, 57-59, 74, 211-230, 232, 233, 304, 448, 492, 498, 561, 570-590
  informative: 12-18, 41, 42, 46, 47, 49, 75, 173
  annexes: 2-4
- id: strojvedouci
  name: Strojvedoucí SŽDC
  description: Strojvedoucí provozovatele dráhy. Strojvedoucí dopravce vychází z řádku Dopravce.
  seats: [driver]
  takes_keys: true
  footnotes: ["**)"]
  full: >-
    1-25, 43-45, 48, 50, 51, 53, 54, 58-74, 78-114, 116-143, 145-161, 163-180, 182, 194-221, 241,
    242, 247, 248, 260-267, 270-286, 288, 292, 304-317, 319-362, 369-380, 382-502, 504-510,
    512-516, 529-561, 563, 565, 569-590
  informative: 41, 42, 75, 77, 503
  annexes: 1-4
- id: ttp
  name: Zpracovatel TTP
  description: Kdo zpracovává tabulky traťových poměrů.
  seats: [staff]
  full: 1-12, 45, 570-590
  informative: 41, 42
- id: vyluky
  name: OZOV, řízení sledu, pohotovost OSPD
  description: Odpovědný zástupce objednavatele výluky, zaměstnanec pro řízení sledu a zaměstnanec pohotovosti OSPD.
  seats: [ozov, staff]
  takes_keys: true
  footnotes: ["*)", "**)"]
  full: >-
    1-25, 43, 45, 48, 57-74, 78-114, 116-123, 125-139, 141-143, 145-161, 163-180, 182, 194-197,
    211-220, 241, 304, 348, 358, 359, 362, 369, 379, 380, 382, 393, 405, 418, 430, 431, 448, 502,
    504, 506-510, 512-516, 529-541, 561-590
  informative: >-
    41, 42, 44, 77, 124, 140, 221, 242-248, 260, 263, 285, 286, 315, 345, 394-397, 503, 551-553
  annexes: 2-4
- id: udrzba-zz
  name: Údržba zabezpečovacího zařízení
  description: Kdo zabezpečovací zařízení udržuje, nebo jeho údržbu organizuje a dbá na jeho technické parametry.
  seats: [maintainer, staff]
  takes_keys: true
  footnotes: ["*)", "**)"]
  full: >-
    1-12, 19, 22-25, 43, 45, 48, 57-60, 74, 86, 98-114, 116-122, 139, 142-161, 163, 164, 194-196,
    211-220, 304, 348, 362, 369, 379-393, 418, 448, 502, 507, 508, 561, 563, 570-590
  informative: >-
    13-18, 41, 42, 87-90, 123-125, 140, 141, 173, 221, 241-243, 260, 263, 285, 286, 315, 345, 359,
    394-397
  annexes: 2-4
- id: velitel-hzs
  name: Velitel zásahu HZS
  description: Velitel zásahu Hasičské záchranné služby SŽDC.
  seats: [staff]
  footnotes: ["**)"]
  full: 1-12, 45, 48, 58-60, 74, 139, 147, 570-590
  informative: 41-43
  annexes: 2-4
- id: dopravce
  name: Dopravce
  description: Základ, z něhož dopravce vnitřním předpisem odvodí rozsah pro svá pracovní zařazení.
  seats: [driver]
  takes_keys: true
  footnotes: ["**)"]
  full: >-
    1-25, 43-45, 48, 50, 51, 53, 54, 58-74, 78-143, 145-161, 163-180, 182, 194-221, 241-248,
    260-267, 270-286, 288, 292, 304-317, 319-362, 369-380, 382-502, 504-510, 512-516, 529-561,
    563-565, 569-590
  informative: 41, 42, 75, 77, 503
  annexes: 1-4
