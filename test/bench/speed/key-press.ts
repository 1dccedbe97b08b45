import { join } from "node:path";
import { Workspace } from "../../../electron/host/workspace.ts";
import { Terminal } from "../../e2e/support/terminal.ts";
import { apart } from "./apart.ts";
import { inTerminal } from "./browser.ts";
import { median, percentile, whole } from "./clocks.ts";
import { commitGroup } from "./durable.ts";
import { commandsOf, setupOf } from "./market.ts";

const WARM_UP = 5;

/** Runs in the page. A message posted from a frame's callback arrives once that frame has been painted. */
function watchForRow(ref) {
  globalThis.painted = new Promise((resolve) => {
    let pressedAt = null;
    addEventListener("keydown", ({ timeStamp }) => (pressedAt ??= timeStamp), { capture: true, once: true });
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now() - pressedAt);
    const observer = new MutationObserver(() => {
      if (!document.querySelector(`table.orders tr[data-ref="${ref}"]`)) return;
      observer.disconnect();
      requestAnimationFrame(() => port2.postMessage(null));
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
}

/** From Enter in the ticket to the order's row, which the host sends only after its commit. */
export function pressKeys(folder, presses) {
  const workspace = Workspace.create(join(folder, "key-press.sesja"), setupOf("rpm-2026"));
  commitGroup(workspace, commandsOf("shallow", 20_000));
  return inTerminal(folder, workspace, async ({ page }) => {
    const terminal = new Terminal(page, null, "en");
    await terminal.fillTicket({ side: "buy", quantity: "1", price: "195.00" });
    const times = [];
    for (let press = 0; press < WARM_UP + presses; press++) {
      await terminal.field("field.quantity", terminal.ticket).fill(String(press + 2));
      await page.waitForTimeout(100);
      await page.evaluate(watchForRow, `O-${workspace.head.seq + 1}`);
      const late = page.waitForTimeout(30_000).then(() => Promise.reject(new Error("The order never appeared")));
      // Playwright shares the host's thread, so it asks beforehand and holds the key down, as a finger does.
      const painted = page.evaluate(() => globalThis.painted);
      await page.waitForTimeout(20);
      await page.keyboard.down("Enter");
      times.push(await Promise.race([painted, late]));
      await page.keyboard.up("Enter");
    }
    return times.slice(WARM_UP);
  });
}

export default async function* ({ commands, folder }) {
  const times = await apart(import.meta.url, pressKeys, folder, Math.max(20, Math.round(commands / 16_000)));
  const value = percentile(times, 0.95);
  yield {
    what: `Key press to painted order, committed, p95 of ${times.length}`,
    target: "under 50 ms",
    value,
    shown: `${whole(value)} ms; median ${whole(median(times))} ms`,
    met: value < 50,
  };
}
