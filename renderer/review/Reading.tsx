import type { ReactNode } from "react";
import type { Outline } from "../../shared/protocol/review-replay.ts";
import { request } from "../state/requests.ts";
import { useTranslator } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { TaskProgress } from "./TaskProgress.tsx";

/** Shows progress until the journal has been read or, with `inPart`, until some of it has. */
export function OnceRead({ inPart, children }: { inPart?: true; children(outline: Outline): ReactNode }): ReactNode {
  const outline = useView("review.outline", {});
  if (outline && (inPart || !outline.readingOn)) return children(outline);
  return (
    <div className="card">
      <div className="empty wide">
        <TaskProgress task="reading" />
      </div>
    </div>
  );
}

export function PartlyRead({ inReplay }: { inReplay: boolean }): ReactNode {
  const { t } = useTranslator();
  const outline = useView("review.outline", {});
  if (!outline || outline.readUpTo === null) return null;
  const seq = outline.readUpTo;
  if (outline.readingOn) {
    return (
      inReplay && (
        <div className="review-note">
          {t("review.read-so-far", { seq })}
          <TaskProgress task="reading" />
        </div>
      )
    );
  }
  return (
    <p className="review-note" role="status">
      {t("review.stopped", { seq })}
      <button type="button" className="small" onClick={() => request("review.read", {})}>
        {t("review.read-on")}
      </button>
    </p>
  );
}
