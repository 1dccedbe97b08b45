import type { MarginKey } from "../../protocol/reasons/margins.ts";
import type { Bilingual } from "../../protocol/vocabulary.ts";

export const MARGIN_REASONS: Record<`reason.${MarginKey}`, Bilingual> = {
  "reason.margins-set": [
    "Margins at the close: initial {{initial, money}}, variation {{variation, money}}. Held from collateral: {{held, money}}.",
    "Depozyty na zamknięciu: wstępny {{initial, money}}, uzupełniający {{variation, money}}. Pomniejszają zabezpieczenie o {{held, money}}.",
  ],
  "reason.margins-reset": [
    "Margins after the close-out trade: initial {{initial, money}}, variation {{variation, money}}. Held from collateral: {{held, money}}.",
    "Depozyty po transakcji zamykającej: wstępny {{initial, money}}, uzupełniający {{variation, money}}. Pomniejszają zabezpieczenie o {{held, money}}.",
  ],
  "reason.posted-initial-margin": ["Change in initial margin", "Zmiana depozytu wstępnego"],
  "reason.posted-variation-margin": [
    "Change in the loss held as variation margin",
    "Zmiana straty w depozycie uzupełniającym",
  ],
  "reason.funds-held": [
    "{{amount, money}} cannot be withdrawn: the purchase account holds {{balance, money}}, of which {{owed, money}} is owed and {{held, money}} is held as margin, which leaves {{free, money}}.",
    "Nie można wypłacić {{amount, money}}: na Rachunku kupna jest {{balance, money}}, z czego {{owed, money}} to zobowiązania, a {{held, money}} depozyty, więc zostaje {{free, money}}.",
  ],
  "reason.delivery-priced": [
    "Delivery days from {{from, date}} to {{to, date}} were priced for margins. The last known IRDN24 is {{index, price}}.",
    "Ustalono kursy rozliczeniowe dni dostawy od {{from, date}} do {{to, date}}. Ostatni znany IRDN24 wynosi {{index, price}}.",
  ],
  "reason.priced-earlier": [
    "The series for this day has no price, so the nearest earlier one of its kind stands in.",
    "Seria na ten dzień nie ma kursu, więc zastępuje ją najbliższa wcześniejsza seria tego samego typu.",
  ],
  "reason.priced-shorter": [
    "No series of this kind has a price for this day or an earlier one, so the nearest shorter series stands in.",
    "Żadna seria tego typu nie ma kursu na ten dzień ani wcześniejszy, więc zastępuje ją najbliższa seria krótsza.",
  ],
  "reason.priced-index": [
    "No earlier series of this kind and no shorter one has a price, so IRDN24 stands in.",
    "Żadna wcześniejsza seria tego typu ani seria krótsza nie ma kursu, więc stosuje się IRDN24.",
  ],
  "reason.days-margined": [
    "Days up to {{date, date}} are fixed as payables and receivables, and carry no margin.",
    "Dni do {{date, date}} włącznie są już ujęte w zobowiązaniach i należnościach i nie obciążają depozytów.",
  ],
  "reason.index-entered": [
    "IRDN24 was entered for delivery from {{from, date}} to {{to, date}}; values: {{count, integer}}.",
    "Wprowadzono IRDN24 dla dostawy od {{from, date}} do {{to, date}}; liczba wartości: {{count, integer}}.",
  ],
  "reason.index-carried": [
    "On a day with no entered value, the last IRDN24 entered holds.",
    "W dniu bez wprowadzonej wartości obowiązuje ostatni wprowadzony IRDN24.",
  ],
  "reason.index-simulated": [
    "IRDN24 is simulated for days with no entered value.",
    "IRDN24 jest symulowany dla dni bez wprowadzonej wartości.",
  ],
  "reason.index-date-invalid": [
    "Value {{place, integer}} needs a delivery day of its own, written like 2010-01-31; given: {{given, given}}.",
    "Wartość nr {{place, integer}} wymaga własnego dnia dostawy w postaci 2010-01-31; podano: {{given, given}}.",
  ],
  "reason.index-price-invalid": [
    "IRDN24 for {{date, date}} must be whole grosze from {{min, price}} to {{max, price}}; given: {{given, given}}.",
    "IRDN24 na {{date, date}} musi być w pełnych groszach, od {{min, price}} do {{max, price}}; podano: {{given, given}}.",
  ],

  "reason.margin-called": [
    "Margin call: {{amount, money}} must be on the purchase account before {{dueAt, moment}}, or the member is barred from trading forwards.",
    "Wezwanie do uzupełnienia depozytów: {{amount, money}} musi wpłynąć na Rachunek kupna przed {{dueAt, moment}}, pod rygorem niedopuszczenia do działania na RTEE.",
  ],
  "reason.margin-call-changed": [
    "The margin call now stands at {{amount, money}}.",
    "Wezwanie do uzupełnienia depozytów wynosi teraz {{amount, money}}.",
  ],
  "reason.margin-call-met": [
    "The margin call of {{date, day}} is covered.",
    "Wezwanie do uzupełnienia depozytów z dnia {{date, day}} zostało pokryte.",
  ],
  "reason.margin-barred": [
    "Barred from trading forwards: {{amount, money}} was unpaid at the open. If it is still unpaid after {{date, day}}, positions will be closed.",
    "Niedopuszczenie do działania na RTEE: na otwarciu brakowało {{amount, money}}. Jeśli wpłaty nie będzie do końca dnia {{date, day}}, pozycje zostaną zamknięte.",
  ],
  "reason.margin-unpaid": [
    "{{member}} may not trade forwards until its margin call of {{amount, money}} is paid.",
    "{{member}} nie może działać na RTEE, dopóki nie uzupełni depozytów o {{amount, money}}.",
  ],

  "reason.default-declared": [
    "The call for {{amount, money}} was not paid within two business days. The exchange is closing positions, as far as is needed to cover that.",
    "Wezwania na {{amount, money}} nie opłacono w ciągu dwóch dni roboczych. Giełda zamyka pozycje w zakresie potrzebnym do pokrycia zobowiązań.",
  ],
  "reason.grid-suspended": [
    "{{member}} may not trade forwards while the grid operator refuses its contracts.",
    "{{member}} nie może działać na RTEE, dopóki OSP nie przyjmuje do realizacji jego Umów Sprzedaży Energii.",
  ],
  "reason.grid-unchanged": [
    "That is already how {{member}} stands with the grid operator.",
    "{{member}} ma już taki status wobec OSP.",
  ],
  "reason.grid-suspension-begun": [
    "The grid operator has stopped taking the contracts of {{member}}. The member is barred, and the exchange is closing all its forward positions.",
    "OSP wstrzymał przyjmowanie do realizacji Umów Sprzedaży Energii zawartych przez {{member}}. Członek Giełdy traci prawo do działania, a Giełda zamyka wszystkie jego pozycje.",
  ],
  "reason.grid-suspension-ended": [
    "The grid operator takes the contracts of {{member}} again.",
    "OSP ponownie przyjmuje do realizacji Umowy Sprzedaży Energii zawarte przez {{member}}.",
  ],
  "reason.close-out-not-due": [
    "{{member}} is not in default: that takes a call unpaid for two business days, or a suspension by the grid operator.",
    "Wobec {{member}} nie ma do tego podstaw: potrzebne jest wezwanie nieopłacone przez dwa dni robocze albo wstrzymanie usługi przez OSP.",
  ],
  "reason.nothing-to-close": [
    "The order tables hold nothing that would close a position of {{member}}.",
    "W tabelach zleceń nie ma niczego, co zamknęłoby pozycję {{member}}.",
  ],
  "reason.position-closed": [
    "The exchange closed {{contracts, integer}} × {{instrument}} at {{price, price}}.",
    "Giełda zamknęła {{contracts, integer}} × {{instrument}} po {{price, price}}.",
  ],
  "reason.position-offset": [
    "The exchange closed {{closes}} from {{from, date}} to {{to, date}} with an opposite position: {{contracts, integer}} × {{instrument}} at {{price, price}}.",
    "Giełda zamknęła {{closes}} od {{from, date}} do {{to, date}} pozycją odwrotną: {{contracts, integer}} × {{instrument}} po {{price, price}}.",
  ],
  "reason.closed-day-ahead": [
    "The exchange closed {{date, date}} on the day-ahead market: {{side, side}}, {{mwh, integer}} MWh at {{price, price}}, {{gross, money}} with VAT.",
    "Giełda zamknęła na RDN dostawę na {{date, date}}: {{side, side}}, {{mwh, integer}} MWh po {{price, price}}, {{gross, money}} z VAT.",
  ],
  "reason.close-out-waits": [
    "No order can close {{instruments}} now. The exchange tries again on every hour of the session.",
    "Brak zleceń, które zamknęłyby {{instruments}}. Giełda ponawia próbę co godzinę w czasie sesji.",
  ],

  "reason.fund-short": [
    "{{member}} may not trade forwards: it has {{share, money}} in the guarantee fund, and {{minimum, money}} is required.",
    "{{member}} nie może działać na RTEE: jego wkład do funduszu gwarancyjnego wynosi {{share, money}}, a wymagane jest {{minimum, money}}.",
  ],
  "reason.fund-paid": [
    "{{amount, money}} was paid into the guarantee fund. The share is now {{share, money}}.",
    "Wpłacono {{amount, money}} do funduszu gwarancyjnego. Wkład wynosi teraz {{share, money}}.",
  ],
  "reason.posted-fund-paid": ["Paid into the guarantee fund", "Wpłata do funduszu gwarancyjnego"],
  "reason.margin-terms-set": [
    "The risk factor is {{risk, rate}} from the next close, and the minimum contribution to the guarantee fund is {{minimum, money}}.",
    "Współczynnik ryzyka od najbliższego zamknięcia wynosi {{risk, rate}}, a minimalny wkład do funduszu gwarancyjnego {{minimum, money}}.",
  ],
  "reason.fund-minimum-raised": [
    "The minimum contribution to the guarantee fund has risen. {{amount, money}} is to be paid in by the end of {{date, day}}.",
    "Wzrósł minimalny wkład do funduszu gwarancyjnego. Należy dopłacić {{amount, money}} do końca dnia {{date, day}}.",
  ],
  "reason.fund-top-up-called": [
    "The clearing house calls for a top-up of the guarantee fund, in proportion to shares. {{amount, money}} is to be paid in by the end of {{date, day}}.",
    "Izba Rozrachunkowa wzywa do dopłat do funduszu gwarancyjnego, proporcjonalnie do udziałów. Należy dopłacić {{amount, money}} do końca dnia {{date, day}}.",
  ],
  "reason.fund-top-up-equal": [
    "The guarantee fund is empty, so the clearing house calls for top-ups in equal parts. {{amount, money}} is to be paid in by the end of {{date, day}}.",
    "Fundusz gwarancyjny jest pusty, więc Izba Rozrachunkowa wzywa do dopłat w równych częściach. Należy dopłacić {{amount, money}} do końca dnia {{date, day}}.",
  ],
  "reason.fund-empty": ["The guarantee fund is empty.", "Fundusz gwarancyjny jest pusty."],
  "reason.nothing-to-draw": [
    "The margins and receivables of {{member}} still meet what it owes, and they are used before the fund.",
    "Depozyty i należności {{member}} wciąż pokrywają jego zobowiązania, a wykorzystuje się je przed funduszem.",
  ],
  "reason.fund-used": [
    "The guarantee fund has met {{amount, money}} that {{defaulter}} owed after close-out: {{own, money}} from its own share, and {{others, money}} from the other members' in equal parts.",
    "Fundusz gwarancyjny pokrył {{amount, money}} zobowiązań {{defaulter}} pozostałych po zamykaniu pozycji: {{own, money}} z jego wkładu i {{others, money}} z wkładów pozostałych Członków Giełdy, w równych częściach.",
  ],
  "reason.fund-exhausted": [
    "The whole guarantee fund has gone on what {{defaulter}} owed after close-out: {{own, money}} from its own share and {{others, money}} from the other members'. {{uncovered, money}} is still uncovered, and will be taken from the top-ups.",
    "Cały fundusz gwarancyjny przeznaczono na zobowiązania {{defaulter}} pozostałe po zamykaniu pozycji: {{own, money}} z jego wkładu i {{others, money}} z wkładów pozostałych Członków Giełdy. Brakujące {{uncovered, money}} zostanie pobrane z dopłat.",
  ],
  "reason.fund-share-taken": [
    "{{amount, money}} was taken from this share in the guarantee fund for the default of {{defaulter}}. It is to be paid back in by the end of {{date, day}}.",
    "Z tego wkładu do funduszu gwarancyjnego pobrano {{amount, money}} na zobowiązania {{defaulter}}. Należy go uzupełnić do końca dnia {{date, day}}.",
  ],
  "reason.posted-fund-drawn": ["Taken from the guarantee fund for a default", "Pobranie z funduszu gwarancyjnego"],
  "reason.posted-fund-cover": ["Debt met by the guarantee fund", "Pokrycie zobowiązań z funduszu gwarancyjnego"],
  "reason.fund-suspended": [
    "{{member}} is suspended from trading forwards until it pays {{amount, money}} into the guarantee fund.",
    "{{member}} jest zawieszony na RTEE, dopóki nie dopłaci {{amount, money}} do funduszu gwarancyjnego.",
  ],
  "reason.fund-suspension-begun": [
    "Suspended from trading forwards: {{amount, money}} was not paid into the guarantee fund in time.",
    "Zawieszenie na RTEE: nie dopłacono w terminie {{amount, money}} do funduszu gwarancyjnego.",
  ],
  "reason.fund-suspension-ended": [
    "The overdue top-up of {{member}} is paid, and that suspension is lifted.",
    "Zaległa dopłata {{member}} została wniesiona i to zawieszenie ustaje.",
  ],
  "reason.nothing-owed": [
    "{{member}} owes the other members' shares nothing.",
    "{{member}} nie ma zobowiązań z tytułu wkładów innych Członków Giełdy.",
  ],
  "reason.nothing-to-recover": [
    "{{member}} owes {{owed, money}}, but has no free money on its purchase account.",
    "{{member}} jest winien {{owed, money}}, ale nie ma wolnych środków na Rachunku kupna.",
  ],
  "reason.fund-recovered": [
    "{{amount, money}} was recovered from {{member}} for the other members. It still owes them {{owed, money}}.",
    "Od {{member}} odzyskano {{amount, money}} dla pozostałych Członków Giełdy. Do spłaty pozostaje {{owed, money}}.",
  ],
  "reason.fund-returned": [
    "{{amount, money}} recovered from {{defaulter}} was returned: {{toFund, money}} to the share in the guarantee fund, and the rest to the purchase account.",
    "Zwrócono {{amount, money}} odzyskane od {{defaulter}}: {{toFund, money}} na wkład do funduszu gwarancyjnego, a resztę na Rachunek kupna.",
  ],
  "reason.posted-fund-recovered": ["Recovered for the guarantee fund", "Spłata wobec funduszu gwarancyjnego"],
  "reason.posted-fund-returned": ["Returned after recovery from a defaulter", "Zwrot środków odzyskanych od dłużnika"],
};
