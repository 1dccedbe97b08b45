import { type ReactNode, useState } from "react";
import { basketName } from "../../shared/drafts/basket-cells.ts";
import { OPENINGS, type Opening } from "../../shared/protocol/baskets.ts";
import { request } from "../state/requests.ts";
import { useVenueInput } from "../state/session.ts";
import { useView, useViewPart } from "../state/views.ts";
import { Note } from "../ticket/Verdict.tsx";
import { Checkbox } from "../ui/fields.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import type { Desk } from "./desk.ts";
import { closeDraftsDialog, selectionOf, useDrafts } from "./drafts-store.ts";
import { FirstProblems } from "./FirstProblems.tsx";
import { FormDialog } from "./FormDialog.tsx";
import { Summary } from "./Summary.tsx";

/** Shows the pre-flight for the very moment being agreed to, whichever one the screen is checking. */
export function ActivateDialog({ desk, first }: { desk: Desk; first: Opening | "now" }): ReactNode {
  const { info, translator } = desk;
  const { t } = translator;
  const basket = info.id;
  const [when, setWhen] = useState(first);
  const [{ from, to, listing }] = useState({ ...selectionOf(), listing: desk.view.listing });
  const [onlySelected, setOnlySelected] = useState(false);
  const view = useView("basket", { basket, from: 0, moment: when });
  const shut = useViewPart("clock", useVenueInput(), ({ status }) => !status.entryOpen) && when === "now";
  const rehearsed = view?.checking === null ? view.rehearsed : null;
  const last = Math.min(to, info.count);
  const some = when === "now" && onlySelected;
  const go = async (): Promise<unknown> => {
    if (when === "now") return request("basket.activate", { basket, listing, rows: some ? { from, to } : undefined });
    useDrafts.setState({
      moment: when === "entry" && info.openings.entry === desk.view.rehearsed?.at ? "soonest" : when,
    });
    return request("basket.schedule", { basket, when });
  };
  const callOff = (): void => {
    closeDraftsDialog();
    void request("basket.schedule", { basket, when: null });
  };
  return (
    <FormDialog
      title={t("drafts.activate-title", { name: basketName(translator, info) })}
      submit={t(when === "now" ? "drafts.activate-go" : "drafts.plan-go")}
      onSubmit={shut ? null : go}
      beside={
        info.planned && (
          <button type="button" onClick={callOff}>
            {t("drafts.call-off")}
          </button>
        )
      }
    >
      <Segmented
        label={t("drafts.when")}
        size="fill"
        value={when}
        options={(["now", ...OPENINGS] as const).map((value) => ({ value, label: t(`drafts.when-${value}`) }))}
        onChange={setWhen}
      />
      {shut ? (
        <Note tone="bad">{t("drafts.shut", { at: info.openings.entry })}</Note>
      ) : (
        <>
          <p>{when === "now" ? t("drafts.activate-about") : t("drafts.plan-about", { at: info.openings[when] })}</p>
          {!some &&
            (rehearsed ? (
              <Summary rehearsed={rehearsed} />
            ) : (
              <progress aria-label={t("drafts.checking")} value={view?.checking ?? 0} max={100} />
            ))}
          {rehearsed && rehearsed.cautioned > 0 && (
            <Note tone="warning">{t("drafts.cautioned", { rows: rehearsed.cautioned })}</Note>
          )}
          {view && rehearsed && !some && <FirstProblems desk={{ ...desk, view }} />}
          {when === "now" && last > from && last - from < info.count && (
            <Checkbox checked={onlySelected} onChange={setOnlySelected}>
              {t(last - from > 1 ? "drafts.only-rows" : "drafts.only-row", { from: from + 1, to: last })}
            </Checkbox>
          )}
        </>
      )}
    </FormDialog>
  );
}
