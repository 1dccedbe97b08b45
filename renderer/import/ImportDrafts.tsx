import { type ReactNode, useState } from "react";
import type { Instant } from "../../shared/calendar/dates.ts";
import { instantIn } from "../../shared/calendar/warsaw.ts";
import type { DraftOrder, DraftTerms, ImportSource } from "../../shared/drafts/draft-order.ts";
import { DRAFT_FIELDS, type DraftField } from "../../shared/drafts/headings.ts";
import type { Translator } from "../../shared/messages/translator.ts";
import { parseGrosze } from "../../shared/money/units.ts";
import { kilowattHoursOf } from "../../shared/power/contract-size.ts";
import { SIDES } from "../../shared/protocol/vocabulary.ts";
import { useTranslator } from "../state/session.ts";
import { Price, SideLabel } from "../ui/cells.tsx";
import { ImportDialog } from "./ImportDialog.tsx";
import type { ItemColumn } from "./Outcome.tsx";
import type { FieldOption, Option } from "./ReadingChoices.tsx";

type EarlierImport = { basket: string; at: Instant } | null;

interface Props {
  file: File;
  terms: DraftTerms;
  alreadyImported(fingerprint: string): EarlierImport | Promise<EarlierImport>;
  /** May be async. The dialog then calls `onClose`, unless this throws or gives false. */
  onImport(rows: DraftOrder[], source: ImportSource): unknown;
  onClose(): void;
}

export function fieldOptions(
  { instruments, validities, clients = [], contracts = [], portfolios = [] }: DraftTerms,
  { t }: Translator,
): FieldOption[] {
  const defaults: Partial<Record<DraftField, Option[]>> = {
    instrument: instruments.map((value) => ({ value, label: value })),
    side: SIDES.map((value) => ({ value, label: t(`side.${value}`) })),
    validity: validities
      .filter((value) => value !== "GTD" && value !== "TIMED")
      .map((value) => ({ value, label: t(`validity.${value}`) })),
    portfolio: portfolios.map((value) => ({ value, label: value })),
    client: clients.map(({ id }) => ({ value: id, label: id })),
  };
  const has: Partial<Record<DraftField, number>> = {
    client: clients.length,
    contracts: contracts.length,
    portfolio: contracts.length,
  };
  const fields = DRAFT_FIELDS.filter((field) => has[field] !== 0);
  return fields.map((value) => ({ value, label: t(`import.field.${value}`), defaults: defaults[value] }));
}

function orderColumns({ clients, contracts = [] }: DraftTerms, { t, format }: Translator): ItemColumn<DraftOrder>[] {
  const client: ItemColumn<DraftOrder> = { label: t("import.field.client"), cell: (order) => order.client };
  return [
    ...(clients?.length ? [client] : []),
    { label: t("column.instrument"), cell: ({ instrument }) => instrument },
    ...(contracts.length > 0 ? [{ label: t("portfolio.name"), cell: (order: DraftOrder) => order.portfolio }] : []),
    { label: t("column.side"), cell: ({ side }) => <SideLabel side={side} /> },
    {
      label: t(contracts.length > 0 ? "field.quantity" : "column.rights"),
      className: "number",
      cell: ({ quantity }) => format.integer(quantity),
    },
    {
      label: "MWh",
      className: "number",
      cell: ({ instrument, quantity }) => format.megawattHours(kilowattHoursOf(instrument, quantity)),
    },
    {
      label: t("import.field.price"),
      className: "number",
      cell: ({ price, settledOn }) =>
        price === null ? (
          t(settledOn ? `house.floating.${settledOn}` : "limit.none")
        ) : (
          <Price grosze={parseGrosze(price)} />
        ),
    },
    { label: t("column.validity"), cell: ({ validity }) => t(`validity.${validity}`) },
    {
      label: t("import.field.until"),
      cell: ({ validity, until }) =>
        until && (validity === "GTD" ? format.date(until) : format.moment(instantIn(until))),
    },
    {
      label: "Stop Loss",
      cell: ({ trigger }) =>
        trigger && (
          <>
            {trigger.instrument} {t(`condition.${trigger.when}`)} <Price grosze={parseGrosze(trigger.limit)} />
          </>
        ),
    },
  ];
}

export function ImportDrafts({ file, terms, alreadyImported, onImport, onClose }: Props): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const [list] = useState({ kind: "drafts", terms } as const);
  return (
    <ImportDialog<DraftOrder>
      title={t("import.drafts-title", { name: file.name })}
      file={file}
      list={list}
      fields={fieldOptions(list.terms, translator)}
      columns={orderColumns(terms, translator)}
      action={(count) => t("import.orders", { count })}
      advice={t("import.choose-for-all")}
      seenBefore={async (fingerprint) => {
        const earlier = await alreadyImported(fingerprint);
        return earlier && { key: "import.already", figures: { basket: earlier.basket, at: earlier.at } };
      }}
      onImport={(rows, fingerprint) => onImport(rows, { name: file.name, fingerprint })}
      onClose={onClose}
    />
  );
}
