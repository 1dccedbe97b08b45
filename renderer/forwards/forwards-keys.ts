import { hasMargins } from "../../shared/rulebooks/venues.ts";
import type { Shortcut } from "../help/keys.ts";
import { showToast } from "../state/toasts.ts";
import { PAY_BUTTON } from "./DutiesNotice.tsx";

function pay(): void {
  const button = document.querySelector<HTMLElement>(PAY_BUTTON);
  if (button) button.click();
  else showToast({ tone: "good", key: "duties.none", figures: {} });
}

const stepMonth = (index: number): void =>
  document.querySelectorAll<HTMLElement>(".month-stepper button")[index]?.click();

/** Those with no `run` are the accounts screen's, which work on any screen of its kind. */
export const FORWARDS_SHORTCUTS = (
  [
    { keys: ["<", ">"], does: "keys.account-tabs" },
    { keys: ["h"], does: "keys.forwards-list" },
    { keys: ["a"], does: "keys.forwards-form" },
    { keys: ["$"], does: "keys.pay-call", run: pay },
    { keys: [",", "."], does: "keys.delivery-months", on: ["forwards"], run: stepMonth },
  ] satisfies Shortcut[]
).map((shortcut): Shortcut => ({ ...shortcut, when: hasMargins }));
