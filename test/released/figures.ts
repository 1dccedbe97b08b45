import { readSeats } from "../../electron/host/classroom/seats.ts";
import { buildReport } from "../../electron/scenario/report.ts";
import { translatorFor } from "../../shared/messages/translator.ts";

/** An act is a window's request, or commands at their instants. */
export async function perform({ host, request }, acts) {
  for (const { steps, ask, input } of acts) {
    if (ask) await request(ask, input);
    else {
      const { workspace } = host.running;
      workspace.commit(() => {
        for (const { at, command } of steps) {
          workspace.advance(at);
          workspace.execute(command, "scenario");
        }
      });
    }
  }
}

function memberFigures(view) {
  function lines(name, input, fields) {
    const rows = [];
    for (let [page, more] = [0, true]; more; page++) {
      const answer = view(name, { ...input, page });
      rows.push(...answer.rows);
      more = answer.more;
    }
    return rows.map((row) => fields.map((field) => row[field]).join(" "));
  }
  const orders = (group) => lines("orders", { group }, ["ref", "status", "side", "quantity", "filled", "priceGrosze"]);
  const { baskets, imports } = view("baskets");
  return {
    live: orders("live"),
    done: orders("done"),
    fills: lines("fills", {}, ["number", "instrument", "side", "quantity", "priceGrosze", "grossGrosze"]),
    deals: lines("deals", {}, ["ref", "status", "quantity", "priceGrosze"]),
    baskets: baskets.map(({ id, name }) => ({
      name,
      rows: view("basket", { basket: id, from: 0, moment: "soonest" }).rows.map(({ cells }) => cells),
    })),
    imports: imports.map(({ name }) => name),
  };
}

/** What a person would miss. When a view changes shape, change how it is read here, and never what was recorded. */
export async function figuresOf({ host, request, view }) {
  const { exchange, sql, head } = host.running.workspace;
  const { title, seat, simulationOn } = view("app").workspace;
  const { now, speed } = view("clock");
  const lesson = view("lesson");
  const members = {};
  for (const member of lesson ? [seat] : exchange.state.accounts.keys()) {
    await request("seat.take", { member });
    members[member] = memberFigures(view);
  }
  await request("seat.take", { member: seat });
  const figures = {
    settings: { title, seat, simulationOn, now, speed },
    entries: head.seq + 1,
    trades: exchange.state.common.tradeCount,
    accounts: buildReport([], exchange.state, translatorFor("en")).accounts,
    members,
    codes: readSeats(sql).map(({ member, access }) => `${member} ${access.code}`),
    lesson: lesson && {
      verdict: lesson.verdict,
      goals: lesson.goals.map(({ status }) => status),
      hints: lesson.hints.length,
    },
  };
  return JSON.parse(JSON.stringify(figures));
}
