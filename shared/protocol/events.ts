import type { Instant, IsoDate } from "../calendar/dates.ts";
import type { DayChange, MarketStatus } from "../calendar/day-plan.ts";
import type { HourlySource } from "../house/product.ts";
import type { Posting } from "../money/ledger.ts";
import type { Invoice, Statement } from "../money/statement.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import type { Command } from "./commands.ts";
import type { ContractBodies } from "./contract-events.ts";
import type { DeliveryBodies } from "./delivery.ts";
import type { HourlyBodies } from "./hourly-events.ts";
import type { HouseBodies } from "./house-events.ts";
import type { MarginBodies } from "./margins.ts";
import type { Reason, Refusal } from "./reasons.ts";
import type { RegisterBodies } from "./register-events.ts";
import type { Parameters } from "./setup.ts";
import type {
  ClientId,
  EndedDealStatus,
  EndedOrderStatus,
  InstrumentId,
  LiveOrderStatus,
  MarketKind,
  MemberId,
  PortfolioId,
  Ref,
  Side,
  TradeKind,
  TriggerCondition,
  Validity,
  VenueId,
} from "./vocabulary.ts";

export interface Trigger {
  instrument: InstrumentId;
  when: TriggerCondition;
  limitGrosze: PriceGrosze;
}

/** Whom an order, or one side of a deal, is for. Empty when it is the member's own business. */
export interface Beneficiary {
  client?: ClientId;
  /** The number of the shortfall that the purchase makes up. */
  buyIn?: number;
  /** Set for every contract, and for no right. */
  portfolio?: PortfolioId;
}

export interface OrderTerms extends Beneficiary {
  instrument: InstrumentId;
  side: Side;
  /** The unfilled part. */
  quantity: Quantity;
  /** Null is "no limit". */
  priceGrosze: PriceGrosze | null;
  validity: Validity;
  /** A date for GTD, a Warsaw date and time for TIMED. */
  until: string | null;
  trigger: Trigger | null;
  /** The exchange placed it, for a member being closed out. */
  closeOut?: true;
  /** Its deliveries are paid for at these hourly prices, and it has no limit. */
  settledOn?: HourlySource;
}

export type Protection = Pick<OrderTerms, "priceGrosze" | "validity"> & { trigger: Trigger };

export interface DealTerms {
  instrument: InstrumentId;
  buyer: MemberId;
  seller: MemberId;
  postedBy: Side;
  cleared: boolean;
  quantity: Quantity;
  priceGrosze: PriceGrosze;
  contractMWh?: number;
}

/** A run of candidate prices over which demand and supply stay the same. */
export interface Candidate {
  fromGrosze: PriceGrosze;
  toGrosze: PriceGrosze;
  buy: Quantity;
  sell: Quantity;
}

interface FixingResult {
  priceGrosze: PriceGrosze;
  quantity: Quantity;
  /** Buy less sell. */
  imbalance: Quantity;
  /** The two prices drawn between, lower first. */
  draw: [PriceGrosze, PriceGrosze] | null;
  /** Set when an order priced better than the fixing could not be filled in full. */
  passedOver: Reason | null;
  /** The runs nearest the price, lowest first. */
  candidates: Candidate[];
}

export interface IndexResult {
  date: IsoDate;
  instrument: InstrumentId;
  market: MarketKind;
  name: string | null;
  priceGrosze: PriceGrosze;
  minGrosze: PriceGrosze;
  maxGrosze: PriceGrosze;
  quantity: Quantity;
  count: number;
  clearedCount: number;
  contractMWh?: number;
}

/** Absent for the workspace's home venue. */
export interface AtVenue {
  venue?: VenueId;
}

export interface Trade extends AtVenue {
  number: number;
  instrument: InstrumentId;
  kind: TradeKind;
  priceGrosze: PriceGrosze;
  quantity: Quantity;
  valueGrosze: MoneyGrosze;
  vatRate: string;
  vatGrosze: MoneyGrosze;
  /** Each side pays it. */
  feeGrosze: MoneyGrosze;
  feeVatGrosze: MoneyGrosze;
  buyer: MemberId;
  seller: MemberId;
  buyRef: Ref;
  sellRef: Ref;
  /** The side of the order that arrived, in continuous trading. */
  aggressor: Side | null;
  /** Each of these is private to its side. */
  buyerClient?: ClientId;
  sellerClient?: ClientId;
  buyIn?: number;
  buyerPortfolio?: PortfolioId;
  sellerPortfolio?: PortfolioId;
  /** What each contract delivers; absent for rights. */
  contractMWh?: number;
  /** Made outside the trading days, and part of no published figure. */
  extra?: true;
  /** Index-settled: its price is the clearing price of the moment, and part of no published figure. */
  settledOn?: HourlySource;
}

interface Own {
  member: MemberId;
  ref: Ref;
}

interface Standing {
  status: LiveOrderStatus;
  endsAt: Instant | null;
}

interface Parties {
  ref: Ref;
  buyer: MemberId;
  seller: MemberId;
}

interface Bodies extends DeliveryBodies, HourlyBodies, HouseBodies, RegisterBodies, ContractBodies, MarginBodies {
  status: AtVenue & { status: MarketStatus; reason: Reason };
  refused: { member: MemberId | null; ref: Ref | null; act: Command["do"]; reason: Refusal };
  "order-placed": Own & Standing & { terms: OrderTerms; protects: Ref | null; reason: Reason };
  "order-activated": Own & Standing & { reason: Reason };
  "order-triggered": Own & { endsAt: Instant | null; reason: Reason };
  "order-suspended": Own & { reason: Reason };
  "order-modified": Own & { quantity: Quantity; priceGrosze: PriceGrosze | null; newPriority: boolean; reason: Reason };
  "order-ended": Own & { status: Exclude<EndedOrderStatus, "filled">; reason: Reason };
  trade: Trade;
  fixing: FixingResult & { instrument: InstrumentId; reason: Reason };
  "no-fixing": { instrument: InstrumentId; reason: Reason };
  "deal-posted": Parties & DealTerms & { reason: Reason };
  "deal-modified": Parties & { quantity: Quantity; priceGrosze: PriceGrosze; reposted: boolean; reason: Reason };
  "deal-confirmed": Parties & { reason: Reason };
  "deal-withdrawal-asked": Parties & { by: MemberId; reason: Reason };
  "deal-ended": Parties & { status: EndedDealStatus; reason: Reason };
  "protection-attached": Own & { side: Side; protection: Protection; reason: Reason };
  "deal-beneficiary": Own & Beneficiary & { side: Side; reason: Reason };
  index: AtVenue & { index: IndexResult; reason: Reason };
  "results-released": AtVenue & { audience: "private" | "public"; reason: Reason };
  "rights-changed": { member: MemberId; client?: ClientId; instrument: InstrumentId; change: Quantity; reason: Reason };
  "cash-changed": { member: MemberId; changeGrosze: MoneyGrosze; reason: Reason };
  posting: Posting & { member: MemberId; reason: Reason };
  statement: { member: MemberId; statement: Statement; reason: Reason };
  invoice: { member: MemberId; invoice: Invoice; reason: Reason };
  /** What one party alone may know of a deal's fate. */
  "deal-explained": Own & { reason: Reason };
  halted: { instrument: InstrumentId; until: Instant; reason: Reason };
  news: { reason: Reason };
  /** What the operator alone knows of the simulated market. */
  steered: { reason: Reason };
  resumed: { instrument: InstrumentId; reason: Reason };
  "member-changed": { member: MemberId; reason: Reason };
  "parameters-changed": { parameters: Parameters; reason: Reason };
  "day-changed": AtVenue & { date: IsoDate; change: DayChange; reason: Reason };
}

export type EventOf<Type extends keyof Bodies> = { [T in Type]: { type: T; at: Instant } & Bodies[T] }[Type];

/** Everything the exchange does is one of these; orders, deals and trades can be rebuilt from them alone. */
export type ExchangeEvent = EventOf<keyof Bodies>;
