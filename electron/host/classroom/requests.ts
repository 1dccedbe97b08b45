import type { Hosting, Listening } from "../../../shared/protocol/classroom.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import type { ParsedRequest, RequestResult } from "../../../shared/protocol/requests.ts";
import type { MemberId } from "../../../shared/protocol/vocabulary.ts";
import { usesOtcCodes } from "../../../shared/rulebooks/otc-codes.ts";
import type { State } from "../../engine/state.ts";
import { listenForClass } from "../../server/classroom/listener.ts";
import { requireDesk } from "../caller.ts";
import { DOCUMENT_WRITER, startExport } from "../exports/requests.ts";
import { deskSubject } from "../exports/subject.ts";
import type { Host } from "../host.ts";
import type { RequestHandlers } from "../requests/handlers.ts";
import type { RunningWorkspace } from "../running-workspace.ts";
import { changeSeat, issueCode, readSeats, requireRoom } from "./seats.ts";
import { slips } from "./slips.ts";

export async function openClassroom(host: Host, hosting: Hosting): Promise<Listening> {
  const running = host.requireRunning();
  running.requireSound();
  const { classroom } = running;
  if (classroom.listener) throw new ProblemError("problem.class-open");
  const listener = await listenForClass(host, running, hosting);
  // Another window may have opened it, or closed the workspace, meanwhile.
  if (classroom.listener || host.running !== running) {
    listener.close();
    throw new ProblemError(classroom.listener ? "problem.class-open" : "problem.no-workspace");
  }
  classroom.listener = listener;
  host.touch();
  return listener;
}

function freeIds(state: State, prefix: string, count: number): MemberId[] {
  const ids: MemberId[] = [];
  for (let number = 1; ids.length < count; number++) {
    const id = `${prefix}${String(number).padStart(2, "0")}`;
    if (!state.accounts.has(id) && !state.accountsByOtcCode.has(id)) ids.push(id);
  }
  return ids;
}

/** Stops at the first that the exchange refuses. */
function addSeats(
  { workspace }: RunningWorkspace,
  { count, prefix, ...opening }: ParsedRequest<"classroom.add-seats">,
): RequestResult<"classroom.add-seats"> {
  const { state } = workspace.exchange;
  const added: MemberId[] = [];
  for (const member of freeIds(state, prefix, count)) {
    // Trainees name each other in OTC deals, and one name is enough to remember.
    const otcCode = usesOtcCodes(state.rulebook) ? { otcCode: member } : {};
    const { refusal } = workspace.execute({ do: "add-member", member, ...otcCode, ...opening }, "seat");
    if (refusal) return { added, refusal };
    issueCode(workspace.sql, member);
    added.push(member);
  }
  return { added, refusal: null };
}

function changeAccess(
  host: Host,
  { workspace, classroom }: RunningWorkspace,
  member: MemberId,
  change: () => void,
): void {
  const account = workspace.exchange.state.accounts.get(member);
  if (!account || account.setup.simulated) throw new ProblemError("problem.unknown-seat", { member });
  workspace.commit(change);
  classroom.present.get(member)?.sendAway({ key: "problem.code-revoked", figures: {} });
  host.touch();
}

export const CLASSROOM_HANDLERS = {
  async "classroom.open"(host, hosting) {
    await openClassroom(host, hosting);
    const { network, port, tls: { certificate, key } = {} } = hosting;
    // A key that was sent, rather than named, is kept nowhere.
    const named = typeof certificate === "string" && typeof key === "string";
    host.home.setPreferences({ hosting: { network, port, ...(named && { tls: { certificate, key } }) } });
    host.touch();
  },

  "classroom.close"(host) {
    host.requireRunning().classroom.stopListening();
    host.touch();
  },

  "classroom.add-seats"(_host, input, caller) {
    const running = requireDesk(caller);
    requireRoom(running.workspace.sql, input.count);
    return running.enqueue(() => addSeats(running, input));
  },

  "classroom.issue"(host, { member }, caller) {
    const running = requireDesk(caller);
    const { sql } = running.workspace;
    if (!readSeats(sql).some((seat) => seat.member === member && seat.access)) requireRoom(sql, 1);
    changeAccess(host, running, member, () => issueCode(sql, member));
  },

  "classroom.revoke"(host, { member }, caller) {
    const running = requireDesk(caller);
    changeAccess(host, running, member, () => changeSeat(running.workspace.sql, member, { access: null }));
  },

  "classroom.slips": (_host, { language }, caller) =>
    startExport(caller, deskSubject(caller, language), slips, DOCUMENT_WRITER),
} satisfies Partial<RequestHandlers>;
