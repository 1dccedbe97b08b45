import { create } from "zustand";
import type { Point } from "../../shared/protocol/branch.ts";
import type { OrderGroup } from "../../shared/protocol/member.ts";
import type { InstrumentId, Ref } from "../../shared/protocol/vocabulary.ts";
import type { ReadingId } from "../../shared/rulebooks/readings.ts";
import type { RulebookId } from "../../shared/rulebooks/registry.ts";
import { hasContracts, hasHouse, hasMargins, hasOtc, type VenueChoice } from "../../shared/rulebooks/venues.ts";

export const SCREENS = ["trade", "drafts", "otc", "accounts", "results", "calendar", "forwards", "hourly"] as const;
export type Screen = (typeof SCREENS)[number];

/** The operator's seat has these in their place. */
export const DESK_SCREENS = [
  "supervision",
  "members",
  "clearing",
  "calendar",
  "classroom",
  "deposits",
  "notices",
  "collateral",
  "hourly",
  "margins",
  "delivery",
] as const;
export type DeskScreen = (typeof DESK_SCREENS)[number];

/** The screens that only some workspaces have. */
const ONLY_WHERE: Partial<Record<Screen | DeskScreen, (workspace: VenueChoice) => boolean>> = {
  otc: hasOtc,
  forwards: hasContracts,
  margins: hasMargins,
  delivery: hasMargins,
  deposits: hasHouse,
  hourly: hasHouse,
  notices: hasHouse,
  collateral: hasHouse,
};

export const screensIn = <Name extends Screen | DeskScreen>(screens: readonly Name[], workspace: VenueChoice): Name[] =>
  screens.filter((screen) => ONLY_WHERE[screen]?.(workspace) ?? true);

export type OpenDialog =
  | { name: "keys" | "compare" | "jump" | "new-workspace" }
  /** With no point, the dialog offers a choice. */
  | { name: "rewind"; point?: Point }
  | { name: "rules"; reading?: ReadingId; rulebook?: RulebookId | undefined }
  | { name: "history"; ref: Ref };

interface Terminal {
  screen: Screen;
  /** Kept apart, so that each kind of seat comes back to where it was. */
  deskScreen: DeskScreen;
  instrument: InstrumentId | null;
  bookBy: "level" | "order";
  orderGroup: OrderGroup;
  dialog: OpenDialog | null;
}

/** What this window is looking at. Nothing here is a fact about the market. */
export const useTerminal = create<Terminal>(() => ({
  screen: "trade",
  deskScreen: "supervision",
  instrument: null,
  bookBy: "level",
  orderGroup: "live",
  dialog: null,
}));

export const openDialog = (dialog: OpenDialog): void => useTerminal.setState({ dialog });
export const closeDialog = (): void => useTerminal.setState({ dialog: null });
export const showScreen = (screen: Screen): void => useTerminal.setState({ screen });
export const showDeskScreen = (deskScreen: DeskScreen): void => useTerminal.setState({ deskScreen });
export const chooseInstrument = (instrument: InstrumentId): void => useTerminal.setState({ instrument });
