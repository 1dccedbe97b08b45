import { dateAt } from "../../../shared/calendar/warsaw.ts";
import { unitKWhOf } from "../../../shared/money/units.ts";
import { readProduct } from "../../../shared/power/listing.ts";
import type { FillRow } from "../../../shared/protocol/member.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import { MAX_CONFIRMATIONS } from "../../../shared/protocol/results.ts";
import { inLanguage, opposite } from "../../../shared/protocol/vocabulary.ts";
import { tradeReason } from "../../../shared/records/notices.ts";
import { venueOfInstrument } from "../../engine/routing.ts";
import type { Documents, ExportContext } from "../exports/context.ts";
import { clientName, memberParty } from "../exports/parties.ts";
import type { Block, Labelled } from "../exports/pdf/document.ts";
import { pageOfList, wholeList } from "../views/listing.ts";
import { dayFills } from "./own-results.ts";
import { releasedDay } from "./tables.ts";

function confirmation(context: ExportContext, fill: FillRow): Block[] {
  const { t, format, language, state, account } = context;
  const { number, at, kind, instrument, side, quantity, counterparty } = fill;
  const amount = (label: string, grosze: number): Labelled => ({ label, value: `${format.money(grosze)} PLN` });
  const own = memberParty(context, t(`confirmation.${side}`), account.id);
  const forClient = fill.client === null ? [] : [t("client.tag", { client: clientName(context, fill.client) })];
  const otherRole = t(`confirmation.${opposite(side)}`);
  const { rulebook, series } = venueOfInstrument(state, instrument) ?? state;
  const described =
    state.markets.get(instrument)?.spec ?? series.get(instrument) ?? readProduct(rulebook.contracts, instrument);
  const reason = tradeReason(fill, rulebook);
  const { rule } = reason;
  return [
    {
      kind: "parties",
      parties: [
        { ...own, lines: [...(own.lines ?? []), ...forClient] },
        counterparty === null
          ? { role: otherRole, name: t("confirmation.undisclosed"), lines: [t("confirmation.anonymous")] }
          : memberParty(context, otherRole, counterparty),
      ],
    },
    {
      kind: "figures",
      figures: [
        { label: t(`side.${side}`), value: instrument },
        { label: t("confirmation.volume"), value: `${format.megawattHours(quantity * unitKWhOf(fill))} MWh` },
        { label: t("heading.price"), value: format.price(fill.priceGrosze) },
        { label: t("column.value"), value: format.money(fill.valueGrosze) },
      ],
    },
    {
      kind: "fields",
      fields: [
        { label: t("heading.trade"), value: String(number) },
        { label: t("confirmation.made"), value: `${format.date(dateAt(at))} ${format.time(at)}` },
        { label: t("column.kind"), value: t(`kind.${kind}`) },
        { label: t("heading.order-or-deal"), value: fill.ref },
        {
          label: t("column.instrument"),
          value: described ? `${instrument} · ${inLanguage(described.description, language)}` : instrument,
        },
        { label: t(rulebook.contracts ? "limit.contracts" : "heading.rights"), value: format.integer(quantity) },
        ...(fill.portfolio === undefined ? [] : [{ label: t("portfolio.name"), value: fill.portfolio }]),
        amount(t("confirmation.fee"), fill.feeGrosze),
        amount(t("confirmation.fee-vat"), fill.feeVatGrosze),
        {
          label: t("heading.rule"),
          value: rule.startsWith(rulebook.id) ? rule : `${rulebook.id}, ${rule}`,
        },
      ],
    },
    {
      kind: "totals",
      totals: [
        amount(t("confirmation.net"), fill.valueGrosze),
        amount(t("column.vat"), fill.vatGrosze),
        amount(t("confirmation.gross"), fill.grossGrosze),
      ],
    },
    ...(fill.settledOn
      ? [{ kind: "paragraph", text: `${t(`house.settled.${fill.settledOn}`)}. ${context.explain(reason)}` } as const]
      : []),
    {
      kind: "paragraph",
      text: t(kind === "otc-non-cleared" ? "confirmation.direct" : "confirmation.no-invoice"),
      small: true,
    },
  ];
}

/** A page for each trade. A member who traded with itself gets one for each side. */
export const confirmations: Documents["confirmations"] = (context, { date, trade }) => {
  const { t, format } = context;
  const day = releasedDay(context, date);
  const fills = dayFills(context, day, trade);
  if (pageOfList(fills, 0).rows.length === 0) throw new ProblemError("problem.nothing-to-confirm", { date });
  if (trade === undefined && day.trades > MAX_CONFIRMATIONS)
    throw new ProblemError("problem.too-many-confirmations", { most: MAX_CONFIRMATIONS });
  function* blocks(): Generator<Block> {
    let started = false;
    for (const fill of wholeList(fills)) {
      if (started) yield { kind: "page-break" };
      if (started || trade === undefined)
        yield { kind: "heading", text: t("confirmation.title", { number: fill.number }) };
      started = true;
      yield* confirmation(context, fill);
    }
  }
  const title = trade === undefined ? t("confirmation.all") : t("confirmation.title", { number: trade });
  return { title, subtitle: format.date(date), date, blocks: blocks() };
};
