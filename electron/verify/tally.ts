import {
  CHECKS,
  type Check,
  type CheckName,
  type Finding,
  type Verification,
} from "../../shared/protocol/integrity.ts";

/** What explains most goes first. */
const TOLD_FIRST: readonly CheckName[] = ["rerun", "chain", "file", "head", "snapshots", "lists"];

/** What each check has found so far. */
export class Tally {
  readonly #checks = Object.fromEntries(
    CHECKS.map((name) => [name, { reached: "skipped", count: 0, findings: [] as Finding[] }]),
  ) as Record<CheckName, { reached: Check["outcome"]; count: number; findings: Finding[] }>;
  head: Verification["head"] = null;
  lists: string[] = [];
  outside: string[] = [];

  count(name: CheckName, more = 1): void {
    this.#checks[name].count += more;
  }

  finish(...names: CheckName[]): void {
    for (const name of names) this.#checks[name].reached = "passed";
  }

  passOver(name: CheckName): void {
    this.#checks[name].reached = "outdated";
  }

  /** Says whether there was anything to note. */
  note(name: CheckName, finding: Finding | null): boolean {
    if (finding) this.#checks[name].findings.push(finding);
    return finding !== null;
  }

  failed(name: CheckName): boolean {
    return this.#checks[name].findings.length > 0;
  }

  result(withHead: boolean): Verification {
    const checks = CHECKS.filter((name) => withHead || name !== "head").map((name): Check => {
      const { reached, count } = this.#checks[name];
      return { name, outcome: this.failed(name) ? "failed" : reached, count };
    });
    const findings = TOLD_FIRST.flatMap((name) => this.#checks[name].findings);
    const { head, lists, outside } = this;
    const sound = checks.every(({ outcome }) => outcome === "passed" || outcome === "outdated");
    return { sound, head, findings, checks, lists, outside };
  }
}
