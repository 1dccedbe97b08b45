import type { Instant } from "../calendar/dates.ts";
import type { Collateral } from "../house/collateral.ts";
import type { Charges } from "../money/arithmetic.ts";
import type { MoneyGrosze, PriceGrosze, Quantity } from "../money/units.ts";
import type { MarginOutlook } from "./curve.ts";
import type { Refusal } from "./reasons.ts";
import type { ClientId, InstrumentId } from "./vocabulary.ts";

export type Caution =
  | { key: "far-from-market" | "implausible-price"; price: PriceGrosze; reference: PriceGrosze }
  | { key: "most-of-balance"; quantity: Quantity; held: Quantity; instrument: InstrumentId }
  | { key: "most-of-client-balance"; quantity: Quantity; held: Quantity; instrument: InstrumentId; client: ClientId }
  | {
      key: "most-of-collateral" | "beyond-collateral" | "deal-lacks-collateral";
      needed: MoneyGrosze;
      free: MoneyGrosze;
    }
  | { key: "margin-call"; added: MoneyGrosze; short: MoneyGrosze }
  | { key: "not-a-buy-in"; number: number; outstanding: Quantity }
  | { key: "deal-displaces-orders"; left: MoneyGrosze; reserved: MoneyGrosze }
  | { key: "deal-lacks-rights"; quantity: Quantity; free: Quantity; instrument: InstrumentId };

/** What would come of a command sent now. */
export interface Preview {
  /** What a clearing house would block: one part, or one for each price that an order with no limit would take. */
  block?: Collateral[] | undefined;
  margin?: MarginOutlook | undefined;
  refusal: Refusal | null;
  /** For a local order: why activating it now would be refused. */
  activationRefusal: Refusal | null;
  charges: Charges | null;
  /** Free rights once a sale is reserved, or a purchase filled. */
  freeAfter: Quantity | null;
  /** For a purchase that the exchange checks for money: what it needs with VAT, and the free collateral after that. */
  collateral: { neededGrosze: MoneyGrosze; leftGrosze: MoneyGrosze } | null;
  /** Set for an order that would end, at this time, before the fixing that it is placed ahead of. */
  endsBeforeFixing: Instant | null;
  /** What would trade on arrival, in continuous trading. */
  immediate: { quantity: Quantity; valueGrosze: MoneyGrosze; worstGrosze: PriceGrosze | null } | null;
  /** For a new order before the fixing: the price if it were held now with this order in, and what the order would get. */
  atFixing: { prices: PriceGrosze[]; quantity: Quantity } | null;
  /** Set for an amendment of something that stands in a queue. */
  keepsPriority: boolean | null;
  /** The Stop Loss condition already holds. */
  firesAtOnce: boolean;
  cautions: Caution[];
}
