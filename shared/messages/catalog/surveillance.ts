export const SURVEILLANCE = {
  "surveillance.caution": [
    "Alerts are indicators to look into, not findings.",
    "Alerty to sygnały do wyjaśnienia, a nie ustalenia.",
  ],
  "surveillance.basis": [
    "The patterns follow those known from MAR (Regulation 596/2014, Annex I) and REMIT (Regulation 1227/2011, Article 5).",
    "Wzorce odpowiadają znanym z MAR (rozporządzenie 596/2014, załącznik I) i REMIT (rozporządzenie 1227/2011, art. 5).",
  ],
  "surveillance.analogy": [
    "REMIT does not cover certificates, and for them both are named only by analogy.",
    "REMIT nie obejmuje świadectw pochodzenia, więc dla nich oba akty przywołuje się tylko przez analogię.",
  ],
  "surveillance.none": ["No alerts in {{entries, integer}} entries.", "Brak alertów. Wpisy: {{entries, integer}}."],
  "surveillance.tally": [
    "Alerts: {{alerts, integer}}, entries: {{entries, integer}}.",
    "Alerty: {{alerts, integer}}, wpisy: {{entries, integer}}.",
  ],
  "surveillance.score": ["Score", "Ocena"],
  "surveillance.pattern": ["Pattern", "Wzorzec"],
  "surveillance.members": ["Members", "Członkowie"],
  "surveillance.instrument": ["Instrument", "Instrument"],
  "surveillance.from": ["From", "Od"],
  "surveillance.episodes": ["Episodes", "Epizody"],
  "surveillance.refs": ["Orders and deals: {{refs}}", "Zlecenia i transakcje: {{refs}}"],
  "surveillance.sample": ["A session to review", "Sesja do przeglądu"],

  "measure.percent": ["{{value, integer}}%", "{{value, integer}}%"],
  "measure.times": ["{{value, integer}}×", "{{value, integer}}×"],
  "measure.count": ["{{value, integer}}", "{{value, integer}}"],
  "measure.seconds": ["{{value, integer}}\u00a0s", "{{value, integer}}\u00a0s"],
  "measure.minutes": ["{{value, integer}}\u00a0min", "{{value, integer}}\u00a0min"],
  "measure.days": ["{{value, integer}}\u00a0d", "{{value, integer}}\u00a0d"],
  "measure.at-least": ["at least {{amount}}", "co najmniej {{amount}}"],
  "measure.at-most": ["at most {{amount}}", "najwyżej {{amount}}"],

  "pattern.wash-trade": ["Wash trade", "Transakcja z samym sobą"],
  "pattern.wash-trade.about": [
    "One owner is both buyer and seller, so there is volume but nothing changes hands. Two clients of one broker are two owners.",
    "Ten sam właściciel kupuje i sprzedaje, więc powstaje obrót bez zmiany właściciela. Dwaj klienci jednego domu maklerskiego to dwaj właściciele.",
  ],
  "pattern.matched-orders": ["Matched orders", "Zlecenia uzgodnione"],
  "pattern.matched-orders.about": [
    "Two members send opposite orders of the same size and price within seconds, as if by arrangement.",
    "Dwaj członkowie w odstępie sekund składają przeciwne zlecenia o tym samym wolumenie i limicie, jakby w porozumieniu.",
  ],
  "pattern.spoofing": ["Spoofing or layering", "Zlecenia pozorne (spoofing, layering)"],
  "pattern.spoofing.about": [
    "Large orders are shown on one side while their owner trades on the other, and are then withdrawn.",
    "Duże zlecenia stoją po jednej stronie, gdy ich właściciel zawiera transakcje po drugiej, a potem są wycofywane.",
  ],
  "pattern.fixing-spoof": ["Spoofing the fixing", "Zlecenia pozorne przed fixingiem"],
  "pattern.fixing-spoof.about": [
    "Orders move the indicative price and are withdrawn just before the fixing.",
    "Zlecenia przesuwają kurs teoretyczny i są wycofywane tuż przed fixingiem.",
  ],
  "pattern.marking-close": ["Marking the close", "Wpływanie na kurs zamknięcia"],
  "pattern.marking-close.about": [
    "Late trades or quotes push the price away from the market and move the index or the settlement price.",
    "Transakcje lub oferty pod koniec sesji odsuwają kurs od rynku i zmieniają indeks lub kurs rozliczeniowy.",
  ],
  "pattern.stop-hunting": ["Stop hunting", "Polowanie na zlecenia Stop Loss"],
  "pattern.stop-hunting.about": [
    "A member sets off others' Stop Losses, then trades the other way at the price they leave.",
    "Członek uruchamia cudze zlecenia Stop Loss, po czym zawiera transakcje przeciwne po powstałym kursie.",
  ],
  "pattern.quote-stuffing": ["Quote stuffing", "Zasypywanie zleceniami"],
  "pattern.quote-stuffing.about": [
    "A burst of orders that are withdrawn or repriced within seconds, and hardly trade.",
    "Seria zleceń wycofywanych lub zmienianych w ciągu sekund, niemal bez transakcji.",
  ],
  "pattern.circular-otc": ["Circular OTC deals", "Okrężne transakcje pozasesyjne"],
  "pattern.circular-otc.about": [
    "Much the same quantity passes through OTC deals and comes back to where it began.",
    "Niemal ten sam wolumen przechodzi przez transakcje pozasesyjne i wraca do punktu wyjścia.",
  ],
  "pattern.off-market-otc": ["Off-market OTC deal", "Nierynkowa transakcja pozasesyjna"],
  "pattern.off-market-otc.about": [
    "A deal is priced far from other OTC deals. The session price is no guide: OTC prices can be several times higher.",
    "Cena daleko odbiega od innych transakcji pozasesyjnych. Kurs sesyjny nie jest miarą: ceny pozasesyjne bywają kilka razy wyższe.",
  ],

  "alert.wash-trade": [
    "{{owner}} was both buyer and seller of {{quantity, mwh}} of {{instrument}}, {{share, percent}} of the session's volume.",
    "{{owner}} występuje jako kupujący i sprzedający {{quantity, mwh}} {{instrument}}, co stanowi {{share, percent}} wolumenu sesji.",
  ],
  "alert.wash-trade.otc": [
    "{{owner}} was both buyer and seller of {{quantity, mwh}} of {{instrument}}, {{share, percent}} of the day's OTC volume.",
    "{{owner}} występuje jako kupujący i sprzedający {{quantity, mwh}} {{instrument}}, co stanowi {{share, percent}} dziennego wolumenu pozasesyjnego.",
  ],
  "alert.matched-orders_one": [
    "{{first}} and {{second}} traded {{quantity, mwh}} of {{instrument}} with each other through orders of matching size and price sent {{seconds, integer}} s apart, {{jump, percent}} from the last price.",
    "{{first}} i {{second}} zawierają ze sobą transakcję na {{quantity, mwh}} {{instrument}} zleceniami o zgodnym wolumenie i limicie, złożonymi w odstępie {{seconds, integer}} s, {{jump, percent}} od ostatniego kursu.",
  ],
  "alert.matched-orders_other": [
    "{{first}} and {{second}} traded with each other {{count, integer}} times, {{quantity, mwh}} of {{instrument}} in all, through orders of matching size and price sent at most {{seconds, integer}} s apart.",
    "{{first}} i {{second}} {{count, integer}} razy zawierają ze sobą transakcje, łącznie na {{quantity, mwh}} {{instrument}}, zleceniami o zgodnym wolumenie i limicie, składanymi w odstępie najwyżej {{seconds, integer}} s.",
  ],
  "alert.spoofing.buy": [
    "{{owner}} bid for {{shown, mwh}} of {{instrument}}, sold {{traded, mwh}} meanwhile, and had withdrawn that demand {{seconds, integer}} s after selling.",
    "{{owner}} wystawia kupno {{shown, mwh}} {{instrument}}, w tym czasie sprzedaje {{traded, mwh}}, a w ciągu {{seconds, integer}} s od sprzedaży wycofuje ten popyt.",
  ],
  "alert.spoofing.sell": [
    "{{owner}} offered {{shown, mwh}} of {{instrument}}, bought {{traded, mwh}} meanwhile, and had withdrawn that supply {{seconds, integer}} s after buying.",
    "{{owner}} wystawia sprzedaż {{shown, mwh}} {{instrument}}, w tym czasie kupuje {{traded, mwh}}, a w ciągu {{seconds, integer}} s od zakupu wycofuje tę podaż.",
  ],
  "alert.spoofing.flip.buy": [
    "{{owner}} bid for {{shown, mwh}} of {{instrument}}, withdrew that demand, and within {{seconds, integer}} s had sold {{traded, mwh}} to buyers who came in meanwhile.",
    "{{owner}} wystawia kupno {{shown, mwh}} {{instrument}}, wycofuje ten popyt i w ciągu {{seconds, integer}} s sprzedaje {{traded, mwh}} kupującym, którzy w tym czasie złożyli zlecenia.",
  ],
  "alert.spoofing.flip.sell": [
    "{{owner}} offered {{shown, mwh}} of {{instrument}}, withdrew that supply, and within {{seconds, integer}} s had bought {{traded, mwh}} from sellers who came in meanwhile.",
    "{{owner}} wystawia sprzedaż {{shown, mwh}} {{instrument}}, wycofuje tę podaż i w ciągu {{seconds, integer}} s kupuje {{traded, mwh}} od sprzedających, którzy w tym czasie złożyli zlecenia.",
  ],
  "alert.fixing-spoof": [
    "{{seconds, integer}} s before the fixing, {{owner}} withdrew {{quantity, mwh}} of {{instrument}} that would have set the price at {{shown, price}}; it was fixed at {{price, price}}.",
    "Na {{seconds, integer}} s przed fixingiem {{owner}} wycofuje {{quantity, mwh}} {{instrument}}, przy których kurs wyniósłby {{shown, price}}; kurs jednolity to {{price, price}}.",
  ],
  "alert.fixing-spoof.no-price": [
    "{{seconds, integer}} s before the fixing, {{owner}} withdrew {{quantity, mwh}} of {{instrument}} that would have set the price at {{shown, price}}; no price was fixed, and the other orders stood near {{price, price}}.",
    "Na {{seconds, integer}} s przed fixingiem {{owner}} wycofuje {{quantity, mwh}} {{instrument}}, przy których kurs wyniósłby {{shown, price}}; kursu nie wyznaczono, a pozostałe zlecenia stały w okolicy {{price, price}}.",
  ],
  "alert.marking-close.buy": [
    "In the last {{minutes, integer}} min, {{owner}} bought {{quantity, mwh}} of {{instrument}} at up to {{reached, price}} in a market at {{before, price}}, lifting {{name, translated}} from {{without, price}} to {{price, price}}.",
    "W ostatnich {{minutes, integer}} min {{owner}} kupuje {{quantity, mwh}} {{instrument}} po kursie do {{reached, price}} przy rynku {{before, price}}, podnosząc {{name, translated}} z {{without, price}} do {{price, price}}.",
  ],
  "alert.marking-close.sell": [
    "In the last {{minutes, integer}} min, {{owner}} sold {{quantity, mwh}} of {{instrument}} at down to {{reached, price}} in a market at {{before, price}}, lowering {{name, translated}} from {{without, price}} to {{price, price}}.",
    "W ostatnich {{minutes, integer}} min {{owner}} sprzedaje {{quantity, mwh}} {{instrument}} po kursie spadającym do {{reached, price}} przy rynku {{before, price}}, obniżając {{name, translated}} z {{without, price}} do {{price, price}}.",
  ],
  "alert.marking-close.held.buy": [
    "In the last {{minutes, integer}} min, {{owner}} bought {{quantity, mwh}} of {{instrument}} at up to {{reached, price}} in a market at {{before, price}}; {{name, translated}} came to {{price, price}}, against {{without, price}} had it bought at the market.",
    "W ostatnich {{minutes, integer}} min {{owner}} kupuje {{quantity, mwh}} {{instrument}} po kursie do {{reached, price}} przy rynku {{before, price}}; {{name, translated}} wynosi {{price, price}} wobec {{without, price}} przy zakupie po kursie rynkowym.",
  ],
  "alert.marking-close.held.sell": [
    "In the last {{minutes, integer}} min, {{owner}} sold {{quantity, mwh}} of {{instrument}} at down to {{reached, price}} in a market at {{before, price}}; {{name, translated}} came to {{price, price}}, against {{without, price}} had it sold at the market.",
    "W ostatnich {{minutes, integer}} min {{owner}} sprzedaje {{quantity, mwh}} {{instrument}} po kursie spadającym do {{reached, price}} przy rynku {{before, price}}; {{name, translated}} wynosi {{price, price}} wobec {{without, price}} przy sprzedaży po kursie rynkowym.",
  ],
  "alert.marking-close.quoted.buy": [
    "{{instrument}} did not trade. In the last {{minutes, integer}} min, {{owner}} bid for {{quantity, mwh}} at {{limit, price}}, and the settlement price came to {{price, price}}, against {{without, price}} without its late orders.",
    "Na {{instrument}} nie było transakcji. W ostatnich {{minutes, integer}} min {{owner}} składa ofertę kupna na {{quantity, mwh}} po {{limit, price}}; kurs rozliczeniowy wynosi {{price, price}} wobec {{without, price}} bez jego późnych zleceń.",
  ],
  "alert.marking-close.quoted.sell": [
    "{{instrument}} did not trade. In the last {{minutes, integer}} min, {{owner}} offered {{quantity, mwh}} at {{limit, price}}, and the settlement price came to {{price, price}}, against {{without, price}} without its late orders.",
    "Na {{instrument}} nie było transakcji. W ostatnich {{minutes, integer}} min {{owner}} składa ofertę sprzedaży na {{quantity, mwh}} po {{limit, price}}; kurs rozliczeniowy wynosi {{price, price}} wobec {{without, price}} bez jego późnych zleceń.",
  ],
  "alert.stop-hunting.buy": [
    "{{owner}} set off Stop Loss selling by {{others}} with {{instrument}} at {{before, price}}, then bought {{quantity, mwh}} at a mean of {{price, price}} within {{seconds, integer}} s.",
    "{{owner}} uruchamia sprzedaż Stop Loss ({{others}}) przy kursie {{instrument}} {{before, price}}, po czym w ciągu {{seconds, integer}} s kupuje {{quantity, mwh}} średnio po {{price, price}}.",
  ],
  "alert.stop-hunting.sell": [
    "{{owner}} set off Stop Loss buying by {{others}} with {{instrument}} at {{before, price}}, then sold {{quantity, mwh}} at a mean of {{price, price}} within {{seconds, integer}} s.",
    "{{owner}} uruchamia kupno Stop Loss ({{others}}) przy kursie {{instrument}} {{before, price}}, po czym w ciągu {{seconds, integer}} s sprzedaje {{quantity, mwh}} średnio po {{price, price}}.",
  ],
  "alert.quote-stuffing": [
    "{{owner}} withdrew or repriced {{instrument}} orders {{count, integer}} times in {{seconds, integer}} s, each within {{life, integer}} s of sending it (trades meanwhile: {{trades, integer}}).",
    "{{owner}} {{count, integer}} razy w ciągu {{seconds, integer}} s wycofuje lub zmienia zlecenia na {{instrument}}, każde najpóźniej {{life, integer}} s po złożeniu (transakcje w tym czasie: {{trades, integer}}).",
  ],
  "alert.circular-otc": [
    "At least {{quantity, mwh}} of {{instrument}} went round {{route}} in OTC deals priced from {{low, price}} to {{high, price}}, ending where it began.",
    "Co najmniej {{quantity, mwh}} {{instrument}} przechodzi drogę {{route}} w transakcjach pozasesyjnych po cenach od {{low, price}} do {{high, price}} i wraca do punktu wyjścia.",
  ],
  "alert.off-market-otc": [
    "{{seller}} sold {{quantity, mwh}} of {{instrument}} to {{buyer}} at {{price, price}}, while {{peers, integer}} other OTC deals had a median of {{median, price}} and mostly lay from {{low, price}} to {{high, price}}.",
    "{{seller}} sprzedaje {{buyer}} {{quantity, mwh}} {{instrument}} po {{price, price}}, gdy inne transakcje pozasesyjne ({{peers, integer}}) mają medianę {{median, price}} i na ogół ceny od {{low, price}} do {{high, price}}.",
  ],
} as const;
