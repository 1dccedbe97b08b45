import type { ReactNode } from "react";
import { isPending } from "../../shared/hourly/tender.ts";
import type { TenderRow } from "../../shared/protocol/hourly.ts";
import { opposite } from "../../shared/protocol/vocabulary.ts";
import { CommandForm } from "../accounts/CommandForm.tsx";
import { TableCard } from "../accounts/TableCard.tsx";
import { DocumentButton } from "../export/DocumentButton.tsx";
import { useTranslator, useWorkspace } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Cited } from "../ui/Citation.tsx";
import { Card, Empty, Scroll } from "../ui/Pane.tsx";
import { ApplicationForm } from "./ApplicationForm.tsx";
import { AskedFields, useAsker } from "./AskedFields.tsx";
import { typeInto } from "./hourly-store.ts";
import { TenderList, TenderTerms, useChosenTender } from "./TenderList.tsx";

function BidForm({ tender: { number, side } }: { tender: TenderRow }): ReactNode {
  const { t } = useTranslator();
  const ask = useAsker("bid");
  const quantity = ask.serial("quantity", { label: t("tender.contracts") });
  const price = ask.price("price", { label: t("tender.bid-price") }) ?? "";
  return (
    <CommandForm
      label={t("act.tender-bid")}
      draft={ask.lack ?? { command: { do: "tender-bid", tender: number, quantity, price } }}
      accepted={t("tender.sealed")}
      submit={t(`tender.bid-to-${opposite(side)}`)}
      onSent={() => typeInto("bid", null)}
    >
      <AskedFields form="bid" ask={ask} />
    </CommandForm>
  );
}

function Acts({ tender, own }: { tender: TenderRow; own: boolean }): ReactNode {
  const { t } = useTranslator();
  if (!isPending(tender)) return null;
  return (
    <div>
      {!own && <BidForm tender={tender} />}
      {(own || tender.bids.length > 0) && (
        <CommandForm
          label={t("act.tender-withdraw")}
          draft={{ command: { do: "tender-withdraw", tender: tender.number } }}
          accepted={t("tender.may-withdraw")}
          question={own && { key: "tender.call-off-question", figures: {} }}
          submit={t(own ? "tender.call-off" : "tender.take-back")}
        />
      )}
    </div>
  );
}

export function TendersTab(): ReactNode {
  const { t } = useTranslator();
  const { seat } = useWorkspace();
  const rows = useView("hourly.tenders", {}) ?? [];
  const tender = useChosenTender(rows);
  const own = tender?.member === seat;
  const title = tender ? t("tender.title", { number: tender.number }) : t("kind.tender");
  const print = tender && own && (
    <DocumentButton
      document={{ name: "tender-application", input: { number: tender.number } }}
      label={t("tender.print")}
    />
  );
  return (
    <>
      <TableCard table={{ name: "tenders", input: {} }} area="right">
        <TenderList rows={rows} />
      </TableCard>
      <Card title={title} aside={print || <Cited rule="tender-awarded" />} className="area-lower-right">
        <Scroll label={title}>
          {tender ? (
            <div className="hourly-tender">
              <TenderTerms tender={tender} />
              <Acts key={tender.number} tender={tender} own={own} />
            </div>
          ) : (
            <Empty>{t("tender.none-chosen")}</Empty>
          )}
        </Scroll>
      </Card>
      <Card title={t("act.tender-apply")} aside={<Cited rule="tender-applied" />} className="area-left">
        <Scroll label={t("act.tender-apply")}>
          <ApplicationForm />
        </Scroll>
      </Card>
    </>
  );
}
