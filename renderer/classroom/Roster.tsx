import type { ReactNode } from "react";
import type { ClassSeat } from "../../shared/protocol/classroom.ts";
import { type Column, DeskTable } from "../operator/DeskTable.tsx";
import { useTranslator } from "../state/session.ts";
import { issueCode, revokeCode, useClassScreen } from "./class-actions.ts";

const toneOf = (figure: number): string => (figure > 0 ? "buy" : figure < 0 ? "sell" : "muted");

function Presence({ seat: { code, trainee, connected } }: { seat: ClassSeat }): ReactNode {
  const { t } = useTranslator();
  const state = connected ? "connected" : code === null ? "no-code" : trainee === null ? "not-joined" : "away";
  return (
    <span className="presence" data-state={state}>
      {t(`class.${state}`)}
    </span>
  );
}

function Positions({ positions }: Pick<ClassSeat, "positions">): ReactNode {
  const { format } = useTranslator();
  const entries = Object.entries(positions);
  if (entries.length === 0) return <span className="muted">–</span>;
  return entries.map(([instrument, quantity]) => (
    <div key={instrument}>
      <span className="muted">{instrument}</span> {format.signed(quantity)}
    </div>
  ));
}

function CodeButtons({ seat: { member, code } }: { seat: ClassSeat }): ReactNode {
  const { t } = useTranslator();
  return (
    <>
      <button type="button" className="link" onClick={() => issueCode(member, code !== null)}>
        {t(code ? "class.reissue" : "class.issue")}
      </button>
      {code && (
        <button type="button" className="link" onClick={() => revokeCode(member)}>
          {t("class.revoke")}
        </button>
      )}
    </>
  );
}

export function Roster({ seats }: { seats: readonly ClassSeat[] }): ReactNode {
  const { t, format } = useTranslator();
  const codesShown = useClassScreen((screen) => screen.codesShown);
  const count = (name: "orders" | "trades" | "refusals"): Column<ClassSeat> => ({
    heading: t(`class.${name}`),
    kind: "number",
    cell: (seat) => (
      <span
        className={seat[name] === 0 ? "muted" : name === "refusals" ? "warning" : undefined}
        title={name === "orders" ? t("class.live-orders", { count: seat.liveOrders }) : undefined}
      >
        {/* Only a trainee's refusals are the instructor's business. */}
        {name === "refusals" && !seat.code && !seat.trainee ? "–" : format.integer(seat[name])}
      </span>
    ),
  });
  return (
    <DeskTable
      label={t("class.seats")}
      empty={t("class.no-seats")}
      rows={seats}
      keyOf={({ member }) => member}
      columns={[
        { heading: t("class.seat"), kind: "text", cell: ({ member }) => member },
        codesShown && { heading: t("class.code"), cell: ({ code }) => <span className="class-code">{code}</span> },
        { heading: t("class.trainee"), kind: "text", cell: ({ trainee }) => trainee },
        { heading: t("column.status"), cell: (seat) => <Presence seat={seat} /> },
        count("orders"),
        count("trades"),
        count("refusals"),
        { heading: t("class.positions"), kind: "number", cell: ({ positions }) => <Positions positions={positions} /> },
        {
          heading: t("class.result"),
          kind: "number",
          cell: ({ resultGrosze: result }) => (
            <span className={toneOf(result ?? 0)}>
              {result === null ? "–" : `${result > 0 ? "+" : ""}${format.money(result)}`}
            </span>
          ),
        },
        { heading: "", cell: (seat) => <CodeButtons seat={seat} /> },
      ]}
    />
  );
}
