import type { ReactNode } from "react";
import { heldFor, lossOf, type MarginStatement } from "../../shared/margins/margins.ts";
import { figureName } from "../../shared/messages/ledger-names.ts";
import { type FigureName, figureOf } from "../../shared/money/ledger.ts";
import type { MarginsView } from "../../shared/protocol/margins.ts";
import { BankForm } from "../accounts/BankForm.tsx";
import { Rows, Traced } from "../accounts/Rows.tsx";
import { TableCard } from "../accounts/TableCard.tsx";
import { useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Cited } from "../ui/Citation.tsx";
import { Formula } from "../ui/Formula.tsx";
import { Card, Empty, Scroll } from "../ui/Pane.tsx";
import { marginColumns, Result, SERIES_COLUMN, Surplus } from "./cells.tsx";
import { DeliveryMargins } from "./DeliveryMargins.tsx";
import { useChosen } from "./forwards-store.ts";
import { MarginFormulas } from "./MarginFormulas.tsx";

function Cover({ margins: { balances, surplusGrosze, tradedSince } }: { margins: MarginsView }): ReactNode {
  const { t, format } = useTranslator();
  const line = (figure: FigureName): ReactNode => (
    <tr className={figure === "collateral" ? "total" : undefined} data-figure={figure}>
      <th scope="row">{figureName(t, figure)}</th>
      <td className="number">
        <Traced grosze={figureOf(balances, figure)} to={{ figure }} />
      </td>
    </tr>
  );
  return (
    <Card title={t("margins.cover")} aside="PLN" className="area-left">
      <Scroll label={t("margins.cover")}>
        <table className="grid sums">
          <tbody>
            <tr>
              <th scope="row">{t("margins.before")}</th>
              <td className="number">{format.money(figureOf(balances, "collateral") + balances["margin-held"])}</td>
            </tr>
            {line("initial-margin")}
            {line("variation-margin")}
            {line("collateral")}
            {balances.unreported !== 0 && line("unreported")}
            {balances.uncleared !== 0 && line("uncleared")}
            <tr className="total" data-figure="surplus">
              <th scope="row">{t(surplusGrosze < 0 ? "margins.short" : "margins.surplus")}</th>
              <td className="number">
                <Surplus grosze={surplusGrosze} />
              </td>
            </tr>
          </tbody>
        </table>
        <p className="aside-note">
          {t("margins.cover-about")} <Cited rule="margins-set" />
        </p>
        {surplusGrosze < 0 && (
          <p className="aside-note">
            {t("margins.deposit-about")} <Cited rule="margin-called" />
          </p>
        )}
        {tradedSince && <p className="aside-note warning">{t("margins.traded-since")}</p>}
      </Scroll>
    </Card>
  );
}

function Statement({ statement }: { statement: MarginStatement }): ReactNode {
  const translator = useTranslator();
  const { t, format } = translator;
  const { lines, date, riskFactor } = statement;
  const chosen = useChosen(lines);
  if (!chosen) return null;
  const { instrument, priceGrosze } = chosen;
  return (
    <>
      <TableCard table={{ name: "margins", input: {} }} title={t("margins.as-of", { date })} tools="PLN" area="right">
        <Rows
          rows={lines}
          keyOf={(line) => line.instrument}
          isCurrent={(line) => line === chosen}
          columns={[SERIES_COLUMN, ...marginColumns(translator)]}
        >
          <tr className="total">
            <th scope="row" colSpan={4}>
              {t("margins.total")}
            </th>
            <td className="number">{format.money(statement.initialGrosze)}</td>
            <td className="number">
              <Result grosze={statement.variationGrosze} />
            </td>
          </tr>
        </Rows>
      </TableCard>
      {priceGrosze === null ? (
        <DeliveryMargins line={chosen} statement={statement} />
      ) : (
        <Card title={t("margins.working")} className="area-lower-right">
          <Scroll label={t("margins.working")}>
            <MarginFormulas
              of={instrument}
              exposure={chosen}
              period={{ ...chosen, priceGrosze }}
              priceLabel={t("margins.term-price")}
              riskFactor={riskFactor}
            />
            <Formula
              title={t("margins.held-in-all")}
              citation={<Cited rule="margins-set" />}
              parts={[
                { value: format.money(statement.initialGrosze), label: t("margins.term-initial") },
                "+",
                { value: format.money(lossOf(statement)), label: t("margins.term-net-loss") },
              ]}
              result={{ value: format.money(heldFor(statement)), label: "PLN" }}
            >
              {statement.variationGrosze > 0 && t("margins.gain-about", { gain: statement.variationGrosze })}
            </Formula>
          </Scroll>
        </Card>
      )}
    </>
  );
}

export function MarginsTab(): ReactNode {
  const { t } = useTranslator();
  const margins = useView("margins", {});
  const money = useView("money", {});
  if (!margins || !money) return null;
  return (
    <>
      <Cover margins={margins} />
      <Card title={t("money.form")} className="area-lower-left">
        <BankForm free={money.withdrawableGrosze} due={money.toPayInGrosze} money={money} />
      </Card>
      {margins.statement?.lines.length ? (
        <Statement statement={margins.statement} />
      ) : (
        <Card title={t("table.margins")} className="area-whole-right">
          <Empty>{t("margins.none")}</Empty>
        </Card>
      )}
    </>
  );
}
