import { CalendarClock, History, Pause, Play, Radio, SkipForward } from "lucide-react";
import type { ReactNode } from "react";
import type { ClockView } from "../../shared/protocol/app.ts";
import { openRewind } from "../rewind/rewind-actions.ts";
import { useTranslator } from "../state/session.ts";
import { openDialog } from "../state/terminal.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { jumpToNextPhase, SPEEDS, setSpeed, togglePause, toggleRealClock } from "./clock-actions.ts";

export function ClockControls({ clock: { mode, speed, catchingUp, now } }: { clock: ClockView }): ReactNode {
  const { t } = useTranslator();
  const paused = mode === "paused" && !catchingUp;
  return (
    <div className="clock-controls">
      <IconButton icon={History} label={t("rewind.title")} hint="Shift+F" onClick={() => openRewind()} />
      <IconButton
        icon={paused ? Play : Pause}
        label={t(paused ? "clock.run" : catchingUp ? "clock.stop" : "clock.pause")}
        hint="P"
        onClick={togglePause}
      />
      <select
        aria-label={t("clock.speed")}
        title={`${t("clock.speed")} (+ −)`}
        value={mode === "real" ? 1 : speed}
        onChange={({ target }) => setSpeed(Number(target.value))}
      >
        {[...new Set([...SPEEDS, speed])].map((value) => (
          <option key={value} value={value}>
            {value}×
          </option>
        ))}
      </select>
      <IconButton icon={SkipForward} label={t("clock.next-phase")} hint="N" onClick={jumpToNextPhase} />
      <IconButton icon={CalendarClock} label={t("clock.jump")} hint="J" onClick={() => openDialog({ name: "jump" })} />
      <IconButton
        icon={Radio}
        label={t("clock.follow-real")}
        hint="F"
        pressed={mode === "real"}
        onClick={toggleRealClock}
      />
      {catchingUp && (
        <progress
          aria-label={t("clock.catching-up")}
          value={now - catchingUp.from}
          max={catchingUp.to - catchingUp.from}
        />
      )}
    </div>
  );
}
