import type { Model } from "../../../verify/lists.ts";
import type { Sql } from "../../store/sql.ts";
import { parseEntry } from "../replay/parsed-entry.ts";
import type { ReviewedWorkspace } from "../reviewed-workspace.ts";
import type { Work } from "../tasks.ts";

/** Stored lists may be forged, unreadable, outdated or left behind by a crash, and are then made again from the journal. */
export function* listsFromJournal({ journal, rulebook }: ReviewedWorkspace, model: Model): Work<Sql> {
  const projections = model.project(rulebook);
  for (const row of journal.after(0)) {
    for (const event of parseEntry(row).events) {
      try {
        if (event) projections.apply(row.seq, [event]);
        projections.flush();
      } catch {
        // A spoilt event, or one about an order that is gone. The report's verdict names the first such entry.
      }
    }
    yield { done: row.seq, total: journal.head.seq };
  }
  return model.sql;
}
