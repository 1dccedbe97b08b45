export const EVIDENCE_PROBLEMS = {
  "problem.scenario-too-long": [
    "This workspace is past what a scenario file holds: {{steps, integer}} steps, {{megabytes, integer}} MB or {{years, integer}} years.",
    "Ten obszar roboczy przekracza pojemność pliku scenariusza: {{steps, integer}} kroków, {{megabytes, integer}} MB lub {{years, integer}} lat.",
  ],
  "problem.output-exists": [
    "{{path}} already exists, and has not been changed. Choose another name.",
    "Plik {{path}} już istnieje i nie został zmieniony. Wybierz inną nazwę.",
  ],
  "problem.log-empty": ["The order log has no orders.", "Dziennik zleceń nie zawiera zleceń."],
  "problem.log-too-long": [
    "The lists run from {{from, date}} to {{to, date}}, and a re-run spans at most {{years}} years. Check the dates.",
    "Listy obejmują czas od {{from, date}} do {{to, date}}, a powtórka może trwać najwyżej {{years}} lat. Sprawdź daty.",
  ],
  "problem.log-members": [
    "The log's members are past what a workspace holds ({{detail}}).",
    "Członkowie Giełdy z dziennika przekraczają pojemność obszaru roboczego ({{detail}}).",
  ],
  "problem.log-day-draws": [
    "The fixing of {{date, date}} has {{count, integer}} draws, which is more than one re-run can follow. Split the lists by instrument.",
    "Fixing z dnia {{date, date}} ma więcej losowań kursu ({{count, integer}}), niż może odtworzyć jedna powtórka. Podziel listy według instrumentów.",
  ],
  "problem.log-draws": [
    "A workspace has one seed, and none was found that repeats all {{count, integer}} of this log's fixing draws. Save a shorter period.",
    "Obszar roboczy ma jedno ziarno losowania, a nie znaleziono takiego, które powtarza wszystkie losowania kursu z tego dziennika ({{count, integer}}). Zapisz krótszy okres.",
  ],
  "problem.log-ended": ["The re-run was stopped. Start it again.", "Powtórkę przerwano. Uruchom ją ponownie."],
  "problem.cases-unsaved": [
    "The case was not saved: neither the workspace's folder nor {{path}} could take it. Your text is still on screen.",
    "Sprawy nie zapisano: nie przyjął jej ani folder obszaru roboczego, ani {{path}}. Twój tekst pozostaje na ekranie.",
  ],
  "problem.report-spoilt": [
    "No report can be made: the journal has been altered, and some of its figures cannot be read. Verify it to see where.",
    "Nie można sporządzić raportu: dziennik zmieniono i części jego danych nie da się odczytać. Weryfikacja wskaże miejsce.",
  ],
  "problem.still-scanning": [
    "The report needs the alerts. It can be made once the search for abuse has ended.",
    "Raport wymaga alertów. Można go sporządzić po zakończeniu szukania nadużyć.",
  ],
} as const;
