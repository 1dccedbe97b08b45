import { houseAccount, houseBooks } from "../../../electron/engine/house/books.ts";
import { drawableFrom } from "../../../electron/engine/house/collateral/guarantees.ts";
import { EXAMPLE_BANKS, isEnded, PURPOSES } from "../../../shared/house/pledges.ts";
import { groszeText } from "../../../shared/money/units.ts";
import { aimed } from "../words.ts";

/** Everyone's items of one kind, each with its member. */
const everyones = (itemsOf) => (w) =>
  w
    .accounts()
    .flatMap((account) =>
      itemsOf(houseAccount(w.state, account), account, w).map((item) => ({ ...item, member: account.id })),
    );
const pledges = (fits) =>
  everyones(({ lodged }, account, w) => lodged.pledges.filter((each) => !isEnded(each) && fits(each, account, w)));
const numbered = ({ member, number }) => ({ member, number });

const offer = (w) => ({
  member: w.maybe(0.4, "DELTA") ?? w.member(),
  purpose: w.pick(PURPOSES),
  from: w.day(0, 2),
  to: w.day(20, 90),
});
const bank = (w) => w.pick([...EXAMPLE_BANKS, "Bank Trzeci SA"]);

function setBank(w) {
  const named = bank(w);
  const accepted = !houseBooks(w.state).banks.includes(named);
  return w.maybe(accepted ? 1 : 0.3, { bank: named, accepted });
}

function draw(pledge, w) {
  const owed = drawableFrom(w.state, w.state.accounts.get(pledge.member));
  return { ...numbered(pledge), amount: groszeText(Math.min(owed, pledge.amountGrosze)) };
}

const fees = (w) =>
  w.pick([{ clearingFeePerMWh: w.rate() }, { annualFee: "12000.00" }, { lateInterestRate: w.pick(["0.13", "1"]) }]);

export const COLLATERAL = {
  "allowances-apply": [0.6, (w) => ({ ...offer(w), allowance: w.pick(["EUA", "CER"]), tonnes: w.integer(1, 9000) })],
  "allowances-transfer": [
    3,
    aimed(
      pledges(({ status }) => status === "consented"),
      numbered,
    ),
  ],
  "guarantee-apply": [1, (w) => ({ ...offer(w), bank: bank(w), amount: w.amount() })],
  "guarantee-declare": [
    0.4,
    aimed(
      pledges(({ kind, succeeded }) => kind === "guarantee" && !succeeded),
      numbered,
    ),
  ],
  "guarantee-draw": [
    5,
    aimed(
      pledges(({ kind }, account, w) => kind === "guarantee" && drawableFrom(w.state, account) > 0),
      draw,
    ),
  ],
  "bank-ask": [0.3, (w) => ({ member: w.member(), bank: bank(w) })],
  "set-bank": [0.6, setBank],
  "collateral-return": [
    1.5,
    aimed(
      (w) => pledges(({ status }) => status === "lapsed" || w.chance(0.1))(w),
      (pledge, w) => ({ ...numbered(pledge), tonnes: w.maybe(0.2, 1) }),
    ),
  ],
  "joint-apply": [0.4, (w) => ({ member: "GAMA", clients: w.pick([["K1", "K2"], []]) })],
  "application-decide": [
    12,
    aimed(
      everyones(({ lodged }) => lodged.applications.filter(({ status }) => status === "open")),
      (application, w) => ({ ...numbered(application), permit: w.chance(0.8) }),
    ),
  ],
  "allowance-prices": [0.4, (w) => ({ EUA: w.pick(["0.5", "7", "19.99"]), eurRate: w.maybe(0.5, "4.3125") })],
  "set-fees": [0.6, fees],
  "correct-invoice": [
    0.6,
    aimed(
      everyones(({ billing }) => billing.issued.slice(-6)),
      ({ member, number, netGrosze }, w) => ({
        member,
        invoice: number,
        net: groszeText(Math.max(0, netGrosze + w.integer(-9000, 9000))),
        cause: "Rabat",
        paidOn: w.maybe(0.2, w.day(0, 0)),
      }),
    ),
  ],
  "vat-difference": [
    0.6,
    aimed(
      everyones(({ billing }) => billing.issued.filter(({ kind }) => kind === "sale").slice(-2)),
      ({ member, number, vatGrosze }, w) => ({ member, invoice: number, vat: w.maybe(0.8, groszeText(vatGrosze + 1)) }),
    ),
  ],
};
