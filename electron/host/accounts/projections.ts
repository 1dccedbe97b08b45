import { mondayOf } from "../../../shared/calendar/payment-calendar.ts";
import type { CaseNews, RegisterLine } from "../../../shared/protocol/accounts.ts";
import type { ExchangeEvent } from "../../../shared/protocol/events.ts";
import type { MemberId } from "../../../shared/protocol/vocabulary.ts";
import type { Sql } from "../store/sql.ts";

export const caseNumber = (news: CaseNews): number =>
  news.type === "shortfall" ? news.shortfall.number : news.shortfall;

function addRegisterLine(sql: Sql, member: MemberId, line: Omit<RegisterLine, "id">): void {
  const { at, client, instrument, kind, quantity, certificate, reason } = line;
  const record = { at, client, instrument, kind, quantity, certificate, reason };
  sql.run("INSERT INTO register_lines (member, record) VALUES (?, ?)", member, JSON.stringify(record));
}

function addCaseStep(sql: Sql, news: CaseNews): void {
  const values = [news.member, caseNumber(news), news.type, JSON.stringify(news)];
  const row = "(member, number, role, record) VALUES (?, ?, ?, ?)";
  sql.run(`INSERT INTO cases ${row} ON CONFLICT DO UPDATE SET record = excluded.record`, ...values);
  sql.run(`INSERT INTO case_steps ${row}`, ...values);
}

/** Each of these events concerns one member, and holds only what that member may know. */
export function projectAccounts(sql: Sql, event: ExchangeEvent): void {
  switch (event.type) {
    case "statement":
      sql.run(
        "INSERT INTO statements (member, week, record) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET record = excluded.record",
        event.member,
        event.statement.week,
        JSON.stringify({ ...event.statement, reason: event.reason }),
      );
      break;
    case "invoice":
    case "house-invoice": {
      const { member, invoice } = event;
      sql.run(
        "INSERT INTO invoices (member, week, record) VALUES (?, ?, ?)",
        member,
        "week" in invoice ? invoice.week : mondayOf(invoice.issuedOn),
        JSON.stringify(invoice),
      );
      break;
    }
    case "register-entry":
      addRegisterLine(sql, event.member, event);
      break;
    case "rights-changed": {
      const { member, client = null, change: quantity, reason } = event;
      if (reason.key === "rights-adjusted")
        addRegisterLine(sql, member, { ...event, client, kind: "adjusted", quantity, certificate: null });
      break;
    }
    case "shortfall":
    case "delivery":
    case "extra-deal":
      addCaseStep(sql, event);
  }
}
