import type { ReactNode } from "react";
import type { Call, CloseOut } from "../../shared/house/standing.ts";
import type { Translate } from "../../shared/messages/translator.ts";
import type { HouseStanding } from "../../shared/protocol/house.ts";
import { HOUSE_2013_CITATIONS } from "../../shared/rulebooks/citations/house-2013.ts";
import { useTranslator } from "../state/session.ts";
import { Note } from "../ticket/Verdict.tsx";
import { Citation } from "../ui/Citation.tsx";

const callText = (t: Translate, { deposit, overdue, amountGrosze: amount, dueAt }: Call): string =>
  t(`reason.house-${overdue ? "call-missed" : "called"}-${deposit}`, { amount, dueAt });

const stageOf = ({ completed, withdrawalAsked }: CloseOut): "completed" | "asked" | "running" =>
  completed ? "completed" : withdrawalAsked ? "asked" : "running";

/** A member's open calls and its close-out, in full. */
export function StandingNotes({ calls, closeOut }: Pick<HouseStanding, "calls" | "closeOut">): ReactNode {
  const { t } = useTranslator();
  return (
    <>
      {calls.map((call) => (
        <Note key={call.deposit} tone={call.overdue ? "bad" : "warning"}>
          <strong>{t("house.call")}</strong> {callText(t, call)}{" "}
          <Citation {...HOUSE_2013_CITATIONS[`house-called-${call.deposit}`]} />
        </Note>
      ))}
      {closeOut && (
        <Note tone="bad">
          <strong>{t(`house.close-out.${stageOf(closeOut)}`)}.</strong>{" "}
          {t("house.close-out-about", {
            since: closeOut.since,
            ground: t(`house.ground.${closeOut.ground}`),
            costs: closeOut.costsGrosze,
          })}{" "}
          <Citation {...HOUSE_2013_CITATIONS[`house-close-out-${closeOut.ground}`]} />
        </Note>
      )}
    </>
  );
}

/** The same in a table's cell. */
export function StandingTags({ calls, closeOut }: Pick<HouseStanding, "calls" | "closeOut">): ReactNode {
  const { t } = useTranslator();
  if (calls.length === 0 && !closeOut) return <span className="muted">{t("house.covered")}</span>;
  return (
    <span className="house-tags">
      {closeOut && <span className="fault">{t(`house.close-out.${stageOf(closeOut)}`)}</span>}
      {calls.map((call) => (
        <span key={call.deposit} className={call.overdue ? "fault" : "house-due"} title={callText(t, call)}>
          {t(call.overdue ? "house.call-overdue" : "house.call-due", { amount: call.amountGrosze, dueAt: call.dueAt })}
        </span>
      ))}
    </span>
  );
}
