import type { ReactNode } from "react";
import { Note } from "../ticket/Verdict.tsx";
import { Explanation } from "../ui/Citation.tsx";
import type { Desk } from "./desk.ts";
import { remarksOn } from "./verdict.ts";

const MOST_SHOWN = 3;

/** Why rows would not pass, or look like slips, among the first ones: the view must start at the top. */
export function FirstProblems({ desk }: { desk: Desk }): ReactNode {
  const problems = desk.view.rows.flatMap((row, index) => {
    const [remark] = remarksOn(desk, row);
    return remark?.tone === "bad" || remark?.tone === "warning" ? { ...remark, row: index + 1 } : [];
  });
  return problems.slice(0, MOST_SHOWN).map(({ row, tone, head, text, reason }) => (
    <Note key={row} tone={tone}>
      <strong>
        {desk.translator.t("drafts.row", { row })}. {head}
      </strong>{" "}
      {reason ? <Explanation reason={reason} /> : text}
    </Note>
  ));
}
