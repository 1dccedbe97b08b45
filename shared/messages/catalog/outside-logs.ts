export const OUTSIDE_LOGS = {
  "logs.no-headings": [
    "No row of headings was found. Name the columns in a row above the list, as in the files in examples/.",
    "Nie znaleziono wiersza nagłówków. Nazwij kolumny w wierszu nad listą, jak w plikach w examples/.",
  ],
  "logs.no-time-column": [
    "No column gives the date and time. Head one “Time”.",
    "Brakuje kolumny z datą i godziną. Nazwij ją „Czas”.",
  ],
  "logs.no-price-column": [
    "No column gives the net price in PLN/MWh. Head one “Price”.",
    "Brakuje kolumny z kursem netto w PLN/MWh. Nazwij ją „Kurs”.",
  ],
  "logs.needs-date": [
    "The date is missing. Write it with the time, or in a column headed “Date”.",
    "Brakuje daty. Wpisz ją razem z godziną lub w kolumnie „Data”.",
  ],
  "logs.needs-time": ["The time of day is missing.", "Brakuje godziny."],
  "logs.needs-act": ["The action is missing.", "Brakuje operacji."],
  "logs.unknown-act": [
    "{{given, given}} is not an action. Write new, modify, cancel, suspend or activate.",
    "{{given, given}} nie jest operacją. Wpisz: nowe, modyfikacja, anulowanie, zawieszenie lub aktywacja.",
  ],
  "logs.needs-ref": [
    "The number of the order acted on is missing.",
    "Brakuje numeru zlecenia, którego dotyczy operacja.",
  ],
  "logs.needs-change": ["An amendment needs a new quantity or limit.", "Modyfikacja wymaga nowej ilości lub limitu."],
  "logs.needs-price": ["The price is missing.", "Brakuje kursu."],
  "logs.needs-party": [
    "This is empty, though other rows fill it in.",
    "To pole jest puste, choć inne wiersze je wypełniają.",
  ],
  "logs.validity-option": [
    "Or give all orders one with --validity, such as --validity ROD.",
    "Możesz też nadać go wszystkim zleceniom opcją --validity, np. --validity ROD.",
  ],
  "logs.unread": [
    "Problems: {{count, integer}}. Nothing was re-run, since a row left out would change all that follows it.",
    "Problemy: {{count, integer}}. Niczego nie powtórzono, bo pominięty wiersz zmieniłby wszystko, co po nim następuje.",
  ],

  "logs.assumed-rights": [
    "No opening holdings were given, so every member is assumed to hold enough rights. Short selling cannot show.",
    "Nie podano stanów początkowych, więc przyjęto, że każdy ma dość praw. Sprzedaż bez pokrycia nie wyjdzie na jaw.",
  ],
  "logs.assumed-cash": [
    "No collateral was given, so every member is assumed to have enough.",
    "Nie podano zabezpieczeń, więc przyjęto, że każdy ma wystarczające.",
  ],
  "logs.assumed-house": [
    "A log has none of the clearing house's notices, so the coefficients are Sesja's examples and clearing prices come from the log's own trades. A refusal for collateral, or for lack of a clearing price, may be due to that.",
    "Dziennik nie zawiera komunikatów Izby, więc współczynniki są przykładowe, a kursy rozliczeniowe wynikają z jego własnych transakcji. Stąd może wynikać odmowa z powodu zabezpieczenia lub braku kursu rozliczeniowego.",
  ],
  "logs.wrong-rulebook": [
    "None of the log's instruments trades under {{rulebook}}. Choose the rulebook of its market.",
    "Żaden instrument z dziennika nie jest notowany według {{rulebook}}. Wybierz zasady jego rynku.",
  ],
  "logs.assumed-clients": [
    "A members file has no clients' holdings, so clients are assumed to hold enough rights.",
    "Plik Członków Giełdy nie podaje stanów klientów, więc przyjęto, że klienci mają dość praw.",
  ],
  "logs.sorted": [
    "The log was not in time order, and has been sorted. Rows with the same time keep the file's order.",
    "Dziennik nie był ułożony według czasu, więc go posortowano. Wiersze o tym samym czasie zachowują kolejność z pliku.",
  ],
  "logs.reversed": [
    "The log runs newest first, and was read from the bottom up.",
    "Dziennik zaczyna się od najnowszych wpisów, więc odczytano go od dołu.",
  ],
  "logs.within-second": [
    "Times count as equal within a second.",
    "Czasy uznaje się za równe z dokładnością do sekundy.",
  ],
  "logs.within-minute": [
    "One list has whole minutes only, so times count as equal within a minute.",
    "Jedna z list podaje tylko pełne minuty, więc czasy uznaje się za równe z dokładnością do minuty.",
  ],
  "logs.no-parties": [
    "The trade list names no parties, so they were not compared.",
    "Lista transakcji nie podaje stron, więc ich nie porównano.",
  ],
  "logs.draw-followed": [
    "{{instrument}}, {{date, date}}: the fixing was a draw between {{lower, price}} and {{higher, price}}. Either is lawful, and the re-run follows the recorded {{recorded, price}}.",
    "{{instrument}}, {{date, date}}: kurs jednolity losowano spośród {{lower, price}} i {{higher, price}}. Oba są prawidłowe, a powtórka przyjmuje zapisany {{recorded, price}}.",
  ],
  "logs.draw-unknown": [
    "{{instrument}}, {{date, date}}: the fixing was a draw between {{lower, price}} and {{higher, price}}. No recorded trade shows either, so the re-run takes the lower.",
    "{{instrument}}, {{date, date}}: kurs jednolity losowano spośród {{lower, price}} i {{higher, price}}. Żadna zapisana transakcja ich nie podaje, więc powtórka przyjmuje niższy.",
  ],

  "logs.kind.missing": ["Missing", "Brakująca"],
  "logs.kind.extra": ["Extra", "Nadmiarowa"],
  "logs.kind.price": ["Price", "Kurs"],
  "logs.kind.quantity": ["Quantity", "Ilość"],
  "logs.kind.parties": ["Parties", "Strony"],
  "logs.kind.time": ["Time", "Czas"],
  "logs.rule.extra": [
    "No two orders could make this trade then.",
    "Żadna para zleceń nie mogła wtedy dać tej transakcji.",
  ],
  "logs.rule.order-gone": ["Order {{ref}} was not on the market then.", "Zlecenia {{ref}} nie było wtedy na rynku."],
  "logs.rule.continuous.missing": [
    "An order that meets a waiting one's limit must trade with it.",
    "Zlecenie, które sięga limitu zlecenia oczekującego, musi się z nim zrealizować.",
  ],
  "logs.rule.continuous.price": [
    "The price is the limit of the order that was waiting.",
    "Kursem jest limit zlecenia, które czekało w tabeli.",
  ],
  "logs.rule.continuous.quantity": [
    "Two orders trade the smaller of their unfilled parts.",
    "Dwa zlecenia realizują mniejszą ze swoich pozostałych ilości.",
  ],
  "logs.rule.continuous.parties": [
    "The best limit trades first and, at one limit, the earliest order.",
    "Pierwszeństwo ma najlepszy limit, a przy równych limitach wcześniejsze zlecenie.",
  ],
  "logs.rule.continuous.time": [
    "Orders trade as soon as they meet.",
    "Zlecenia realizują się, gdy tylko się spotkają.",
  ],
  "logs.rule.follow-up.price": [
    "The follow-up trades at the fixing price alone.",
    "W dogrywce transakcje zawiera się wyłącznie po kursie jednolitym.",
  ],
  "logs.rule.fixing.missing": [
    "The fixing trades all that can trade at its price.",
    "Na fixingu realizuje się cały wolumen możliwy po kursie jednolitym.",
  ],
  "logs.rule.fixing.price": [
    "The fixing has one price for all its trades.",
    "Wszystkie transakcje na fixingu mają jeden kurs.",
  ],
  "logs.rule.fixing.quantity": [
    "Orders priced better than the fixing fill whole; those at its price share the rest, earliest first.",
    "Zlecenia z limitem lepszym od kursu realizuje się w całości, a te z limitem równym mu dzielą resztę według czasu.",
  ],
  "logs.rule.fixing.parties": [
    "The fixing fills orders by limit, then by time.",
    "Na fixingu o kolejności decyduje limit, a potem czas.",
  ],
  "logs.rule.fixing.time": [
    "This trade belongs to the fixing, and has its time.",
    "Ta transakcja należy do fixingu i ma jego czas.",
  ],

  "logs.trade": [
    "{{at}}, {{instrument}}, {{quantity, integer}} at {{price, price}}, buyer {{buyer}}, seller {{seller}}",
    "{{at}}, {{instrument}}, {{quantity, integer}} po {{price, price}}, kupujący {{buyer}}, sprzedający {{seller}}",
  ],
  "logs.recorded": ["Recorded, row {{row}}", "Zapis, wiersz {{row}}"],
  "logs.due": ["By the rules", "Według zasad"],
  "logs.tally": [
    "Rows re-run under {{rulebook}}: {{orders, integer}}. Refused: {{refused, integer}}. Trades that the rules give: {{trades, integer}}.",
    "Wiersze powtórzone według {{rulebook}}: {{orders, integer}}. Odrzucone: {{refused, integer}}. Transakcje wynikające z zasad: {{trades, integer}}.",
  ],
  "logs.agree": [
    "The recorded trades are what the rules give: all {{recorded, integer}}.",
    "Zapisane transakcje są zgodne z zasadami: wszystkie ({{recorded, integer}}).",
  ],
  "logs.differ": [
    "Differences from the rules: {{count, integer}}. Recorded trades that agree: {{agreeing, integer}} of {{recorded, integer}}.",
    "Rozbieżności z zasadami: {{count, integer}}. Zgodne zapisane transakcje: {{agreeing, integer}} z {{recorded, integer}}.",
  ],
  "logs.first-first": [
    "Start with the first difference: later ones may only follow from it.",
    "Zacznij od pierwszej rozbieżności: następne mogą być tylko jej skutkiem.",
  ],

  "logs.field.time": ["Time, Warsaw", "Czas warszawski"],
  "logs.field.timeUtc": ["Time, UTC", "Czas UTC"],
  "logs.field.date": ["Date", "Data"],
  "logs.field.member": ["Member", "Członek Giełdy"],
  "logs.field.act": ["Action", "Operacja"],
  "logs.field.ref": ["Order no.", "Nr zlecenia"],
  "logs.field.buyer": ["Buyer", "Kupujący"],
  "logs.field.seller": ["Seller", "Sprzedający"],
  "logs.field.buyRef": ["Buy order", "Zlecenie kupna"],
  "logs.field.sellRef": ["Sell order", "Zlecenie sprzedaży"],
  "logs.field.market": ["Session or OTC", "Sesja czy OTC"],
} as const;
