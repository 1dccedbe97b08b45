/** The operator's screens, and the notice of a halt that every seat sees. */
export const DESK = {
  "screen.supervision": ["Supervision", "Nadzór"],
  "screen.members": ["Members", "Członkowie"],
  "screen.clearing": ["Clearing", "Rozliczenia"],

  "halt.all": [
    "All trading is halted until {{until, moment}}.",
    "Wszystkie notowania zawieszono do: {{until, moment}}.",
  ],
  "halt.some": [
    "Trading in {{names}} is halted until {{until, moment}}.",
    "Notowania {{names}} zawieszono do: {{until, moment}}.",
  ],
  "halt.cause": ["Cause: {{cause}}", "Przyczyna: {{cause}}"],
  "halt.extended": ["extended by the Board", "przedłużone przez Zarząd"],

  "calendar.change": ["Change {{date, day}}", "Zmień: {{date, day}}"],
  "calendar.only-cleared": ["Cleared only", "Tylko rozliczane"],
  "calendar.only-non-cleared": ["Non-cleared only", "Tylko nierozliczane"],

  "keys.desk-forms": ["Previous or next form of this screen", "Poprzedni lub następny formularz na tym ekranie"],
  "desk.acts": ["The operator's acts", "Czynności operatora"],
  "desk.log": ["Operator's log", "Dziennik operatora"],
  "desk.log-empty": [
    "Your acts and refusals will be listed here, with shortfalls and missed payments.",
    "Tu pojawią się Twoje czynności i odmowy, a także braki praw i zaległe płatności.",
  ],
  "desk.member": ["Member", "Członek Giełdy"],
  "desk.seller": ["Seller", "Sprzedający"],
  "desk.buyer": ["Buyer", "Kupujący"],

  "desk.halts": ["Halts", "Zawieszenia notowań"],
  "desk.halt": ["Halt", "Zawieszenie"],
  "desk.extend": ["Extend", "Przedłuż"],
  "desk.last": ["Last", "Ostatni"],
  "desk.deals": ["OTC deals", "Transakcje pozasesyjne"],
  "desk.deals-empty": [
    "Every OTC deal will be listed here once it is posted.",
    "Tu pojawi się każda zgłoszona transakcja pozasesyjna.",
  ],
  "desk.paper": ["paper", "formularz"],
  "desk.close-out-orders": ["Close-out orders", "Zlecenia zamykające"],
  "desk.close-out-empty": [
    "Orders that you place for a member being closed out will be listed here.",
    "Tu pojawią się zlecenia złożone za Członka Giełdy, którego pozycję zamykasz.",
  ],

  "desk.no-members": [
    "There are no members yet. Press A to add one.",
    "Nie ma jeszcze Członków Giełdy. Naciśnij A, by dodać.",
  ],
  "desk.may-trade": ["may trade", "w obrocie"],
  "desk.barred": ["barred", "poza obrotem"],
  "desk.closing-out": ["being closed out", "zamykanie pozycji"],
  "desk.broker": ["broker, clients: {{clients}}", "DM, klienci: {{clients}}"],
  "desk.simulated": ["simulated {{role}}", "symulowany {{role}}"],
  "desk.cash": ["Cash", "Środki"],
  "desk.accounts-of": ["{{member}} in the register", "{{member}} w Rejestrze"],
  "desk.clients-about": [
    "A brokerage house opens client accounts from its own seat.",
    "Konta klientów dom maklerski otwiera ze swojego stanowiska.",
  ],
  "desk.account": ["Account", "Konto"],

  "desk.open-week": ["Open week, from {{week, day}}", "Bieżący tydzień, od {{week, day}}"],
  "desk.week-dates": [
    "Closes {{closesAt, moment}}. Invoices {{invoiceOn, day}}; payers pay {{payersOn, day}}; receivers are paid {{receiversOn, day}}.",
    "Zamknięcie: {{closesAt, moment}}. Faktury: {{invoiceOn, day}}; wpłaty: {{payersOn, day}}; wypłaty: {{receiversOn, day}}.",
  ],
  "desk.week-shifted": ["A holiday moves these dates.", "Terminy przesuwa święto."],
  "desk.week-empty": [
    "Each member's net appears with its first cleared trade.",
    "Saldo Członka pojawi się z jego pierwszą rozliczaną transakcją.",
  ],
  "desk.closed-weeks": ["Closed weeks", "Zamknięte tygodnie"],
  "desk.closed-weeks-empty": [
    "Who pays and who is paid will be listed here when the week closes, {{closesAt, moment}}.",
    "Wpłaty i wypłaty pojawią się tu po zamknięciu tygodnia: {{closesAt, moment}}.",
  ],
  "desk.week": ["Week of", "Tydzień od"],
  "desk.pays": ["Pays, PLN", "Płaci, PLN"],
  "desk.is-paid": ["Is paid, PLN", "Otrzymuje, PLN"],
  "desk.due": ["Due", "Termin"],
  "desk.week-due": ["awaits its day", "czeka na termin"],
  "desk.week-paid-in": ["paid in", "wpłacone"],
  "desk.week-unpaid": [
    "{{unpaid, money}} not paid in; the bank will take it",
    "nie wpłacono {{unpaid, money}}; pobierze je Bank",
  ],
  "desk.week-uncovered": ["its account is {{uncovered, money}} short", "na rachunku brakuje {{uncovered, money}}"],
  "desk.week-overdue": ["{{outstanding, money}} overdue", "zaległość {{outstanding, money}}"],
  "desk.week-paid": ["settled", "rozliczone"],
  "desk.week-taken": ["settled; the bank took {{unpaid, money}}", "rozliczone; Bank pobrał {{unpaid, money}}"],
  "desk.bar": ["Bar", "Wyklucz"],
  "desk.no-settlement": [
    "Under these rules money is left to the clearing house.",
    "W tych zasadach pieniądze rozlicza izba rozliczeniowa.",
  ],

  "desk.shortfalls": ["Shortfalls", "Braki praw"],
  "desk.shortfalls-empty": [
    "No clearing is suspended. If a seller lacks rights, choose its trade below.",
    "Żadnego rozliczenia nie zawieszono. Jeśli sprzedającemu brakuje praw, wybierz poniżej jego transakcję.",
  ],
  "desk.more-shortfalls": ["Older shortfalls are in the log.", "Starsze sprawy są w dzienniku."],
  "desk.outstanding": ["Still missing", "Nadal brakuje"],
  "desk.held-money": ["Held, PLN", "Wstrzymane, PLN"],
  "desk.shortfall-open": ["open", "otwarta"],
  "desk.shortfall-overdue": ["overdue", "po terminie"],
  "desk.shortfall-bought-in": ["bought in", "odkupione"],
  "desk.shortfall-settled": ["settled", "zamknięta"],
  "desk.permitted-for": ["permitted for {{date, day}}", "zgoda na {{date, day}}"],
  "desk.requests": ["Requests waiting for the Board", "Wnioski czekające na Zarząd"],
  "desk.trade": ["Trade", "Transakcja"],
  "desk.trades": ["All trades", "Wszystkie transakcje"],
  "desk.trades-empty": [
    "Every trade will be listed here, with its parties.",
    "Tu pojawi się każda transakcja, wraz ze stronami.",
  ],

  "table.desk-members": ["Members", "Członkowie Giełdy"],
  "table.desk-deals": ["All OTC deals", "Wszystkie transakcje pozasesyjne"],
  "table.desk-trades": ["All trades", "Wszystkie transakcje"],
  "table.desk-statements": ["Closed weeks", "Zamknięte tygodnie"],
  "table.desk-log": ["Operator's log", "Dziennik operatora"],
  "desk.unsettled": ["Unsettled, PLN", "Nierozliczone, PLN"],
  "desk.concerns": ["Concerns", "Dotyczy"],
} as const;
