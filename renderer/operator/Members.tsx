import type { ReactNode } from "react";
import type { DeskMember } from "../../shared/protocol/desk.ts";
import { usesOtcCodes } from "../../shared/rulebooks/otc-codes.ts";
import { keepsMoney } from "../../shared/rulebooks/rulebook.ts";
import { hasContracts, rightsOf } from "../../shared/rulebooks/venues.ts";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { useRulebook, useTranslator, useWorkspace } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Rights } from "../ui/cells.tsx";
import { Card } from "../ui/Pane.tsx";
import { type Column, DeskTable } from "./DeskTable.tsx";
import { chooseMember, useDesk } from "./desk-store.ts";
import { Portfolios } from "./Portfolios.tsx";

/** These leave the certificate markets open to the member. */
const FORWARD_BARS: readonly string[] = ["grid-suspended", "margin-unpaid", "fund-suspended", "fund-short"];

const ROOMY_INSTRUMENTS = 3;

function Standing({ member }: { member: DeskMember }): ReactNode {
  const { t, explain } = useTranslator();
  return (
    <>
      {member.barred ? (
        <span className="tag warning" title={explain(member.barred)}>
          {t(FORWARD_BARS.includes(member.barred.key) ? "desk.barred-forwards" : "desk.barred")}
        </span>
      ) : (
        <span className="muted">{t("desk.may-trade")}</span>
      )}{" "}
      {member.closingOut && <span className="tag warning">{t("desk.closing-out")}</span>}{" "}
      {member.brokerage && <span className="tag">{t("desk.broker", { clients: member.clients })}</span>}{" "}
      {member.tradingCompany && <span className="tag">{t("desk.trading-company")}</span>}{" "}
      {member.raisedLimit !== null && <span className="tag">{t("desk.raised", { max: member.raisedLimit })}</span>}{" "}
      {member.role && <span className="tag">{t("desk.simulated", { role: t(`role.${member.role}`) })}</span>}
    </>
  );
}

/** Headed as in the member's own register. */
const FIGURES = [
  ["held", "usable"],
  ["reserved", "reserved"],
  ["pending", "arriving"],
  ["blocked", "blocked"],
] as const;

function Accounts({ member }: { member: DeskMember }): ReactNode {
  const { t } = useTranslator();
  const title = t("desk.accounts-of", { member: member.id });
  return (
    <Card title={title} aside={member.brokerage && t("desk.clients-about")} className="desk-accounts">
      <DeskTable
        label={title}
        empty=""
        rows={useView("desk.accounts", { member: member.id })?.holdings}
        keyOf={({ client, instrument }) => `${client ?? ""}/${instrument}`}
        columns={[
          { heading: t("desk.account"), kind: "text", cell: ({ client }) => client ?? t("client.own") },
          { heading: t("column.instrument"), cell: ({ instrument }) => instrument },
          ...FIGURES.map(([figure, heading]) => ({
            heading: t(`register.${heading}`),
            kind: "number" as const,
            cell: (holding: Record<typeof figure, number>) => <Rights quantity={holding[figure]} />,
          })),
        ]}
      />
    </Card>
  );
}

export function Members(): ReactNode {
  const { t, format } = useTranslator();
  const rulebook = useRulebook();
  const { settlement } = rulebook;
  const workspace = useWorkspace();
  const instruments = rightsOf(workspace);
  const members = useView("desk.members", {});
  const chosen = useDesk((desk) => desk.member);
  const shown = members?.find(({ id }) => id === chosen) ?? members?.[0];
  const rights = instruments.map(
    ({ id }, slot): Column<DeskMember> => ({
      heading: id,
      kind: "number",
      cell: (member) => <Rights quantity={member.rights[slot] ?? 0} />,
    }),
  );
  return (
    <>
      <Card
        title={t("screen.members")}
        aside={<ExportMenu table={{ name: "desk-members", input: {} }} compact />}
        className={instruments.length > ROOMY_INSTRUMENTS ? "desk-members crowded" : "desk-members"}
      >
        <DeskTable
          label={t("screen.members")}
          empty={t("desk.no-members")}
          rows={members}
          keyOf={({ id }) => id}
          selected={shown?.id}
          columns={[
            {
              heading: t("new.id"),
              kind: "text",
              cell: ({ id, name }) => (
                <button
                  type="button"
                  className="link"
                  title={name ?? undefined}
                  aria-pressed={id === shown?.id}
                  onClick={() => chooseMember(id)}
                >
                  {id}
                </button>
              ),
            },
            { heading: t("new.name"), kind: "text", cell: ({ name }) => name },
            usesOtcCodes(rulebook) ? { heading: t("new.otcCode"), kind: "text", cell: ({ otcCode }) => otcCode } : null,
            { heading: t("column.status"), cell: (member) => <Standing member={member} /> },
            ...rights,
            keepsMoney(rulebook) && {
              heading: `${t("desk.cash")}, PLN`,
              kind: "number",
              cell: (member) => format.money(member.cashGrosze),
            },
            settlement && {
              heading: t("account.collateral"),
              kind: "number",
              cell: (member) => format.money(member.collateralGrosze),
            },
          ]}
        />
      </Card>
      {members && shown && (
        <div className="desk-holdings">
          {instruments.length > 0 && <Accounts member={shown} />}
          {hasContracts(workspace) && <Portfolios member={shown} members={members} />}
        </div>
      )}
    </>
  );
}
