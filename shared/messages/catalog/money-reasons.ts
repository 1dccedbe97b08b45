import type { MoneyKey } from "../../protocol/reasons/money.ts";
import type { Bilingual } from "../../protocol/vocabulary.ts";

export const MONEY_REASONS: Record<`reason.${MoneyKey}`, Bilingual> = {
  "reason.no-money-kept": [
    "Under these rules members' money is the clearing house's business, which is not simulated.",
    "W tych zasadach środki Członków Giełdy prowadzi izba rozliczeniowa, której Sesja nie symuluje.",
  ],
  "reason.no-purchase-account": [
    "{{member}} has no purchase account at the settlement bank.",
    "{{member}} nie ma Rachunku kupna w Banku Rozliczeniowym.",
  ],
  "reason.collateral-short": [
    "Not enough collateral: this needs {{needed, money}} with VAT, and {{free, money}} is free ({{collateral, money}} in all, {{reserved, money}} reserved for buy orders).",
    "Za małe zabezpieczenie: potrzeba {{needed, money}} z VAT, a wolne jest {{free, money}} (łącznie {{collateral, money}}, pod zlecenia kupna {{reserved, money}}).",
  ],
  "reason.collateral-short-no-limit": [
    "Not enough collateral: with no limit, the trades that this order would make cost at least {{needed, money}} with VAT, and {{free, money}} is free ({{collateral, money}} in all, {{reserved, money}} reserved for buy orders).",
    "Za małe zabezpieczenie: bez limitu ceny transakcje z tego zlecenia kosztowałyby co najmniej {{needed, money}} z VAT, a wolne jest {{free, money}} (łącznie {{collateral, money}}, pod zlecenia kupna {{reserved, money}}).",
  ],
  "reason.amount-out-of-range": [
    "The amount must be whole grosze from {{min, money}} to {{max, money}}; given: {{given, given}}.",
    "Kwota musi być w pełnych groszach, od {{min, money}} do {{max, money}}; podano: {{given, given}}.",
  ],
  "reason.funds-short": [
    "{{amount, money}} cannot be withdrawn: the purchase account holds {{balance, money}} and {{owed, money}} is owed to the exchange, which leaves {{free, money}}.",
    "Nie można wypłacić {{amount, money}}: na Rachunku kupna jest {{balance, money}}, a zobowiązania wobec Giełdy to {{owed, money}}, więc zostaje {{free, money}}.",
  ],
  "reason.removed-no-collateral": [
    "Removed with {{quantity, rights}} unfilled: the buy orders needed {{needed, money}} against collateral of {{collateral, money}}, and this was the newest.",
    "Usunięte; niezrealizowane: {{quantity, rights}}. Zlecenia kupna wymagały {{needed, money}} przy zabezpieczeniu {{collateral, money}}, a to było najnowsze z nich.",
  ],
  "reason.deal-buyer-short": [
    "Removed: at its turn the buyer's collateral did not cover the deal's {{gross, money}} with VAT.",
    "Usunięte: gdy przyszła kolej tej transakcji, zabezpieczenie kupującego nie pokrywało jej wartości z VAT, {{gross, money}}.",
  ],
  "reason.deal-collateral-short": [
    "The deal needed {{needed, money}}, and the buyer's collateral was {{collateral, money}}. The seller is not told that figure.",
    "Transakcja wymagała {{needed, money}}, a zabezpieczenie kupującego wynosiło {{collateral, money}}. Sprzedający nie pozna tej kwoty.",
  ],
  "reason.deposited": [
    "Deposited {{amount, money}} in the purchase account. It counts as collateral from {{countsAt, moment}}.",
    "Wpłacono {{amount, money}} na Rachunek kupna. Zwiększy zabezpieczenie od: {{countsAt, moment}}.",
  ],
  "reason.withdrawn": [
    "Withdrew {{amount, money}} from the purchase account. Collateral falls by that much on {{countsAt, moment}}.",
    "Wypłacono {{amount, money}} z Rachunku kupna. Pomniejszy zabezpieczenie od: {{countsAt, moment}}.",
  ],
  "reason.bank-reported": [
    "The bank reported deposits less withdrawals of {{change, money}}. Collateral is now {{collateral, money}}.",
    "Bank zgłosił saldo wpłat i wypłat: {{change, money}}. Zabezpieczenie wynosi teraz {{collateral, money}}.",
  ],
  "reason.day-cleared": [
    "The day is cleared: sales, less fees and any money held, come to {{change, money}} with VAT. Collateral is now {{collateral, money}}.",
    "Dzień rozliczony: sprzedaż pomniejszona o opłaty i ewentualne wstrzymane środki to {{change, money}} z VAT. Zabezpieczenie wynosi teraz {{collateral, money}}.",
  ],
  "reason.rights-cleared": [
    "The {{instrument}} bought today, {{change, rights}}, can now be sold. The balance is {{held, integer}}.",
    "Kupione dziś {{instrument}} można już sprzedać: {{change, rights}}. Stan wynosi {{held, integer}}.",
  ],
  "reason.week-closed-payer": [
    "The week of {{week, day}} is closed, with {{amount, money}} to pay by {{payAt, moment}}.",
    "Zamknięto Tydzień Rozliczeniowy od {{week, day}}. Do zapłaty: {{amount, money}}, termin: {{payAt, moment}}.",
  ],
  "reason.week-closed-receiver": [
    "The week of {{week, day}} is closed, with {{amount, money}} to receive. It does not count as collateral until it is paid, {{payAt, moment}}.",
    "Zamknięto Tydzień Rozliczeniowy od {{week, day}}. Należność, {{amount, money}}, nie wlicza się do zabezpieczenia aż do wypłaty: {{payAt, moment}}.",
  ],
  "reason.week-closed-even": [
    "The week of {{week, day}} is closed, with nothing to pay or to receive.",
    "Zamknięto Tydzień Rozliczeniowy od {{week, day}} z saldem zerowym.",
  ],
  "reason.week-settled-even": [
    "The week of {{week, day}} is settled, with no payment either way.",
    "Tydzień od {{week, day}} rozliczony bez żadnej płatności.",
  ],
  "reason.week-invoiced": [
    "Invoicing for the week of {{week, day}} is done. Invoices: {{invoices, integer}}.",
    "Zakończono fakturowanie tygodnia od {{week, day}}. Faktury: {{invoices, integer}}.",
  ],
  "reason.week-paid": [
    "The week of {{week, day}} is settled: {{amount, money}} was due, and that much had been paid in.",
    "Tydzień od {{week, day}} rozliczony: do zapłaty było {{amount, money}} i tyle wpłacono.",
  ],
  "reason.week-paid-from-block": [
    "Of the {{amount, money}} due for the week of {{week, day}}, {{paidIn, money}} had been paid in, so the bank took {{taken, money}} from the funds that secured the trades. Collateral is unchanged: it fell when they were made.",
    "Z {{amount, money}} do zapłaty za tydzień od {{week, day}} wpłacono {{paidIn, money}}, więc Bank pobrał {{taken, money}} ze środków zabezpieczających transakcje. Zabezpieczenie się nie zmienia: spadło przy ich zawarciu.",
  ],
  "reason.week-overdue": [
    "The purchase account could not meet the {{amount, money}} due for the week of {{week, day}}. {{outstanding, money}} is overdue, and will be taken from the next money to arrive.",
    "Na Rachunku kupna zabrakło środków na {{amount, money}} za tydzień od {{week, day}}. Zaległość, {{outstanding, money}}, zostanie pobrana z najbliższych wpływów.",
  ],
  "reason.week-arrears-paid": [
    "{{taken, money}} was taken toward the overdue week of {{week, day}}, which leaves {{outstanding, money}}.",
    "Pobrano {{taken, money}} na zaległość za tydzień od {{week, day}}; pozostaje {{outstanding, money}}.",
  ],
  "reason.week-paid-out": [
    "The exchange paid {{amount, money}} for the week of {{week, day}} into the purchase account. It counts as collateral again.",
    "Giełda przekazała na Rachunek kupna {{amount, money}} za tydzień od {{week, day}}. Kwota znów wlicza się do zabezpieczenia.",
  ],
  "reason.invoice-purchase": [
    "The exchange issued VAT invoice {{number}} for purchases: {{gross, money}}.",
    "Giełda wystawiła fakturę VAT {{number}} za zakupy: {{gross, money}}.",
  ],
  "reason.invoice-sale": [
    "VAT invoice {{number}} was issued to the exchange for sales: {{gross, money}}.",
    "Wystawiono Giełdzie fakturę VAT {{number}} za sprzedaż: {{gross, money}}.",
  ],
  "reason.invoice-fee": [
    "The exchange issued VAT invoice {{number}} for its fees: {{gross, money}}.",
    "Giełda wystawiła fakturę VAT {{number}} za usługę giełdową: {{gross, money}}.",
  ],
  "reason.posted-opening": ["Opening balance.", "Saldo otwarcia."],
  "reason.posted-adjustment": ["The operator's adjustment.", "Korekta operatora."],
  "reason.posted-deposit": ["Deposit.", "Wpłata."],
  "reason.posted-withdrawal": ["Withdrawal.", "Wypłata."],
  "reason.posted-bank-report": [
    "Deposits and withdrawals reported by the bank.",
    "Wpłaty i wypłaty zgłoszone przez Bank.",
  ],
  "reason.posted-purchase": ["Purchase, with VAT.", "Kupno, z VAT."],
  "reason.posted-sale": ["Sale, with VAT.", "Sprzedaż, z VAT."],
  "reason.posted-fee": ["Exchange fee, with VAT.", "Usługa giełdowa, z VAT."],
  "reason.posted-clearing": ["The day's sales and fees cleared.", "Rozliczenie sprzedaży i opłat z dnia."],
  "reason.posted-block": [
    "The bank's block brought into line with what is owed.",
    "Dostosowanie blokady do zobowiązań.",
  ],
  "reason.posted-week-closed": [
    "The week's net carried to its statement.",
    "Przeniesienie salda tygodnia do Raportu Rozliczeniowego.",
  ],
  "reason.posted-payment": ["Payment to the exchange.", "Zapłata na rzecz Giełdy."],
  "reason.posted-debt-settled": ["Debt settled by the payment.", "Zobowiązanie pokryte zapłatą."],
  "reason.posted-payout": ["Payment from the exchange.", "Zapłata od Giełdy."],
  "reason.posted-claim-settled": ["Claim settled by the payment.", "Należność pokryta zapłatą."],
};
