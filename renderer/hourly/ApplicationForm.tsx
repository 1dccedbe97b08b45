import type { ReactNode } from "react";
import { TENDER_PRICINGS } from "../../shared/hourly/tender.ts";
import { COEFFICIENT_NAMES } from "../../shared/house/product.ts";
import { PROFILES } from "../../shared/power/delivery.ts";
import { SIDES } from "../../shared/protocol/vocabulary.ts";
import { CommandForm } from "../accounts/CommandForm.tsx";
import { optionsOf } from "../operator/desk-form.ts";
import { useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { AskedFields, useAsker } from "./AskedFields.tsx";
import { typeInto, useHourly } from "./hourly-store.ts";

export function ApplicationForm(): ReactNode {
  const { t, format } = useTranslator();
  const ask = useAsker("application");
  const schedules = useView("series", {})?.filter(
    ({ offBook, status }) => offBook?.kind === "schedule" && status === "trading",
  );
  const usual = useView("house.notices", {})?.coefficients.find(({ standard }) => standard === "non-standard")?.tables
    .fixed;
  const side = ask.choice(
    "side",
    optionsOf(SIDES, (each) => t(`side.${each}`)),
    { label: t("column.side") },
  );
  const shapes = [
    ...optionsOf<string>(PROFILES, (each) => t(`tender.profile.${each as "BASE"}`)),
    ...optionsOf(schedules?.map(({ id }) => id) ?? []),
  ];
  const like = ask.choice("shape", shapes, { label: t("tender.delivery") });
  const profile = PROFILES.find((each) => each === like);
  const delivery = profile
    ? {
        profile,
        from: ask.date("from", { label: t("schedule.from") }),
        to: ask.date("to", { label: t("schedule.to") }),
      }
    : { like };
  const terms = {
    quantity: ask.serial("quantity", { label: t("tender.contracts") }),
    price: ask.price("price", { label: t("tender.limit") }) ?? "",
    closes: `${ask.date("day", { label: t("tender.closing-day") })}T${ask.time("time", { label: t("field.warsaw-time"), initial: "12:00" })}`,
    pricing: ask.choice(
      "pricing",
      optionsOf(TENDER_PRICINGS, (each) => t(`tender.pricing.${each}`)),
      { label: t("tender.pricing") },
    ),
  };
  const details = (["contact", "address", "taxId"] as const).map((name) => [
    name,
    ask.text(name, { label: t(`tender.${name}`), optional: true, maxLength: 120 }) || undefined,
  ]);
  const coefficients = COEFFICIENT_NAMES.map((name) => [
    name,
    ask.decimal(name, { label: name, optional: true, placeholder: usual ? format.decimal(usual[name].value) : "" }),
  ]);
  const command = {
    do: "tender-apply",
    side,
    delivery,
    ...terms,
    ...Object.fromEntries([...details, ...coefficients]),
  } as const;
  return (
    <CommandForm
      label={t("act.tender-apply")}
      draft={ask.lack ?? { command }}
      accepted={t("tender.will-wait")}
      submit={t("tender.apply")}
      onSent={() => {
        typeInto("application", null);
        useHourly.setState({ tender: null });
      }}
    >
      <AskedFields form="application" ask={ask} />
    </CommandForm>
  );
}
