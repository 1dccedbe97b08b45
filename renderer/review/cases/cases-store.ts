import { useEffect } from "react";
import { create } from "zustand";
import { CASE_STATUSES, type Case, type CasePlace } from "../../../shared/protocol/cases.ts";
import { type Problem, problemOf } from "../../../shared/protocol/problem.ts";
import type { Shortcut } from "../../help/keys.ts";
import { connection } from "../../state/connection.ts";
import { request } from "../../state/requests.ts";
import { focusOn } from "../../ui/focus-on.ts";
import { resetWithReview, showTab, useReview, useReviewed } from "../review-store.ts";

export type Judgement = Pick<Case, "status" | "note">;
type Saving = "saving" | { place: CasePlace } | { problem: Problem };

export const UNTOUCHED: Judgement = { status: "open", note: "" };

interface Cases {
  /** Null until its cases have been read. */
  workspace: string | null;
  unread: string[];
  /** By alert. */
  judgements: Record<string, Judgement>;
  saving: Record<string, Saving>;
}

export const useCases = create<Cases>(() => ({ workspace: null, unread: [], judgements: {}, saving: {} }));
resetWithReview(useCases);

export function useCasesRead(): void {
  const { path } = useReviewed();
  useEffect(() => {
    let current = true;
    void request("cases.read", {}).then((read) => {
      if (!current || !read) return;
      const { cases, unread } = read;
      useCases.setState(({ judgements, saving }) => {
        const stored = cases.map(({ alert, status, note }) => [alert, { status, note }]);
        const unsaved = Object.entries(judgements).filter(([alert]) => !isSaved(saving[alert]));
        return { workspace: path, unread, judgements: Object.fromEntries([...stored, ...unsaved]) };
      });
    });
    return () => {
      current = false;
    };
  }, [path]);
}

const isSaved = (saving: Saving | undefined): boolean =>
  saving === undefined || (saving !== "saving" && "place" in saving);

/** Sends every change at once, so that closing the workspace a moment later loses nothing. */
export async function judge(alert: string, change: Partial<Judgement>): Promise<void> {
  const { workspace, judgements } = useCases.getState();
  if (workspace === null) return;
  const judgement = { ...UNTOUCHED, ...judgements[alert], ...change };
  const show = (state: Saving): void => useCases.setState(({ saving }) => ({ saving: { ...saving, [alert]: state } }));
  useCases.setState({ judgements: { ...judgements, [alert]: judgement } });
  show("saving");
  const outcome = await connection.request("cases.save", { workspace, alert, ...judgement }).then(
    (place) => ({ place }),
    (error: unknown) => ({ problem: problemOf(error) }),
  );
  if (useCases.getState().judgements[alert] === judgement) show(outcome);
}

/** From another tab the key only brings the alert into view: nobody should judge what they cannot see. */
function markChosen(index: number): void {
  const { tab, alert } = useReview.getState();
  if (tab !== "alerts") showTab("alerts");
  else if (alert !== null) void judge(alert, { status: CASE_STATUSES[index] ?? "open" });
}

function startNote(): void {
  showTab("alerts");
  focusOn("#case-note");
}

export const CASE_KEYS: Shortcut<null>[] = [
  { keys: ["o", "x", "!"], does: "cases.keys.status", run: markChosen },
  { keys: ["c"], does: "cases.keys.note", run: startNote },
];
