import { type ReactNode, useEffect } from "react";
import { isHourId } from "../../shared/hourly/hours.ts";
import { usesOtcCodes } from "../../shared/rulebooks/otc-codes.ts";
import { HoldingsPanel } from "../account/HoldingsPanel.tsx";
import { MessagesPanel } from "../account/MessagesPanel.tsx";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { PaperFormButton } from "../operator/PaperFormButton.tsx";
import { useInstrument, useRulebook, useTranslator, useVenueInput, useWorkspace } from "../state/session.ts";
import { chooseInstrument } from "../state/terminal.ts";
import { useView } from "../state/views.ts";
import { Citation } from "../ui/Citation.tsx";
import { Price } from "../ui/cells.tsx";
import { Card, Empty, Scroll } from "../ui/Pane.tsx";
import { DealForm } from "./DealForm.tsx";
import { DealList } from "./DealList.tsx";
import { Inbox } from "./Inbox.tsx";
import "./otc.css";

function Acceptance(): ReactNode {
  const { t, format } = useTranslator();
  const clock = useView("clock", useVenueInput());
  const citation = useRulebook().citations["otc-closed"];
  if (!clock) return null;
  const acceptanceAt = clock.status.otcOpen ? clock.today.otc?.until : undefined;
  return (
    <span data-testid="acceptance">
      {acceptanceAt === undefined ? (
        t("reason.otc-closed", { opensAt: clock.nextOtcAt })
      ) : (
        <>
          {t("otc.acceptance-in", { at: acceptanceAt })}{" "}
          <strong className="countdown">{format.countdown(acceptanceAt - clock.now)}</strong>
        </>
      )}{" "}
      {citation && <Citation {...citation} />}
    </span>
  );
}

/** What there is to price a deal against. */
function Benchmarks(): ReactNode {
  const { t, format } = useTranslator();
  const rows = useView("instruments", {})?.filter(({ id }) => !isHourId(id)) ?? [];
  const { instruments, contracts } = useRulebook();
  const indexed = instruments.some(({ indexNames }) => indexNames.otc !== null);
  return (
    <Scroll label={t("otc.benchmarks")}>
      <table className="grid">
        <thead>
          <tr>
            <td />
            <th className="number">{t("otc.session-index")}</th>
            <th className="number">{t(indexed || contracts ? "otc.otc-index" : "otc.range")}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, index, otcIndex }) => (
            <tr key={id}>
              <th scope="row">{id}</th>
              {Object.entries({ index, otcIndex }).map(([column, each]) => (
                <td
                  key={column}
                  className="number"
                  title={each ? `${each.name ?? id}, ${format.date(each.date)}` : t("otc.no-index")}
                >
                  {each?.name === null ? (
                    [...new Set([each.minGrosze, each.maxGrosze])].map(format.price).join("–")
                  ) : (
                    <Price grosze={each?.priceGrosze} />
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

export function OtcScreen(): ReactNode {
  const { t } = useTranslator();
  const { seats, seat, usualInstrument } = useWorkspace();
  const code = seats.find(({ id }) => id === seat)?.otcCode;
  const rulebook = useRulebook();
  const instrument = useInstrument();
  // Hours have no deals, and the hourly screen leaves one chosen.
  useEffect(() => {
    if (isHourId(instrument)) chooseInstrument(usualInstrument);
  }, [instrument, usualInstrument]);
  const byCode = usesOtcCodes(rulebook);
  const knownAs = !byCode ? t("otc.own-id", { member: seat }) : code ? t("otc.own-code", { code }) : t("otc.no-code");
  return (
    <div className="otc">
      <Card title={t("otc.form")} aside={rulebook.otc && knownAs} className="otc-form">
        {rulebook.otc ? <DealForm /> : <Empty>{t("otc.not-offered", { instrument, rulebook: rulebook.id })}</Empty>}
      </Card>
      <Card title={t("otc.inbox")} aside={rulebook.otc && <Acceptance />} className="otc-inbox">
        <Inbox />
      </Card>
      <Card
        title={t("otc.deals")}
        aside={
          <span className="card-tools">
            <PaperFormButton />
            <ExportMenu table={{ name: "deals", input: {} }} compact />
          </span>
        }
        className="otc-deals"
      >
        <DealList />
      </Card>
      <Card
        title={t(rulebook.contracts ? "panel.positions" : "panel.holdings")}
        aside={<ExportMenu table={{ name: "holdings", input: {} }} compact />}
        className="otc-holdings"
      >
        <HoldingsPanel />
      </Card>
      <Card title={t(rulebook.contracts ? "otc.ranges" : "otc.benchmarks")} aside="PLN/MWh" className="otc-benchmarks">
        <Benchmarks />
      </Card>
      <Card
        title={t("panel.messages")}
        aside={<ExportMenu table={{ name: "messages", input: {} }} compact />}
        className="otc-messages"
      >
        <MessagesPanel />
      </Card>
    </div>
  );
}
