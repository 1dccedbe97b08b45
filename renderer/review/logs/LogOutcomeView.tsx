import { CircleCheck, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { DueTrade, LogOutcome, RefusedRow } from "../../../shared/protocol/outside-logs.ts";
import { ExportMenu } from "../../export/ExportMenu.tsx";
import { Lines } from "../../import/Outcome.tsx";
import { useTranslator } from "../../state/session.ts";
import { Explanation } from "../../ui/Citation.tsx";
import { Empty, Scroll } from "../../ui/Pane.tsx";
import { Segmented } from "../../ui/Segmented.tsx";
import { Differences } from "./Differences.tsx";
import { orderColumns, tradeColumns } from "./ImportLog.tsx";
import { type Finished, LISTS, useLogs } from "./logs-store.ts";

const VIEWS = ["differences", "refused", "trades"] as const;
/** Time, member, action and order. */
const COLUMNS_OF_A_REFUSAL = 4;

/** This note explains the whole result, so it stands above it. */
const WRONG_RULEBOOK = "logs.wrong-rulebook";

function Summary({ outcome: { comparison, orders, refused, trades, notes } }: { outcome: LogOutcome }): ReactNode {
  const { t } = useTranslator();
  const logs = useLogs();
  const tally = t("logs.tally", { rulebook: logs.rulebook, orders, refused: refused.total, trades: trades.total });
  const count = comparison?.differences.total ?? 0;
  const Icon = count > 0 ? TriangleAlert : CircleCheck;
  const leftOut = LISTS.flatMap((list) => (logs[list]?.leftOut ? logs[list] : []));
  return (
    <div className="log-summary" role="status">
      {comparison ? (
        <div className="verdict-band" data-sound={count === 0}>
          <Icon size={26} aria-hidden />
          <div>
            <h3>
              {t(count > 0 ? "logs.differ" : "logs.agree", {
                count,
                recorded: comparison.recorded,
                agreeing: comparison.agreeing,
              })}
            </h3>
            <p>
              {tally} {count > 1 && t("logs.first-first")}
            </p>
          </div>
        </div>
      ) : (
        <p>{tally}</p>
      )}
      {notes.some(({ key }) => key === WRONG_RULEBOOK) && (
        <p className="warning">{t(WRONG_RULEBOOK, { rulebook: logs.rulebook })}</p>
      )}
      {leftOut.map(({ name, leftOut: rows }) => (
        <p key={name} className="warning">
          {t("logs.left-out", { name, rows })}
        </p>
      ))}
    </div>
  );
}

export function LogOutcomeView({ outcome }: { outcome: Finished }): ReactNode {
  const translator = useTranslator();
  const { t, format } = translator;
  const { comparison, refused, trades } = outcome;
  const notes = outcome.notes.filter(({ key }) => key !== WRONG_RULEBOOK);
  const pages = { differences: comparison?.differences ?? { shown: [], total: 0 }, refused, trades };
  const [chosen, setChosen] = useState<(typeof VIEWS)[number]>();
  const view =
    chosen ?? (["differences", "trades", "refused"] as const).find((each) => pages[each].total > 0) ?? "trades";
  const { shown, total } = pages[view];
  const tables = {
    differences: <Differences differences={pages.differences.shown} />,
    refused: (
      <Lines<RefusedRow & { row: number }>
        lines={refused.shown.map((line) => ({ ...line, row: line.order.row }))}
        columns={[
          ...orderColumns(translator)
            .slice(0, COLUMNS_OF_A_REFUSAL)
            .map((column) => ({ ...column, cell: ({ order }: RefusedRow) => column.cell(order) })),
          { label: t("logs.why-refused"), className: "wraps", cell: ({ reason }) => <Explanation reason={reason} /> },
        ]}
      />
    ),
    trades: (
      <Lines<DueTrade & { row: number }>
        lines={trades.shown.map((trade, at) => ({ ...trade, row: at + 1 }))}
        columns={tradeColumns(translator)}
        numbered={t("column.ref")}
      />
    ),
  };
  return (
    <>
      <Summary outcome={outcome} />
      <div className="toolbar">
        <Segmented
          label={t("import.show")}
          value={view}
          options={VIEWS.map((value) => ({
            value,
            label: (
              <>
                {t(`logs.view.${value}`)}{" "}
                <small>{value === "differences" && !comparison ? "–" : format.integer(pages[value].total)}</small>
              </>
            ),
          }))}
          onChange={setChosen}
        />
        <span className="log-cut">{total > shown.length && t("logs.first-of", { shown: shown.length, total })}</span>
        <ExportMenu table={{ name: `log-${view}`, input: { job: outcome.job } }} />
      </div>
      <Scroll label={t(`logs.view.${view}`)}>
        {total > 0 ? (
          tables[view]
        ) : (
          <Empty>{t(view === "differences" && !comparison ? "logs.trades-about" : `logs.no-${view}`)}</Empty>
        )}
      </Scroll>
      {notes.length > 0 && (
        <div className="log-notes">
          <Scroll label={t("logs.notes")}>
            <ul>
              {notes
                .map(({ key, figures }) => t(key, figures))
                .map((text) => (
                  <li key={text}>{text}</li>
                ))}
            </ul>
          </Scroll>
        </div>
      )}
    </>
  );
}
