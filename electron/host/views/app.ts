import type { AppView, SeatInfo, WorkspaceInfo } from "../../../shared/protocol/app.ts";
import type { Account } from "../../engine/accounts/account.ts";
import { type Caller, seatContextOf } from "../caller.ts";
import type { Host } from "../host.ts";
import type { RunningWorkspace } from "../running-workspace.ts";
import { publicTitle, type SeatContext } from "./context.ts";
import { instrumentsOf } from "./series.ts";

const seatInfo = ({ setup: { id, name, otcCode, simulated } }: Account): SeatInfo => ({
  id,
  name: name ?? null,
  otcCode: otcCode ?? null,
  simulated: simulated ?? false,
});

function workspaceInfo({ workspace, settings, damage, classroom }: RunningWorkspace): WorkspaceInfo {
  const { path, title, setup } = workspace;
  return {
    path,
    title,
    rulebook: setup.rulebook,
    alongside: setup.alongside ?? [],
    ...instrumentsOf(workspace.exchange.state),
    seats: [...workspace.exchange.state.accounts.values()].map(seatInfo),
    seat: settings.seat,
    simulationOn: settings.simulationOn,
    readOnly: damage !== null,
    classOpen: classroom.listener !== null,
    origin: workspace.origin,
  };
}

function ownerView({ running, reviewed, home, dialogs, problem }: Host): AppView {
  const { recents, preferences, folder } = home;
  return {
    workspace: running && workspaceInfo(running),
    review: reviewed?.info ?? null,
    recents,
    preferences,
    folder,
    nativeDialogs: dialogs !== null,
    problem,
  };
}

/** Written out apart from the owner's, so that a field added there does not reach guests by itself. */
function guestView(seat: SeatContext | null): AppView {
  return {
    workspace: seat && {
      path: "",
      title: publicTitle(seat.running),
      rulebook: seat.running.workspace.setup.rulebook,
      alongside: seat.running.workspace.setup.alongside ?? [],
      ...instrumentsOf(seat.state),
      seats: [seatInfo(seat.account)],
      seat: seat.account.id,
      simulationOn: seat.running.settings.simulationOn,
      readOnly: seat.running.damage !== null,
      classOpen: false,
      origin: null,
    },
    review: null,
    recents: [],
    preferences: {},
    folder: "",
    nativeDialogs: false,
    problem: null,
  };
}

export const appView = (caller: Caller): AppView =>
  caller.guest ? guestView(seatContextOf(caller)) : ownerView(caller.host);
