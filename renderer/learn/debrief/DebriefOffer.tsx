import { ChartLine, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { dateAt } from "../../../shared/calendar/warsaw.ts";
import { useIsOperator, useTranslator } from "../../state/session.ts";
import { useViewPart } from "../../state/views.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { openDebrief } from "./debrief-store.ts";

/** Shows from the close of a session that this window saw under way, until it is taken up or the day ends. */
export function DebriefOffer(): ReactNode {
  const { t } = useTranslator();
  const closesAt = useViewPart("clock", {}, ({ status, today }) => (status.sessionToday ? today.session?.closesAt : 0));
  const [seen, setSeen] = useState<number | null>(null);
  if (closesAt && closesAt !== seen) setSeen(closesAt);
  const today = useViewPart("clock", {}, (clock) => clock.today.date);
  const date = seen !== null && closesAt === 0 && dateAt(seen) === today ? today : null;
  const tookPart = useViewPart("debrief", date ? { date, page: 0 } : null, (debrief) => debrief?.date === date);
  if (useIsOperator() || !date || !tookPart) return null;
  return (
    <aside className="strip" aria-label={t("debrief.title")}>
      <ChartLine size={13} aria-hidden />
      <span>{t("debrief.offer")}</span>
      <button
        type="button"
        className="link"
        title={t("common.key", { key: "Shift+B" })}
        onClick={() => openDebrief(date)}
      >
        {t("debrief.title")}
      </button>
      <IconButton icon={X} label={t("common.dismiss")} onClick={() => setSeen(null)} />
    </aside>
  );
}
