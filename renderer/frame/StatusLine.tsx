import type { ReactNode } from "react";
import { noticeText } from "../../shared/records/notices.ts";
import { isGuest } from "../classroom/guest-store.ts";
import { request } from "../state/requests.ts";
import { useIsOperator, useTranslator, useWorkspace } from "../state/session.ts";
import { useViewPart } from "../state/views.ts";
import { When } from "../ui/cells.tsx";
import { Checkbox } from "../ui/fields.tsx";

function SimulationSwitch(): ReactNode {
  const { t } = useTranslator();
  const { seats, simulationOn } = useWorkspace();
  if (isGuest || !seats.some((seat) => seat.simulated)) return null;
  return (
    <Checkbox checked={simulationOn} onChange={(on) => request("simulation.switch", { on })}>
      {t("frame.simulated")}
    </Checkbox>
  );
}

/** The latest message stays in view on every screen, and is what a screen reader hears. */
export function StatusLine(): ReactNode {
  const translator = useTranslator();
  const log = useIsOperator() ? "desk.log" : "messages";
  const at = useViewPart(log, { page: 0 }, ({ rows: [notice] }) => notice?.at ?? null);
  const latest = useViewPart(log, { page: 0 }, ({ rows: [notice] }) => {
    if (!notice) return "";
    const [about, text] = [notice.subject ?? notice.ref, noticeText(translator, notice)];
    return about && !text.startsWith(`${about} `) ? `${about} · ${text}` : text;
  });
  return (
    <footer className="status-line">
      <output title={latest ?? ""}>
        {at !== null && (
          <>
            <When at={at} /> · {latest}
          </>
        )}
      </output>
      <SimulationSwitch />
      <span>{translator.t("frame.disclaimer")}</span>
    </footer>
  );
}
