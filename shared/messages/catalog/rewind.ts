/** Going back to an earlier moment, in a branch. */
export const REWIND = {
  "rewind.title": ["Rewind and try again", "Cofnij czas i spróbuj ponownie"],
  "rewind.from-here": ["Trade on from this moment", "Handluj dalej od tej chwili"],
  "rewind.about": [
    "Sesja opens a branch: a new workspace with the same history up to the moment chosen. This one stays as it is.",
    "Sesja otworzy odgałęzienie: nowy obszar roboczy z tą samą historią do wybranej chwili. Obecny pozostanie bez zmian.",
  ],
  "rewind.commands": ["Just before my command", "Tuż przed moim poleceniem"],
  "rewind.no-commands": [
    "Orders and other commands that you send from this seat will be listed here.",
    "Tu pojawią się zlecenia i inne polecenia wysłane z tego stanowiska.",
  ],
  "rewind.phases": ["A change of phase", "Zmiana fazy"],
  "rewind.typed": ["Another time", "Inna chwila"],
  "rewind.type-a-time": [
    "Choose a moment from the lists, or type a date and a time such as 10:55.",
    "Wybierz chwilę z list albo wpisz datę i godzinę, np. 10:55.",
  ],
  "rewind.branch": ["Branch", "Odgałęzienie"],
  "rewind.phase.start": ["The start", "Początek"],
  "rewind.phase.entry": ["Order entry opens", "Początek przyjmowania zleceń"],
  "rewind.phase.fixing": ["A minute before the fixing", "Minuta przed fixingiem"],
  "rewind.phase.continuous": ["Continuous trading opens", "Początek notowań ciągłych"],
  "rewind.phase.close": ["A minute before the close", "Minuta przed końcem sesji"],
  "rewind.phase.otc": ["OTC posting opens", "Początek zgłoszeń OTC"],
  "rewind.phase.acceptance": ["A minute before OTC acceptance", "Minuta przed akceptacją OTC"],
  "rewind.opens": ["The branch opens paused at {{at, moment}}", "Odgałęzienie otworzy się wstrzymane: {{at, moment}}"],
  "rewind.kept": ["In the branch", "W odgałęzieniu"],
  "rewind.left": ["Left behind", "Tylko w oryginale"],
  "rewind.count.entries": ["Journal entries", "Wpisy dziennika"],
  "rewind.count.commands": ["Commands of {{seat}}", "Polecenia: {{seat}}"],
  "rewind.count.trades": ["Trades of {{seat}}", "Transakcje: {{seat}}"],
  "rewind.baskets": [
    "Baskets ({{count, integer}}) come as they are now; rows sent later are drafts again.",
    "Koszyki ({{count, integer}}) przechodzą w obecnej postaci; wiersze wysłane później można wysłać ponownie.",
  ],
  "rewind.same-market": [
    "Simulated traders do as they did, until you do something different.",
    "Symulowani uczestnicy postąpią tak samo, dopóki Ty nie postąpisz inaczej.",
  ],
  "rewind.file": ["Saved as “{{path}}”", "Zapis w pliku „{{path}}”"],
  "rewind.file-name": ["{{title}}, from {{time}}", "{{title}}, od {{time}}"],
  "rewind.go": ["Rewind", "Cofnij czas"],
  "rewind.working": ["Making the branch", "Tworzenie odgałęzienia"],
  "rewind.origin": [
    "A branch of “{{title}}” from {{at, moment}}",
    "Odgałęzienie obszaru „{{title}}” od chwili: {{at, moment}}",
  ],
  "rewind.origin-about": [
    "{{path}}: the same journal up to entry {{seq, integer}}, whose hash is {{hash}}",
    "{{path}}: ten sam dziennik do wpisu {{seq, integer}} o skrócie {{hash}}",
  ],
  "rewind.back": ["Back to the original", "Wróć do oryginału"],
  "rewind.saved": [
    "{{path}} stands paused at {{at, moment}}, with {{kept, integer}} of the original's {{all, integer}} entries.",
    "{{path}} stoi wstrzymany w chwili: {{at, moment}}. Wpisy z oryginału: {{kept, integer}} z {{all, integer}}.",
  ],
} as const;
