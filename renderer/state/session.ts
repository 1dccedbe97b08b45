import { createContext, useContext } from "react";
import { defined } from "../../shared/assert.ts";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import { type Translator, translatorFor } from "../../shared/messages/translator.ts";
import { contractMWhOf, quantityHeading } from "../../shared/power/contract-size.ts";
import type { ListedInstrument, WorkspaceInfo } from "../../shared/protocol/app.ts";
import type { AtVenue } from "../../shared/protocol/events.ts";
import type { InstrumentId } from "../../shared/protocol/vocabulary.ts";
import { RULEBOOKS } from "../../shared/rulebooks/registry.ts";
import type { Rulebook } from "../../shared/rulebooks/rulebook.ts";
import { venueNamed } from "../../shared/rulebooks/venues.ts";
import { useTerminal } from "./terminal.ts";

export const TranslatorContext = createContext<Translator>(translatorFor("en"));
export const ThemeContext = createContext<"dark" | "light">("dark");
export const WorkspaceContext = createContext<WorkspaceInfo | null>(null);

export const useTranslator = (): Translator => useContext(TranslatorContext);

export const useWorkspace = (): WorkspaceInfo => defined(useContext(WorkspaceContext), "the open workspace");

export const useIsOperator = (): boolean => useWorkspace().seat === null;

export const useInstruments = (): readonly ListedInstrument[] => useWorkspace().instruments;

/** Undefined for a property right, and for a schedule or tender that no longer trades. */
export function useContractMWh(instrument: InstrumentId | undefined): number | undefined {
  const listed = useContext(WorkspaceContext)?.instruments;
  return contractMWhOf(instrument) ?? listed?.find(({ id }) => id === instrument)?.contractMWh;
}

/** The chosen instrument while it trades, or else the home venue's busiest. */
export function useInstrument(): InstrumentId {
  const { instruments, usualInstrument } = useWorkspace();
  const chosen = useTerminal((terminal) => terminal.instrument);
  return instruments.find(({ id }) => id === chosen)?.id ?? usualInstrument;
}

/** The rules of the venue where an instrument trades: the chosen one, unless another is named. */
export function useRulebook(instrument?: InstrumentId): Rulebook {
  const { rulebook, instruments } = useWorkspace();
  const chosen = useInstrument();
  return venueNamed(RULEBOOKS[rulebook], instruments.find(({ id }) => id === (instrument ?? chosen))?.venue);
}

/** What the clock and the calendar are asked with, to get the chosen instrument's venue. */
export function useVenueInput(): AtVenue {
  const { id } = useRulebook();
  return id === useWorkspace().rulebook ? {} : { venue: id };
}

export const useQuantityHeading = (): MessageKey => quantityHeading(useWorkspace(), "column.rights");
