import type { Bilingual } from "../protocol/vocabulary.ts";

export const MARGIN_READINGS = {
  "margined-days": [
    "A delivery day leaves the margins at the close two days before it, when its payable or receivable is fixed; keeping both would cover it twice. Each day's initial margin is rounded alone. Between its last session and its delivery, a series keeps its last settlement price.",
    "Dzień dostawy przestaje obciążać depozyty na zamknięciu dwa dni wcześniej, gdy wyznacza się jego zobowiązanie lub należność; inaczej byłby zabezpieczony podwójnie. Depozyt wstępny każdego dnia zaokrągla się osobno. Między ostatnią sesją a dostawą seria zachowuje ostatni kurs rozliczeniowy.",
  ],
  "cascade-steps": [
    "Distance is counted in calendar days and months from the day of the close. A day exactly 3 months, 28 days or 7 days away takes the shorter step.",
    "Odległość liczy się w dniach i miesiącach kalendarzowych od dnia zamknięcia. Dzień odległy o dokładnie 3 miesiące, 28 dni lub 7 dni należy do krótszego przedziału.",
  ],
  "cascade-fallback": [
    "Only a series that still trades and has a settlement price can price a day. Failing one of the right kind for that day or an earlier period, the next shorter kind is tried, taking the series whose delivery is nearest the day, and IRDN24 comes last.",
    "Kurs dnia może pochodzić tylko z serii, która jest jeszcze notowana i ma kurs rozliczeniowy. Gdy brak serii właściwego typu na ten dzień lub okres wcześniejszy, bierze się kolejny krótszy typ i serię o dostawie najbliższej temu dniowi, a na końcu IRDN24.",
  ],
  "index-known": [
    "IRDN24 is dated by its delivery day and known the day before. The day-ahead market is not run here, so the index is simulated unless the operator enters it.",
    "IRDN24 nosi datę dnia dostawy i jest znany dzień wcześniej. Sesja nie prowadzi RDN, więc indeks jest symulowany, o ile nie wprowadzi go operator.",
  ],
  "call-payment": [
    "Money counts toward a margin call as soon as it is on the purchase account, though it joins collateral only with the bank's 18:30 report. So a payment at 07:59 is in time, and a later one lifts the bar at once. The call includes the day's fees and sales.",
    "Wpłata pokrywa wezwanie, gdy tylko znajdzie się na Rachunku kupna, choć do zabezpieczenia wchodzi dopiero z raportem Banku o 18:30. Wpłata o 07:59 jest więc w terminie, a późniejsza od razu przywraca prawo do działania. Wezwanie uwzględnia usługę giełdową i sprzedaż z danego dnia.",
  ],
  "two-business-days": [
    "The two business days are those after the day of the call or the notice. Close-out or suspension follows at the next session's open. The text says that the exchange may close positions; Sesja always does.",
    "Dwa dni robocze liczy się od dnia po wezwaniu lub informacji. Zamykanie pozycji albo zawieszenie następuje na otwarciu kolejnej sesji. Tekst mówi, że Giełda może zamknąć pozycje; Sesja robi to zawsze.",
  ],
  "close-out-rounds": [
    "The exchange takes what the order table offers, at the open and on each hour after it, and margins are worked out again after each order at the last close's prices. A series with no orders is passed over until the next round.",
    "Giełda realizuje zlecenia stojące w tabeli, na otwarciu i co godzinę, a po każdym zleceniu przelicza depozyty po kursach z ostatniego zamknięcia. Serię bez zleceń pomija do następnej rundy.",
  ],
  "close-out-in-delivery": [
    "A series that no longer trades is closed by listed series that lie wholly within its remaining days, longest first. Matched contracts carry no initial margin. Any other day is closed on the day-ahead market when it is fixed, at the last known IRDN24.",
    "Serię, która nie jest już notowana, zamyka się seriami notowanymi mieszczącymi się w całości w jej pozostałych dniach, od najdłuższej. Od skompensowanych kontraktów nie nalicza się depozytu wstępnego. Pozostałe dni zamyka się na RDN, gdy wyznacza się ich rozliczenie, po ostatnim znanym IRDN24.",
  ],
  "grid-close-out": [
    "A member suspended by the grid operator is barred at once, and all its positions are closed with no two days' wait, since it can neither deliver nor take delivery.",
    "Członek Giełdy, wobec którego OSP wstrzymał usługę, od razu traci prawo do działania, a wszystkie jego pozycje zamyka się bez dwudniowego terminu, bo nie może ani dostarczyć, ani odebrać energii.",
  ],
  "fund-minimum": [
    "The fund's minimum is what each member must contribute. When it is raised, members have two business days to reach it.",
    "Minimalna wysokość funduszu to wkład wymagany od każdego Członka Giełdy. Po jej podwyższeniu Członkowie Giełdy mają dwa dni robocze na dopłatę.",
  ],
  "fund-waterfall": [
    "The fund meets what the defaulter owes beyond its margins and receivables, once nothing is left to close. A share too small for its equal part gives all it has and the others make up the rest; odd grosze come from the largest shares.",
    "Fundusz pokrywa zobowiązania przewyższające depozyty i należności dłużnika, gdy nie ma już czego zamknąć. Wkład mniejszy od równej części pobiera się w całości, a resztę pokrywają pozostali; niepodzielne grosze pochodzą z największych wkładów.",
  ],
  "fund-top-ups": [
    "After a default each member restores what was taken from its own share. Top-ups in proportion to shares are those that the clearing house calls for on top of that; if the fund is empty, they are equal.",
    "Po wykorzystaniu funduszu każdy Członek Giełdy uzupełnia to, co pobrano z jego wkładu. Dopłaty proporcjonalne do udziałów to te, których Izba Rozrachunkowa żąda ponadto; przy pustym funduszu są one równe.",
  ],
  "fund-recovery": [
    "The defaulter cannot withdraw what it owes the other members. What the operator recovers is shared in proportion to their losses, first toward any unpaid top-up and then to their purchase accounts.",
    "Dłużnik nie może wypłacić kwoty należnej pozostałym Członkom Giełdy. Odzyskane środki dzieli się proporcjonalnie do ich strat: najpierw na nieopłacone dopłaty, potem na ich Rachunki kupna.",
  ],
} as const satisfies Record<string, Bilingual>;
