import type { Language } from "../../shared/protocol/vocabulary.ts";
import { closeLearn } from "../learn/learn-store.ts";
import { askUser } from "../state/questions.ts";
import { request } from "../state/requests.ts";
import { showDeskScreen } from "../state/terminal.ts";
import { readView } from "../state/views.ts";

/** Paused, so that the fixing does not pass while the trainees join. */
async function openSample(): Promise<boolean> {
  const lines = [{ key: "class.needs-market" as const, figures: {} }];
  if (!(await askUser({ title: "class.host", lines, yes: "start.sample" }))) return false;
  await request("preferences.set", { language: document.documentElement.lang as Language });
  if ((await request("workspace.sample", {})) === undefined) return false;
  await request("clock.set", { mode: "paused" });
  return true;
}

/** Leads a trainer to the Classroom screen, which only the operator's seat has. */
export async function hostClass(): Promise<void> {
  const hasMarket = (await readView("app", {}))?.workspace && !(await readView("lesson", {}));
  if (!hasMarket && !(await openSample())) return;
  if ((await request("seat.take", { member: null })) === undefined) return;
  showDeskScreen("classroom");
  closeLearn();
}
