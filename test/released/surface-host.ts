import { once } from "node:events";
import { WebSocket } from "ws";
import { Host } from "../../electron/host/host.ts";
import { startServer } from "../../electron/server/server.ts";
import { addDays } from "../../shared/calendar/dates.ts";
import { mondayOf } from "../../shared/calendar/payment-calendar.ts";
import { DESK_TABLES } from "../../shared/protocol/desk.ts";
import { DOCUMENTS, EXPORT_FORMATS, TABLES, TRAINING_TABLES } from "../../shared/protocol/exports.ts";
import { REVIEW_TABLES } from "../../shared/protocol/review.ts";
import { LANGUAGES } from "../../shared/protocol/vocabulary.ts";
import { csvLines, exportTable } from "../support/host-exports.ts";
import { connectTo } from "../support/host-terminal.ts";

/** A value for each thing that a table is asked with. */
function choicesIn({ state }) {
  // By now its results are published.
  const date = addDays(state.today.date, -7);
  const [instrument] = [...state.listed.keys()];
  const fixed = { by: "level", basket: 1, byGrosze: 100, event: 1, against: null, selection: { figure: "collateral" } };
  return { ...fixed, instrument, date, month: date.slice(0, 7), week: mondayOf(date) };
}

async function addHeadings(surface, request, tables, choices) {
  for (const [name, { shape }] of Object.entries(tables)) {
    surface.add("export tables", name);
    const input = Object.fromEntries(Object.entries(choices).filter(([field]) => field in shape));
    for (const language of LANGUAGES) {
      // A rulebook has only some of the tables. One that goes missing from all is missed by the record.
      const file = await exportTable(request, name, input, "csv-en", language).catch(() => null);
      if (file) surface.add(`export ${name} ${language}`, csvLines(file)[0]);
    }
  }
}

export async function addExports(surface, workspaces, homeFolder) {
  surface.add("export formats", ...EXPORT_FORMATS);
  surface.add("export documents", ...Object.keys(DOCUMENTS));
  const host = new Host({ homeFolder });
  const { request } = connectTo(host);
  try {
    await addHeadings(surface, request, TRAINING_TABLES, {});
    for (const [index, path] of workspaces.entries()) {
      await host.open(path);
      // A broker's tables have a column for its clients.
      await request("seat.take", { member: index % 2 === 0 ? "BETA" : "GAMA" });
      const choices = choicesIn(host.running.workspace.exchange);
      await addHeadings(surface, request, TABLES, choices);
      await request("seat.take", { member: null });
      await addHeadings(surface, request, DESK_TABLES, choices);
      await host.review(path);
      await addHeadings(surface, request, REVIEW_TABLES, choices);
    }
  } finally {
    host.shutDown();
  }
}

export async function addRoutes(surface, homeFolder) {
  const host = new Host({ homeFolder });
  const server = await startServer(host, new Map([["/", { type: "text/html", body: Buffer.alloc(0) }]]), 0);
  try {
    const { origin, searchParams } = new URL(server.address);
    const query = `?token=${searchParams.get("token")}`;
    surface.add("route /?token=", (await fetch(`${origin}/${query}`)).status);
    surface.add("route /", (await fetch(origin)).status);
    const [{ statusCode }] = await once(new WebSocket(`${origin}/socket${query}`, { origin }), "upgrade");
    surface.add("route /socket?token=", statusCode);
  } finally {
    await server.close();
    host.shutDown();
  }
}
