import type { Shortcut } from "../help/keys.ts";
import { useResults } from "./results-store.ts";

const onScreen = (selector: string): HTMLElement | null => document.querySelector(`.results ${selector}`);

function stepDay(earlier: boolean): void {
  const row = onScreen("tr[aria-current=true]");
  const button = (earlier ? row?.nextElementSibling : row?.previousElementSibling)?.querySelector("button");
  button?.click();
  button?.focus();
}

function switchChart(): void {
  useResults.setState(({ charted }) => ({ charted: charted === "otc" ? "session" : "otc" }));
}

export const RESULT_SHORTCUTS: Shortcut[] = [
  { keys: [",", "."], does: "keys.result-day", on: ["results"], run: (index) => stepDay(index === 0) },
  {
    keys: ["d", "D"],
    does: "keys.result-documents",
    on: ["results"],
    run: (index) => onScreen(`[data-document=${index === 0 ? "daily-statement" : "confirmations"}]`)?.click(),
  },
  { keys: ["v"], does: "keys.result-market", on: ["results"], run: switchChart },
];
