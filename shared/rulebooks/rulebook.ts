import type { IsoDate, WallTime } from "../calendar/dates.ts";
import type { PriceGrosze } from "../money/units.ts";
import type { Profile } from "../power/delivery.ts";
import type { Tenor } from "../power/series.ts";
import type { Citations } from "../protocol/reasons.ts";
import type {
  Bilingual,
  DealKind,
  EnergySource,
  InstrumentId,
  MarketKind,
  TriggerCondition,
  Validity,
} from "../protocol/vocabulary.ts";
import type { ReadingId } from "./readings.ts";

/** The part of open order entry in which something is allowed. */
export type EntryWindow = "any" | "session-day" | "pre-auction" | "continuous";

/** A session without a fixing trades continuously from its opening. */
export interface SessionHours {
  opens: WallTime;
  fixing?: WallTime | undefined;
  /** From then until continuous trading, orders trade at the fixing price alone. */
  followUp?: WallTime | undefined;
  continuous?: WallTime | undefined;
  closes: WallTime;
}

export interface OtcHours {
  opens: WallTime;
  acceptance: WallTime;
  /** Set on a day that takes one kind of deal alone. */
  only?: DealKind | undefined;
}

export interface Timetable {
  sessionWeekdays: readonly number[];
  /** Its products last one day: so it trades on holidays and weekends too, and takes no orders on the eve. */
  dayAhead?: boolean;
  otcWeekdays: readonly number[];
  /** Daily entry hours; their end is the close of a day without a session. */
  entry: { opens: WallTime; closes: WallTime };
  session: SessionHours;
  otc: OtcHours | null;
  privateResults: WallTime;
  publicResults: WallTime;
}

export interface InstrumentSpec {
  id: InstrumentId;
  description: Bilingual;
  indexNames: Record<MarketKind, string | null>;
  /** What one contract delivers. Absent for a property right, which is 1 kWh. */
  contractMWh?: number;
  /** Where samples and simulated traders start; no rule depends on these. */
  example: { priceGrosze: PriceGrosze; lotMWh: number; activity: number; otcMultiple: [low: number, high: number] };
}

export interface ValidityRule {
  window: EntryWindow;
  limit: "required" | "optional";
  rule: string;
}

/** Names a way to choose among tied fixing prices. */
export type TiePolicy = "draw-between-extremes" | "mean-of-extremes" | "draw-at-sign-change";

/** Names a check that an order must pass to be on the market. */
export type CoverPolicy = "rights" | "collateral" | "house";

interface StopLossRules {
  window: EntryWindow;
  conditions: readonly TriggerCondition[];
  watches: "any-instrument" | "own-instrument";
  /** One that has not fired ends with the session, or with its own validity. */
  waits: "session" | "validity";
}

export interface DealRules {
  counterpartyBy: "otc-code" | "id";
  /** Once confirmed. */
  withdrawnBy: "either" | "both" | "nobody";
}

export interface OtcRules {
  cleared: DealRules;
  nonCleared: DealRules;
  /** No other kind is taken, whatever the day. */
  clearedOnly?: boolean;
  postedBy: "either" | "seller";
  /** A sale is checked, and reserves rights, as soon as the seller acts; otherwise nothing is until acceptance. */
  reservesRights: boolean;
  acceptedBy: "posting" | "confirmation";
  /** The operator may enter a non-cleared deal from paper forms. */
  paperForm: boolean;
}

/** The exchange keeps the members' money itself, and settles it week by week. Monday is weekday 1. */
export interface SettlementRules {
  /** Each day's purchases become usable then, and its sales and fees reach collateral. */
  clearing: WallTime;
  /** On business days. */
  bankReport: WallTime;
  closingWeekday: number;
  invoiceWeekday: number;
  /** Receivers are paid on the business day after. */
  payersWeekday: number;
  payments: WallTime;
}

export interface RegisterRules {
  sources: readonly EnergySource[];
  /** A certificate's rights go to the first instrument whose conditions it meets. */
  sorting: readonly { instrument: InstrumentId; sources?: readonly EnergySource[]; begunFrom?: IsoDate }[];
  /** A trade's clearing can be suspended until this time on the next business day. */
  shortfallBy: WallTime;
  /** When balances are loaded: on the eve of each trading day, or on each day that takes orders. */
  load: WallTime;
  loadOn: "eve" | "same-day";
}

/** Names a way to tell which series there are, and when each trades. */
export type ListingPolicyName = "rolling" | "hourly";

/** Names a way to price each series when a session closes. */
export type SettlementPricePolicyName = "last-ten-trades";

/** Contracts for power: listed in series that come and go, and held as positions until they are delivered. */
export interface ContractRules {
  listing: ListingPolicyName;
  profiles: readonly Profile[];
  /** How many series of each tenor are listed at a time. */
  depth: Partial<Record<Tenor, number>>;
  /** In one order. */
  maxQuantity: number;
  settlementPrice: SettlementPricePolicyName | null;
  /** Where simulated traders start in a series with no reference price; no rule depends on it. */
  examplePriceGrosze: PriceGrosze;
}

/** A clearing house that keeps the members' money and settles every day. The times are on business days. */
export interface HouseRules {
  /** Which of its markets this venue is. */
  market: "rte" | "rek";
  /** On the business day after a call. */
  callsDue: Record<"supplementary" | "settlement", WallTime>;
  closeOut: WallTime;
  payment: WallTime;
  /** When non-cash collateral takes effect or runs out, and when allowances are valued. */
  pledgeDay: WallTime;
  valuation: WallTime;
  /** A demand under a guarantee made by then is paid the same day. */
  guaranteeDemand: WallTime;
  /** On a month's last day, after all its trading. */
  feeInvoices: WallTime;
}

export interface TieRules {
  balanced: TiePolicy;
  bothSigns: TiePolicy;
}

/** The rules of one trading venue. The engine reads this and never asks which one it is running. */
export interface Rulebook {
  id: string;
  title: Bilingual;
  /** Null for an undated text. */
  inForce: IsoDate | null;
  /** What a new workspace suggests; no rule depends on it. `start` is a Monday, or null for this week's. */
  example: { start: IsoDate | null; time?: string; feeGrosze: PriceGrosze };
  /** Its property rights, in the order their fixings are held. */
  instruments: readonly InstrumentSpec[];
  contracts: ContractRules | null;
  timetable: Timetable;
  validities: Partial<Record<Validity, ValidityRule>>;
  stopLoss: StopLossRules;
  /** Null where no fixing is held. */
  ties: TieRules | null;
  cover: readonly CoverPolicy[];
  otc: OtcRules | null;
  /** Null where money is left to a clearing house, and rights bought are usable at once. */
  settlement: SettlementRules | null;
  register: RegisterRules | null;
  /** Names the model that secures and settles its contracts. Venues that name the same one share its books. */
  clearing?: string;
  house?: HouseRules;
  /** Further venues that the same text runs, each with an id of its own. */
  innerVenues?: readonly Rulebook[];
  /** The exchange may place orders for a member whose position it is closing. */
  closeOutOrders: boolean;
  haltHours: number;
  citations: Citations;
  readings: readonly ReadingId[];
}

export const keepsMoney = ({ settlement, house }: Rulebook): boolean => settlement !== null || house !== undefined;
