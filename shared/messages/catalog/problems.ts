import { BASKET_PROBLEMS } from "./basket-problems.ts";
import { CLASSROOM_PROBLEMS } from "./classroom-problems.ts";
import { EVIDENCE_PROBLEMS } from "./evidence-problems.ts";
import { REWIND_PROBLEMS } from "./rewind-problems.ts";
import { TRAINING_PROBLEMS } from "./training-problems.ts";

/** Why the host could not do something that is not a matter for the rulebook. */
export const PROBLEMS = {
  ...BASKET_PROBLEMS,
  ...REWIND_PROBLEMS,
  ...CLASSROOM_PROBLEMS,
  ...EVIDENCE_PROBLEMS,
  ...TRAINING_PROBLEMS,
  "problem.no-statement": [
    "There was nothing to settle in the week of {{week, day}}.",
    "W tygodniu od {{week, day}} nie było nic do rozliczenia.",
  ],
  "problem.no-paper": [
    "There is no such invoice, application or notice to print.",
    "Nie ma takiej faktury, wniosku ani komunikatu do wydruku.",
  ],
  "problem.no-invoice": [
    "No such invoice has been issued for the week of {{week, day}}.",
    "Za tydzień od {{week, day}} nie wystawiono takiej faktury.",
  ],
  "problem.file-missing": ["There is no file at {{path}}.", "Nie ma pliku {{path}}."],
  "problem.file-exists": [
    "{{path}} already exists, and Sesja never overwrites a workspace. Choose another name.",
    "Plik {{path}} już istnieje, a Sesja nigdy nie nadpisuje obszaru roboczego. Wybierz inną nazwę.",
  ],
  "problem.file-foreign": [
    "{{path}} is not a Sesja workspace. It has not been changed.",
    "{{path}} nie jest obszarem roboczym Sesji. Plik nie został zmieniony.",
  ],
  "problem.file-newer": [
    "{{path}} was saved by a newer Sesja (format {{found}}; this one reads up to {{known}}). It has not been changed.",
    "{{path}} zapisano w nowszej Sesji (format {{found}}; ta czyta do {{known}}). Plik nie został zmieniony.",
  ],
  "problem.setup-unknown": [
    "{{path}} needs a newer Sesja: this one does not understand its setup ({{detail}}). It has not been changed.",
    "{{path}} wymaga nowszej Sesji: ta nie rozumie jego ustawień ({{detail}}). Plik nie został zmieniony.",
  ],
  "problem.file-in-use": [
    "{{path}} is open in another Sesja. Close it there first.",
    "{{path}} jest otwarty w innej Sesji. Najpierw zamknij go tam.",
  ],
  "problem.file-damaged": [
    "{{path}} is damaged or cut short ({{detail}}).",
    "{{path}} jest uszkodzony lub niepełny ({{detail}}).",
  ],
  "problem.chain-broken": [
    "The journal in {{path}} does not match its hash chain at entry {{seq}}: it was changed or damaged outside Sesja.",
    "Dziennik w {{path}} nie zgadza się z łańcuchem skrótów przy wpisie {{seq}}: zmieniono go lub uszkodzono poza Sesją.",
  ],
  "problem.rerun-differs": [
    "Entry {{seq}} in {{path}} comes out differently under this release's rules, so trading cannot go on from it. The record is whole, and open to review. To trade on, branch from a moment before that entry, or open and close the workspace in the release that wrote it.",
    "Wpis {{seq}} w {{path}} daje według reguł tego wydania inny wynik, więc nie można od niego kontynuować handlu. Zapis jest kompletny i dostępny w przeglądzie. Aby handlować dalej, utwórz odgałęzienie od chwili sprzed tego wpisu albo otwórz i zamknij obszar roboczy w wydaniu, które go zapisało.",
  ],
  "problem.read-only": [
    "This workspace can be read, but takes no more orders and its clock stays stopped. To trade, open a backup or make a new one.",
    "Ten obszar roboczy można przeglądać, ale nie przyjmuje już zleceń, a jego zegar stoi. Aby handlować, otwórz kopię zapasową lub utwórz nowy.",
  ],
  "problem.file-unwritable": [
    "{{path}} cannot be written to ({{detail}}). Check the folder, its permissions and the room left in it.",
    "Nie można zapisać {{path}} ({{detail}}). Sprawdź folder, uprawnienia i ilość wolnego miejsca.",
  ],
  "problem.not-backed-up": [
    "The backup {{path}} could not be made ({{detail}}). The workspace has not been changed.",
    "Nie udało się utworzyć kopii {{path}} ({{detail}}). Obszar roboczy nie został zmieniony.",
  ],
  "problem.paused": [
    "The last action was not recorded, and the clock is paused.",
    "Ostatniej czynności nie zapisano, a zegar zatrzymano.",
  ],
  "problem.disk-full": [
    "The disk holding {{path}} is full. Free some space and try again.",
    "Dysk z plikiem {{path}} jest pełny. Zwolnij miejsce i spróbuj ponownie.",
  ],
  "problem.export-unwritable": [
    "{{path}} could not be saved ({{detail}}). Close it if another program has it open, or choose another folder.",
    "Nie udało się zapisać {{path}} ({{detail}}). Zamknij plik, jeśli jest otwarty w innym programie, lub wybierz inny folder.",
  ],
  "problem.export-exists": [
    "{{path}} already exists. To replace it, choose it in the dialog.",
    "Plik {{path}} już istnieje. Aby go zastąpić, wskaż go w oknie zapisu.",
  ],
  "problem.export-too-long": [
    "This has more than the {{rows, integer}} rows that fit in one {{format}} file. Export the table as CSV instead.",
    "Liczba wierszy przekracza {{rows, integer}}, a tyle mieści jeden plik {{format}}. Wyeksportuj tabelę jako CSV.",
  ],
  "problem.no-results": [
    "This workspace has no results for {{date, date}}: it has not been one of its trading days.",
    "W tym obszarze roboczym nie ma wyników z dnia {{date, date}}: nie był to jego dzień obrotu.",
  ],
  "problem.not-released": [
    "This is not released yet. It will be on {{at, moment}}.",
    "Tych wyników jeszcze nie udostępniono. Termin: {{at, moment}}.",
  ],
  "problem.nothing-to-confirm": [
    "There is nothing to confirm in your released results for {{date, date}}.",
    "W Twoich udostępnionych wynikach z dnia {{date, date}} nie ma transakcji do potwierdzenia.",
  ],
  "problem.too-many-confirmations": [
    "One file holds at most {{most, integer}} confirmations. Take them singly, or export the day's trades as a table.",
    "Jeden plik mieści najwyżej {{most, integer}} potwierdzeń. Pobierz je pojedynczo albo wyeksportuj tabelę transakcji dnia.",
  ],
  "problem.export-ended": [
    "The export was interrupted, and nothing was saved. Start it again.",
    "Eksport został przerwany i niczego nie zapisano. Uruchom go ponownie.",
  ],
  "problem.reviewing": [
    "This workspace is open for review, so nothing in it can be changed.",
    "Ten obszar roboczy otwarto do przeglądu, więc niczego w nim nie można zmienić.",
  ],
  "problem.not-reviewing": ["No workspace is open for review.", "Żadnego obszaru roboczego nie otwarto do przeglądu."],
  "problem.no-workspace": ["No workspace is open.", "Żaden obszar roboczy nie jest otwarty."],
  "problem.no-seat": ["Take a member's seat first.", "Najpierw wybierz Członka Giełdy."],
  "problem.not-operator": ["Only the operator's seat can do that.", "To może zrobić tylko operator."],
  "problem.owner-only": ["Only the instructor can do that.", "To może zrobić tylko prowadzący."],
  "problem.no-paper-form": ["These rules have no paper form.", "Te zasady nie przewidują formularza papierowego."],
  "problem.comparison-ended": [
    "This comparison has been replaced by another. Choose the file again.",
    "To porównanie zastąpiono innym. Wybierz plik ponownie.",
  ],
  "problem.seat-changed": [
    "The seat changed just as this was sent, so nothing was done.",
    "Stanowisko zmieniło się w chwili wysyłania, więc niczego nie wykonano.",
  ],
  "problem.unknown-seat": [
    "This workspace has no member {{member, given}}.",
    "W tym obszarze roboczym nie ma Członka Giełdy {{member, given}}.",
  ],
  "problem.time-invalid": [
    "Warsaw clocks never show {{given, given}}. Choose a real date and time from 2000 to 2099.",
    "Zegary w Warszawie nigdy nie pokazują {{given, given}}. Wybierz istniejącą datę i godzinę z lat 2000–2099.",
  ],
  "problem.time-past": [
    "The clock only goes forward, and it is already {{now, moment}}.",
    "Zegar idzie tylko naprzód, a jest już {{now, moment}}.",
  ],
  "problem.jump-too-far": ["One jump covers at most {{days}} days.", "Jeden skok obejmuje najwyżej {{days}} dni."],
  "problem.ahead-of-real-time": [
    "This workspace is at {{now, moment}}, ahead of the real clock ({{real, moment}}), and time only goes forward.",
    "W tym obszarze roboczym jest {{now, moment}}, później niż w rzeczywistości ({{real, moment}}), a czas idzie tylko naprzód.",
  ],
  "problem.catching-up": [
    "The clock is catching up. Wait for it, or stop it, and send this again.",
    "Zegar nadrabia czas. Poczekaj lub zatrzymaj go i wyślij ponownie.",
  ],
  "problem.bad-request": ["The request was not understood: {{detail}}", "Nie zrozumiano żądania: {{detail}}"],
  "problem.disconnected": [
    "The connection to Sesja was lost before it answered. Check your orders before you send this again.",
    "Połączenie z Sesją zerwało się przed odpowiedzią. Sprawdź swoje zlecenia, zanim wyślesz to ponownie.",
  ],
  "problem.internal": [
    "Sesja hit a fault of its own, and the last action was not recorded: {{detail}}",
    "W Sesji wystąpił błąd wewnętrzny i ostatniej czynności nie zapisano: {{detail}}",
  ],
} as const;
