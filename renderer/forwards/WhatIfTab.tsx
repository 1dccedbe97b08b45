import type { KeyboardEvent, ReactNode } from "react";
import { priceToType, readTypedPrice } from "../../shared/messages/typed-input.ts";
import type { PriceGrosze } from "../../shared/money/units.ts";
import type { WhatIfView } from "../../shared/protocol/margins.ts";
import { LIMITS } from "../../shared/rulebooks/limits.ts";
import { RowButton, Rows } from "../accounts/Rows.tsx";
import { TableCard } from "../accounts/TableCard.tsx";
import { signed } from "../operator/typed.ts";
import { useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Note } from "../ticket/Verdict.tsx";
import { TextField } from "../ui/fields.tsx";
import { Card, Empty, Scroll } from "../ui/Pane.tsx";
import { Figures, marginColumns, Result, Surplus } from "./cells.tsx";
import { useForwards } from "./forwards-store.ts";

function Answer({ view: { chosen, callAt } }: { view: WhatIfView }): ReactNode {
  const { t, format } = useTranslator();
  const { fall, rise } = callAt;
  const { surplusGrosze: surplus } = chosen;
  return (
    <>
      <Note tone={surplus < 0 ? "warning" : "good"}>
        {t(surplus < 0 ? "what-if.would-call" : "what-if.would-cover", { amount: Math.abs(surplus) })}
      </Note>
      <Figures
        items={[
          [t("margins.held"), format.money(chosen.heldGrosze)],
          [t("margins.initial"), format.money(chosen.initialGrosze)],
          [t("margins.variation"), <Result key="" grosze={chosen.variationGrosze} />],
        ]}
      />
      <p data-testid="call-at">
        {fall === 0 ? t("what-if.short-already") : fall === null && rise === null && t("what-if.never")}
        {fall ? `${t("what-if.call-on-fall", { by: fall })} ` : null}
        {rise ? t("what-if.call-on-rise", { by: rise }) : null}
      </p>
    </>
  );
}

export function WhatIfTab(): ReactNode {
  const translator = useTranslator();
  const { t, format, language } = translator;
  const move = useForwards((forwards) => forwards.move);
  const typed = signed(readTypedPrice)(move);
  const tooFar = Math.abs(typed.value ?? 0) > LIMITS.priceGrosze;
  const byGrosze = tooFar ? 0 : (typed.value ?? 0);
  const view = useView("marginWhatIf", { byGrosze });
  const choose = (grosze: PriceGrosze): void => useForwards.setState({ move: priceToType(grosze, language) });
  const nudge = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    choose(byGrosze + direction * (event.shiftKey ? 1000 : 100));
  };
  if (!view) return null;
  if (view.lines.length === 0)
    return (
      <Card title={t("what-if.title")} className="area-all">
        <Empty>{t("margins.no-positions")}</Empty>
      </Card>
    );
  const moveText = (grosze: PriceGrosze): string => `${grosze > 0 ? "+" : ""}${format.price(grosze)}`;
  const bySeries = t("what-if.by-series", { move: moveText(view.chosen.byGrosze) });
  return (
    <>
      <Card title={t("what-if.title")} className="area-left">
        <div className="standing">
          <TextField
            className="number"
            data-first
            label={t("what-if.move")}
            aside="PLN/MWh"
            hint={t("what-if.move-hint")}
            fault={tooFar ? "input.too-large" : typed.fault}
            value={move}
            onChange={(text) => useForwards.setState({ move: text })}
            onKeyDown={nudge}
          />
          <Answer view={view} />
          <p className="muted">{t("what-if.about")}</p>
        </div>
      </Card>
      <TableCard table={{ name: "margin-what-if", input: { byGrosze } }} tools="PLN" area="right">
        <Rows
          rows={view.ladder}
          keyOf={(row) => row.byGrosze}
          isCurrent={(row) => row.byGrosze === view.chosen.byGrosze}
          columns={[
            {
              heading: "what-if.move-column",
              cell: (row) => <RowButton onChoose={() => choose(row.byGrosze)}>{moveText(row.byGrosze)}</RowButton>,
            },
            { heading: "margins.initial", className: "number", cell: (row) => format.money(row.initialGrosze) },
            {
              heading: "margins.variation",
              className: "number",
              cell: (row) => <Result grosze={row.variationGrosze} />,
            },
            { heading: "margins.held", className: "number", cell: (row) => format.money(row.heldGrosze) },
            { heading: "margins.surplus", className: "number", cell: (row) => <Surplus grosze={row.surplusGrosze} /> },
            {
              heading: "what-if.outcome",
              cell: (row) =>
                row.surplusGrosze < 0 ? (
                  <span className="sell">{t("what-if.call")}</span>
                ) : (
                  <span className="muted">{t("what-if.no-call")}</span>
                ),
            },
          ]}
        />
      </TableCard>
      <Card title={bySeries} className="area-lower-right">
        <Scroll label={bySeries}>
          <Rows
            rows={view.lines}
            keyOf={(line) => line.instrument}
            columns={[
              { heading: "margins.series", cell: (line) => line.instrument },
              ...marginColumns(translator).filter(({ heading }) => heading !== "margins.hours"),
            ]}
          />
        </Scroll>
      </Card>
    </>
  );
}
