import type { ReactNode } from "react";
import type { InstrumentId } from "../../shared/protocol/vocabulary.ts";
import { isGuest } from "../classroom/guest-store.ts";
import { useTranslator, useWorkspace } from "../state/session.ts";
import { useViewPart } from "../state/views.ts";
import { Empty } from "../ui/Pane.tsx";

/** A new workspace starts paused, and its simulated traders wait for the clock. */
export function EmptyBook({ instrument }: { instrument: InstrumentId }): ReactNode {
  const { t } = useTranslator();
  const { seats, simulationOn } = useWorkspace();
  const paused = useViewPart("clock", {}, (clock) => clock.mode === "paused");
  const waiting = paused && simulationOn && !isGuest && seats.some((seat) => seat.simulated);
  return <Empty>{t(waiting ? "book.empty-paused" : "book.empty", { instrument })}</Empty>;
}
