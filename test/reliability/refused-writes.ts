import { Workspace } from "../../electron/host/workspace.ts";
import { problemOf } from "../../shared/protocol/problem.ts";

const NOBODY = 65_534;
const ORDER = { do: "place", member: "ALFA", instrument: "PMOZE_A", side: "buy", quantity: 1, price: "20.00" };

// Run by its test, under a limit on the size of files. Prints what became of each workspace.
const [toFill, ...readOnly] = process.argv.slice(2);
const outcome = { acknowledged: 0, problems: [] };

function attempt(work) {
  try {
    work();
  } catch (error) {
    outcome.problems.push(problemOf(error).key);
  }
}

const workspace = Workspace.open(toFill);
attempt(() => {
  for (; outcome.acknowledged < 10_000; outcome.acknowledged++)
    workspace.commit(() => workspace.execute({ ...ORDER, ref: `r${outcome.acknowledged}`, validity: "GTE" }, "seat"));
});
outcome.inMemory = workspace.exchange.state.orders.size;

// Root may write to anything.
if (process.getuid() === 0) process.setuid(NOBODY);
for (const path of readOnly) attempt(() => Workspace.open(path).close());
console.log(JSON.stringify(outcome));
process.exit();
