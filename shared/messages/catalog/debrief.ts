/** A member's look back at a day. */
export const DEBRIEF = {
  "learn.tab.debrief": ["Debrief", "Omówienie"],
  "debrief.title": ["Debrief of the day", "Omówienie dnia"],
  "table.debrief-prices": ["My prices against the index", "Moje ceny na tle indeksu"],
  "table.debrief-refusals": ["My refusals, by rule", "Odmowy według przepisu"],
  "table.debrief-orders": ["Orders expired, killed or removed", "Zlecenia wygasłe, odwołane i usunięte"],
  "debrief.no-workspace": [
    "Open a workspace and trade in it. Your prices against the index and your refusals will be shown here, day by day.",
    "Otwórz obszar roboczy i zacznij handlować. Tu zobaczysz, dzień po dniu, swoje ceny na tle indeksu oraz odmowy.",
  ],
  "debrief.no-seat": [
    "A debrief is a member's. Go back to the terminal and take a member's seat.",
    "Omówienie dotyczy Członka Giełdy. Wróć do terminala i zajmij jego stanowisko.",
  ],
  "debrief.nothing-yet": [
    "{{member}} has sent nothing yet. After the first order or deal, that day's debrief appears here.",
    "{{member}} nie ma jeszcze zleceń ani transakcji. Po pierwszej z nich pojawi się tu omówienie dnia.",
  ],
  "debrief-prices.empty": [
    "No trades to compare on this day. Your mean price for each instrument and side would be here.",
    "Brak transakcji do porównania w tym dniu. Byłaby tu Twoja średnia cena dla każdego instrumentu i strony.",
  ],
  "debrief-refusals.empty": [
    "Nothing that you sent on this day was refused.",
    "Tego dnia żadne Twoje polecenie nie spotkało się z odmową.",
  ],
  "debrief-orders.empty": [
    "None of your orders expired, was killed or was removed on this day.",
    "Tego dnia żadne Twoje zlecenie nie wygasło, nie zostało odwołane ani usunięte.",
  ],
  "debrief.my-price": ["My price", "Moja cena"],
  "debrief.share": ["My share", "Mój udział"],
  "debrief.gain": ["Gain or cost PLN", "Zysk/koszt PLN"],
  "debrief.total": ["Against the index", "Wynik wobec indeksu"],
  "debrief.settlement-price": ["Settlement price", "Kurs rozliczeniowy"],
  "debrief.index-coming": ["not yet known", "jeszcze nieznany"],
  "debrief.index-none": ["none is published", "nie jest publikowany"],
  "debrief.method": [
    "Prices are weighted by volume; OTC deals are set against the OTC index, and contracts against the settlement price. Buying below the index or selling above it is a gain, before VAT and fees. Your own trades are in the index: the larger your share, the more you are compared with yourself.",
    "Ceny są ważone wolumenem; transakcje pozasesyjne porównano z indeksem pozasesyjnym, a kontrakty z kursem rozliczeniowym. Kupno poniżej indeksu lub sprzedaż powyżej to zysk, bez VAT i opłat. Twoje transakcje wchodzą do indeksu: im większy udział, tym bardziej porównujesz się ze sobą.",
  ],
  "debrief.coming-session": [
    "The session's index or settlement price is final at the close, {{at, moment}}",
    "Indeks lub kurs rozliczeniowy poznasz na zamknięciu: {{at, moment}}",
  ],
  "debrief.coming-otc": [
    "OTC results are published {{at, moment}}",
    "Publikacja wyników pozasesyjnych: {{at, moment}}",
  ],
  "debrief.jump": ["Jump there", "Przeskocz"],
  "debrief.chart": ["My fills on the day's prices", "Moje transakcje na tle kursu"],
  "debrief.chart-on-paper": [
    "{{instrument}}: my purchases (solid) and sales (hollow) on the day's prices",
    "{{instrument}}: moje kupno (pełne znaczniki) i sprzedaż (puste) na tle kursu",
  ],
  "debrief.chart-empty": [
    "Your session trades would be marked here on the day's prices.",
    "Tu byłyby zaznaczone Twoje transakcje sesyjne na tle kursu z tego dnia.",
  ],
  "debrief.fill": [
    "{{at, minute}} {{side, side}}: {{quantity, mwh}} at {{price, price}}",
    "{{at, minute}} {{side, side}}: {{quantity, mwh}} po {{price, price}}",
  ],
  "debrief.times": ["Refusals", "Odmowy"],
  "debrief.first": ["First", "Pierwsza"],
  "debrief.example": ["Example", "Przykład"],
  "debrief.topic": ["Topic to revise", "Temat do powtórki"],
  "debrief.why": ["Why", "Powód"],
  "debrief.lesson": ["Lesson: {{title}}", "Lekcja: {{title}}"],
  "debrief.rewind": ["Rewind to just before this", "Cofnij do chwili tuż przed"],
  "debrief.rewind-placing": ["Rewind to before it was placed", "Cofnij do chwili przed złożeniem"],
  "debrief.order": [
    "{{ref}} · {{side, side}} {{instrument}}, limit: {{price, limit}}",
    "{{ref}} · {{side, side}} {{instrument}}, limit: {{price, limit}}",
  ],
  "debrief.offer": [
    "The session has closed. See how your prices compare, and what was refused.",
    "Sesja się zakończyła. Zobacz, jak wypadły Twoje ceny i czego odmówiono.",
  ],
  "debrief.keys.day": ["Earlier or later day", "Wcześniejszy lub późniejszy dzień"],
  "debrief.keys.jump": ["Jump to when the index is known", "Przeskocz do chwili, gdy indeks będzie znany"],
  "debrief.keys.paper": ["Save the debrief as a PDF", "Zapisz omówienie jako PDF"],
  "debrief.keys.lists": ["Go to the refusals, or the ended orders", "Przejdź do odmów lub zakończonych zleceń"],
} as const;
