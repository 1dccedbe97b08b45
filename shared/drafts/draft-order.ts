import type { HourlySource } from "../house/product.ts";
import type { Quantity } from "../money/units.ts";
import type { ClientId, InstrumentId, Side, TriggerCondition, Validity } from "../protocol/vocabulary.ts";
import type { RulebookId } from "../rulebooks/registry.ts";
import type { ContractRules, Rulebook } from "../rulebooks/rulebook.ts";
import { venuesOf } from "../rulebooks/venues.ts";

export interface DraftTrigger {
  instrument: InstrumentId;
  when: TriggerCondition;
  limit: string;
}

/** An order prepared outside the exchange, spelled as a scenario file's `place` step. */
export interface DraftOrder {
  instrument: InstrumentId;
  side: Side;
  quantity: Quantity;
  /** `25.10`; null is no limit. */
  price: string | null;
  /** Takes the place of a limit. */
  settledOn?: HourlySource;
  validity: Validity;
  /** `2026-05-04` for GTD, `2026-04-14T12:30:00` for TIMED, and otherwise null. */
  until: string | null;
  trigger?: DraftTrigger;
  /** Absent for the member's own account. */
  client?: ClientId;
  /** Absent for the member's first. */
  portfolio?: string;
}

/** The names that a draft may use. */
export interface DraftTerms {
  instruments: readonly InstrumentId[];
  /** Any series of these may be named, listed yet or not: whether it trades is for the exchange to say. */
  contracts?: readonly ContractRules[];
  /** The member's. Absent where no member is known. */
  portfolios?: readonly string[];
  validities: readonly Validity[];
  /** The validities that may go without a price limit. */
  limitOptional: readonly Validity[];
  /** Whether an order may be settled on hourly prices. */
  indexSettled?: boolean;
  /** The member's. Absent where no member is known, and any name is then taken as written. */
  clients?: readonly { id: ClientId; name?: string | undefined }[];
}

export function draftTerms(...rulebooks: Rulebook[]): DraftTerms {
  const validities = [...new Set(rulebooks.flatMap((rulebook) => Object.keys(rulebook.validities) as Validity[]))];
  return {
    instruments: [...new Set(rulebooks.flatMap(({ instruments }) => instruments.map(({ id }) => id)))],
    contracts: rulebooks.flatMap(({ contracts }) => contracts ?? []),
    validities,
    indexSettled: rulebooks.some(({ house }) => house?.market === "rte"),
    limitOptional: validities.filter((id) => rulebooks.some((each) => each.validities[id]?.limit === "optional")),
  };
}

/** For all the venues of these rulebooks, the hourly market among them. */
export const termsUnder = (ids: readonly RulebookId[]): DraftTerms =>
  draftTerms(...ids.flatMap((rulebook) => venuesOf({ rulebook })));

/** The file that rows came from. The fingerprint is of those rows, so a renamed or resaved copy has the same one. */
export interface ImportSource {
  name: string;
  fingerprint: string;
}
