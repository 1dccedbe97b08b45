import { Keyboard, LogOut } from "lucide-react";
import type { ReactNode } from "react";
import type { ClockView } from "../../shared/protocol/app.ts";
import { Appearance } from "../frame/Appearance.tsx";
import { Brand } from "../frame/Brand.tsx";
import { RulesButton } from "../frame/RulesButton.tsx";
import { Screens } from "../frame/Screens.tsx";
import { LearnButton } from "../learn/LearnButton.tsx";
import { useTranslator, useWorkspace } from "../state/session.ts";
import { openDialog } from "../state/terminal.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { leave } from "./guest-actions.ts";
import { useGuest } from "./guest-store.ts";

/** Apart from the owner's, so that a control added there does not appear here by itself. */
export function GuestHeader(): ReactNode {
  const { t } = useTranslator();
  const { title, seat } = useWorkspace();
  const name = useGuest((guest) => guest.name);
  return (
    <header className="header">
      <Brand />
      <Screens />
      <span className="workspace-title">{title}</span>
      <span className="guest-seat shrinking" title={t("class.seat")} data-testid="guest-seat">
        <strong>{seat}</strong> · {name}
      </span>
      <LearnButton />
      <RulesButton />
      <Appearance />
      <IconButton icon={Keyboard} label={t("keys.title")} hint="?" onClick={() => openDialog({ name: "keys" })} />
      <IconButton icon={LogOut} label={t("join.leave")} hint="Shift+Q" onClick={leave} />
    </header>
  );
}

/** In the place of the clock's controls. */
export function GuestClock({ clock: { mode, speed, catchingUp } }: { clock: ClockView }): ReactNode {
  const { t } = useTranslator();
  const pace = mode === "paused" ? t("join.paused") : `${mode === "real" ? 1 : speed}×`;
  return (
    <div className="figure guest-clock">
      <span>{t("join.clock")}</span> <strong>{catchingUp ? t("join.catching-up") : pace}</strong>
    </div>
  );
}

export function GuestLinkLost(): ReactNode {
  const { t } = useTranslator();
  const { problem, unanswered } = useGuest();
  return [
    problem && t(problem.key, problem.figures),
    t("join.link-lost"),
    unanswered.length > 0 && t("join.unanswered", { count: unanswered.length }),
  ]
    .filter(Boolean)
    .join(" ");
}
