import { INTEGRITY_FINDINGS } from "./integrity-findings.ts";

export const INTEGRITY = {
  ...INTEGRITY_FINDINGS,
  "review.task.verify": ["Verifying", "Weryfikacja"],
  "verify.title": ["Verification", "Weryfikacja"],
  "verify.start": ["Verify", "Zweryfikuj"],
  "verify.about": [
    "Verifying checks the hash chain, runs every command again, and compares the events, snapshots and lists with those stored. The file is never changed.",
    "Weryfikacja sprawdza łańcuch skrótów, powtarza każde polecenie i porównuje zdarzenia, migawki oraz listy z zapisanymi. Plik nigdy nie jest zmieniany.",
  ],
  "verify.noted": ["Head hash noted earlier", "Zanotowany wcześniej skrót czołowy"],
  "verify.optional": ["optional", "opcjonalnie"],
  "verify.not-a-hash": ["A hash is 64 characters, each 0–9 or a–f.", "Skrót ma 64 znaki, każdy z zakresu 0–9 lub a–f."],
  "verify.just-before": ["Replay up to it", "Odtwórz do tego miejsca"],
  "verify.head-about": [
    "It stands for the whole journal so far. Keep it where this file's holder cannot change it; it will still pass after the journal has grown.",
    "Reprezentuje cały dotychczasowy dziennik. Przechowaj go tam, gdzie posiadacz pliku go nie zmieni; pozostanie ważny także po dopisaniu nowych wpisów.",
  ],
  "verify.copy": ["Copy the head hash", "Kopiuj skrót czołowy"],
  "verify.copied": ["The head hash is copied.", "Skopiowano skrót czołowy."],
  "verify.sound": ["The record is sound.", "Zapis jest nienaruszony."],
  "verify.unsound": ["The record cannot be trusted.", "Zapis nie jest wiarygodny."],
  "verify.passed": ["Passed", "Zgodne"],
  "verify.failed": ["Failed", "Niezgodne"],
  "verify.skipped": ["Not checked", "Nie sprawdzono"],
  "verify.after-fault": ["A fault left nothing to compare with.", "Wobec błędu nie było z czym porównać."],
  "verify.outdated": ["Not used", "Nieużywane"],
  "verify.older-lists": [
    "They are marked as an older Sesja's, and so are not checked. Reports and trading make them again from the journal.",
    "Są oznaczone jako utworzone przez starszą Sesję, więc nie są sprawdzane. Na potrzeby raportów i handlu odtwarza się je z dziennika.",
  ],
  "verify.head": ["Head hash, entry {{seq, integer}}: {{hash}}", "Skrót czołowy, wpis {{seq, integer}}: {{hash}}"],
  "verify.outside": [
    "The clock, the seat, members' baskets and classroom codes are outside the record and not checked. They decide no outcome.",
    "Zegar, stanowisko, koszyki Członków Giełdy i kody uczestników zajęć są poza zapisem i nie podlegają sprawdzeniu. Nie wpływają na wyniki.",
  ],
  "verify.limit": [
    "The chain has no secret key, so a forgery that keeps to the rules and redoes every hash and list would pass. Only a head hash noted earlier, and kept elsewhere, shows that this is the same history.",
    "Łańcuch nie ma tajnego klucza, więc fałszerstwo zgodne z regułami, z przeliczonymi skrótami i listami, przeszłoby weryfikację. Tylko skrót czołowy zanotowany wcześniej i przechowywany gdzie indziej dowodzi, że to ta sama historia.",
  ],
  "check.file": ["File", "Plik"],
  "check.chain": ["Hash chain", "Łańcuch skrótów"],
  "check.rerun": ["Re-run", "Powtórka"],
  "check.snapshots": ["Snapshots", "Migawki"],
  "check.lists": ["Lists", "Listy"],
  "check.head": ["Noted hash", "Zanotowany skrót"],
  "check.file.count": [
    "Tables whole and as Sesja defines them: {{count, integer}}",
    "Tabele całe i zgodne z definicjami Sesji: {{count, integer}}",
  ],
  "check.chain.count": [
    "Entries that match their hashes: {{count, integer}}",
    "Wpisy zgodne ze skrótami: {{count, integer}}",
  ],
  "check.rerun.count": [
    "Entries that a re-run gives again: {{count, integer}}",
    "Wpisy odtworzone w powtórce: {{count, integer}}",
  ],
  "check.snapshots.count": [
    "Snapshots equal to the re-run's state: {{count, integer}}",
    "Migawki równe stanowi z powtórki: {{count, integer}}",
  ],
  "check.lists.count": [
    "Rows equal to those made again from the journal: {{count, integer}}",
    "Wiersze równe odtworzonym z dziennika: {{count, integer}}",
  ],
  "check.head.count": [
    "It is the hash of entry {{count, integer}}: nothing up to there has changed since.",
    "To skrót wpisu {{count, integer}}: do tego miejsca nic się od tamtej pory nie zmieniło.",
  ],
  "check.head.none": ["No entry has it.", "Nie ma go żaden wpis."],
} as const;
