import { flushSync } from "react-dom";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { WorkspaceInfo } from "../../shared/protocol/app.ts";
import type { InstrumentId, Side } from "../../shared/protocol/vocabulary.ts";
import type { Rulebook } from "../../shared/rulebooks/rulebook.ts";
import { hasContracts, hasOtc } from "../../shared/rulebooks/venues.ts";
import { ACCOUNT_SHORTCUTS } from "../accounts/account-keys.ts";
import { CLASSROOM_KEYS } from "../classroom/class-actions.ts";
import { leave } from "../classroom/guest-actions.ts";
import { isGuest } from "../classroom/guest-store.ts";
import { jumpToNextPhase, stepSpeed, togglePause, toggleRealClock } from "../clock/clock-actions.ts";
import { DRAFT_KEYS } from "../drafts/draft-keys.ts";
import { openNearestExportMenu } from "../export/menu-key.ts";
import { FORWARDS_SHORTCUTS } from "../forwards/forwards-keys.ts";
import { showForwards } from "../forwards/forwards-store.ts";
import { backUpWorkspace } from "../frame/back-up.ts";
import { dismissNews } from "../frame/news-store.ts";
import { switchLanguage, switchSimulation, switchTheme } from "../frame/switches.ts";
import { HOURLY_SHORTCUTS } from "../hourly/hourly-keys.ts";
import { openDebrief } from "../learn/debrief/debrief-store.ts";
import { openLearn } from "../learn/learn-store.ts";
import { DESK_FORM_KEYS, DESK_SCREEN_KEYS } from "../operator/desk-keys.ts";
import { printPaperForm } from "../operator/PaperFormButton.tsx";
import { actOnAll } from "../orders/order-actions.ts";
import { editDeal, useDealForm } from "../otc/deal-form.ts";
import { BLANK_PROTECTION } from "../otc/protection-form.ts";
import { RESULT_SHORTCUTS } from "../results/result-keys.ts";
import { backToOriginal, openRewind } from "../rewind/rewind-actions.ts";
import { request } from "../state/requests.ts";
import { chooseInstrument, openDialog, SCREENS, type Screen, showScreen, useTerminal } from "../state/terminal.ts";
import { BLANK_TRIGGER } from "../ticket/ticket-form.ts";
import { editTicket, startOrder, useTicket } from "../ticket/ticket-store.ts";
import { dock, resetLayout, showPanel } from "../trade/dock.ts";
import { focusOn } from "../ui/focus-on.ts";
import { screenKeys } from "./screen-keys.ts";

export interface KeyContext {
  rulebook: Rulebook;
  instrument: InstrumentId;
  workspace: WorkspaceInfo;
}

export interface Shortcut<Context = KeyContext> {
  /** As `KeyboardEvent.key` gives them; a capital means Shift. Those without `run` are handled where they apply. */
  keys: readonly string[];
  does: MessageKey;
  run?: (index: number, context: Context) => unknown;
  /** In any other workspace it is neither bound nor listed, so its key is free there. */
  when?: (workspace: WorkspaceInfo) => boolean;
  /** The only screens on which it works, so another screen can give the key its own meaning. */
  on?: readonly Screen[];
}

export const shortcutsIn = (groups: typeof OWNER_SHORTCUTS, workspace: WorkspaceInfo): typeof OWNER_SHORTCUTS =>
  groups
    .map((group) => ({ ...group, shortcuts: group.shortcuts.filter(({ when }) => when?.(workspace) ?? true) }))
    .filter(({ shortcuts }) => shortcuts.length > 0);

const onOtcScreen = (): boolean => useTerminal.getState().screen === "otc";

function start(side: Side, { otc }: Rulebook): void {
  if (!onOtcScreen()) startOrder(side);
  else if (side === "buy" && otc?.postedBy === "seller") goToOtc(0);
  else {
    editDeal({ side });
    focusOn("[name=counterparty]");
  }
}

function stepInstrument(index: number, { workspace: { instruments }, instrument }: KeyContext): void {
  const place = instruments.findIndex(({ id }) => id === instrument) + (index === 0 ? -1 : 1);
  chooseInstrument(instruments.at(place % instruments.length)?.id ?? instrument);
}

function toggleLocal(): void {
  flushSync(() => editTicket({ local: !useTicket.getState().local }));
  showPanel("ticket", "[name=venue]:checked");
}

function toggleStopLoss(): void {
  if (onOtcScreen()) {
    const protection = useDealForm.getState().protection ? null : BLANK_PROTECTION;
    flushSync(() => editDeal({ protection }));
    if (protection) focusOn(".ticket [name=trigger-limit]");
  } else {
    const trigger = useTicket.getState().trigger ? null : BLANK_TRIGGER;
    flushSync(() => editTicket({ trigger }));
    showPanel("ticket", trigger ? "[name=trigger-limit]" : "[type=submit]");
  }
}

function chooseBeneficiary(): void {
  if (onOtcScreen()) focusOn(".ticket [name=beneficiary]");
  else showPanel("ticket", "[name=beneficiary]");
}

function goToOtc(index: number): void {
  flushSync(() => showScreen("otc"));
  // Not the Confirm button: a key must not leave the user one stray Enter from a deal.
  focusOn(index === 0 ? ".proposal button" : ".deals button");
}

function showCurve(): void {
  showForwards({ tab: "curve" });
  focusOn(".accounts-tab [aria-current=true] .row-button");
}

function toggleEnlarged(): void {
  if (dock.api?.hasMaximizedGroup()) dock.api.exitMaximizedGroup();
  else dock.api?.activeGroup?.api.maximize();
}

const OWNER_SHORTCUTS: { title: MessageKey; shortcuts: Shortcut[] }[] = [
  {
    title: "keys.ordering",
    shortcuts: [
      {
        keys: ["b", "s"],
        does: "keys.start",
        run: (index, { rulebook }) => start(index === 0 ? "buy" : "sell", rulebook),
      },
      { keys: ["k"], does: "keys.take-price", run: () => showPanel("book", ".price button") },
      { keys: ["l"], does: "keys.local", run: toggleLocal },
      { keys: ["x"], does: "keys.stop-loss", run: toggleStopLoss },
      { keys: ["y"], does: "keys.client", run: chooseBeneficiary },
      { keys: ["@"], does: "keys.portfolio", run: () => showPanel("ticket", "[name=portfolio]"), when: hasContracts },
      { keys: ["↑", "↓"], does: "keys.nudge" },
      { keys: ["Enter"], does: "keys.send" },
      { keys: ["Esc"], does: "keys.leave" },
      { keys: ["i", "I"], does: "keys.otc", run: goToOtc, when: hasOtc },
      { keys: ["P"], does: "paper-form.print", run: printPaperForm },
      { keys: ["X"], does: "keys.cancel-all", run: () => actOnAll("cancel", "live") },
    ],
  },
  {
    title: "panel.orders",
    shortcuts: [
      { keys: ["m"], does: "keys.orders", run: () => showPanel("orders", "tr[data-ref]") },
      { keys: ["g"], does: "keys.groups", run: () => showPanel("orders", "[type=radio]:checked") },
      { keys: ["↑", "↓"], does: "keys.move" },
      { keys: ["Enter"], does: "keys.amend" },
      { keys: ["a"], does: "keys.switch" },
      { keys: ["Delete"], does: "keys.cancel" },
      { keys: ["h"], does: "keys.history" },
      { keys: ["Space", "Ctrl+A"], does: "keys.tick" },
      { keys: ["A", "Z", "Shift+Delete"], does: "keys.bulk" },
    ],
  },
  {
    title: "keys.looking",
    shortcuts: [
      ...screenKeys(SCREENS, showScreen),
      { keys: ["[", "]"], does: "keys.instrument", run: stepInstrument },
      {
        keys: ["o"],
        does: "keys.book",
        on: ["trade", "hourly"],
        run: () => useTerminal.setState(({ bookBy }) => ({ bookBy: bookBy === "level" ? "order" : "level" })),
      },
      {
        keys: ["w", "c", "t"],
        does: "keys.panels",
        run: (index) => showPanel((["auction", "chart", "fills"] as const)[index] ?? "auction"),
      },
      { keys: ["q"], does: "keys.curve", run: showCurve, when: hasContracts },
      { keys: ["z"], does: "keys.enlarge", on: ["trade"], run: toggleEnlarged },
      { keys: ["e"], does: "keys.export", run: openNearestExportMenu },
      { keys: ["0"], does: "keys.reset-layout", on: ["trade"], run: resetLayout },
      { keys: ["u"], does: "keys.seat", run: () => focusOn("#seat") },
      { keys: ["C"], does: "compare.title", run: () => openDialog({ name: "compare" }) },
      { keys: ["r", "?"], does: "keys.help", run: (index) => openDialog({ name: index === 0 ? "rules" : "keys" }) },
    ],
  },
  { title: "screen.drafts", shortcuts: DRAFT_KEYS },
  { title: "screen.accounts", shortcuts: ACCOUNT_SHORTCUTS },
  { title: "screen.results", shortcuts: RESULT_SHORTCUTS },
  { title: "screen.forwards", shortcuts: FORWARDS_SHORTCUTS },
  { title: "screen.hourly", shortcuts: HOURLY_SHORTCUTS },
  {
    title: "keys.workspace",
    shortcuts: [
      { keys: ["p"], does: "keys.pause", run: togglePause },
      { keys: ["+", "-"], does: "clock.speed", run: (index) => stepSpeed(index === 0 ? 1 : -1) },
      { keys: ["n"], does: "clock.next-phase", run: jumpToNextPhase },
      { keys: ["j"], does: "clock.jump", run: () => openDialog({ name: "jump" }) },
      { keys: ["F"], does: "rewind.title", run: () => openRewind() },
      { keys: ["B"], does: "debrief.title", run: () => openDebrief() },
      { keys: ["\\"], does: "rewind.back", run: backToOriginal },
      { keys: ["f"], does: "clock.follow-real", run: toggleRealClock },
      { keys: ["!"], does: "news.dismiss", run: dismissNews },
      { keys: ["U"], does: "keys.simulation", run: switchSimulation },
      { keys: ["L", "T"], does: "keys.appearance", run: (index) => (index === 0 ? switchLanguage() : switchTheme()) },
      { keys: ["N"], does: "learn.title", run: () => openLearn() },
      { keys: ["V"], does: "review.enter", run: () => request("review.enter", {}) },
      { keys: ["K"], does: "frame.back-up", run: backUpWorkspace },
      { keys: ["Q"], does: "frame.close-workspace", run: () => request("workspace.close", {}) },
    ],
  },
];

const NOT_FOR_GUESTS: MessageKey[] = ["keys.seat", "compare.title"];
/** The rest of that group work the host. */
const GUESTS_WORKSPACE_KEYS: MessageKey[] = ["keys.appearance", "learn.title", "debrief.title", "news.dismiss"];

const guestShortcuts = (): typeof OWNER_SHORTCUTS =>
  OWNER_SHORTCUTS.map(({ title, shortcuts }) =>
    title === "keys.workspace"
      ? {
          title: "class.seat",
          shortcuts: [
            ...shortcuts.filter(({ does }) => GUESTS_WORKSPACE_KEYS.includes(does)),
            { keys: ["Q"], does: "join.leave", run: leave },
          ],
        }
      : { title, shortcuts: shortcuts.filter(({ does }) => !NOT_FOR_GUESTS.includes(does)) },
  );

export const SHORTCUTS = isGuest ? guestShortcuts() : OWNER_SHORTCUTS;

const FOR_EVERY_SEAT: MessageKey[] = ["keys.export", "keys.seat", "compare.title", "keys.help"];

export const DESK_SHORTCUTS: typeof SHORTCUTS = [
  { title: "frame.operator", shortcuts: DESK_FORM_KEYS },
  { title: "class.title", shortcuts: CLASSROOM_KEYS },
  ...SHORTCUTS.filter(({ title }) => title === "keys.workspace"),
  {
    title: "keys.looking",
    shortcuts: [
      ...DESK_SCREEN_KEYS,
      ...SHORTCUTS.flatMap(({ shortcuts }) => shortcuts).filter(({ does }) => FOR_EVERY_SEAT.includes(does)),
    ],
  },
];
