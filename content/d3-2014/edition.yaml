name: SŽDC D3 ve znění změny č. 2
effective: 2014-12-14
superseded: Toto vydání už neplatí. Ve službě se řiďte platným předpisem SŽ D3 a PND3 své trati.
# The articles in use. Every other number up to 590 is reserved ("Na doplňky").
articles: >-
  1-6, 11-25, 41-62, 74-78, 86-90, 98, 102-104, 109-125, 139-147, 157-164, 173-182, 193-198,
  211-213, 219-223, 230-233, 241-243, 247-250, 260-272, 285-294, 304-308, 315-320, 329-331,
  336-339, 345-349, 358-363, 369-371, 379-382, 393-405, 418-422, 430-438, 448, 453, 458-461,
  468, 474-483, 492-493, 498, 502-516, 528-529, 533-541, 551-553, 561-570, 581-583, 589-590
annexes: 1-4
# Our own choice of the articles whose breach can kill, which weigh more on a paper: reporting,
# consent, crossing and entry; shunting; failed communication.
vital: 260-438, 502-529, 551-553
