import { deepStrictEqual } from "node:assert";
import { Exchange } from "../../electron/engine/exchange.ts";
import { Workspace } from "../../electron/host/workspace.ts";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

function alike(found, expected, what) {
  if (JSON.stringify(found) === JSON.stringify(expected)) return;
  try {
    deepStrictEqual(throughJson(found), throughJson(expected));
  } catch ({ message }) {
    throw new Error(`${what}\n${message.slice(0, 3000)}`);
  }
  throw new Error(`${what}, in the order of its fields`);
}

/** Restarted from its snapshot, moved on in one leap, and never sent what was refused: it must still do just the same. */
export class SnapshotTwin {
  #archive = new Map();

  constructor(setup) {
    this.setup = setup;
    this.exchange = new Exchange(setup, this.#archive);
  }

  follow(passed, entry) {
    alike(this.exchange.advance(entry.at), passed, "time passed otherwise for the twin");
    if (!entry.refusal) alike(this.exchange.execute(entry.command), entry, "the twin did otherwise");
  }

  restart(expected) {
    const snapshot = this.exchange.snapshot();
    alike(snapshot, expected, "the twin's state differs");
    this.exchange = new Exchange(this.setup, this.#archive, throughJson(snapshot));
  }
}

/** The same in a real file, which is closed, abandoned with no snapshot, or has a commit fail. */
export class FileTwin {
  #waiting = [];

  constructor(setup, path) {
    this.workspace = Workspace.create(path, setup);
  }

  follow(_passed, entry) {
    this.#waiting.push(entry);
  }

  #write() {
    for (const entry of this.#waiting) {
      this.workspace.advance(entry.at);
      alike(this.workspace.execute(entry.command, "scenario"), entry, "the workspace did otherwise");
    }
  }

  #failCommit() {
    const failure = new Error("a commit that is meant to fail");
    try {
      this.workspace.commit(() => {
        this.#write();
        throw failure;
      });
    } catch (error) {
      if (error !== failure) throw error;
    }
  }

  restart(expected, how) {
    const { path } = this.workspace;
    if (how === "failed") this.#failCommit();
    this.workspace.commit(() => this.#write());
    this.#waiting = [];
    if (how === "closed") this.workspace.close();
    if (how === "abandoned") this.workspace.sql.database.close();
    if (how !== "failed") this.workspace = Workspace.open(path);
    alike(this.workspace.exchange.snapshot(), expected, `the ${how} workspace differs`);
  }
}
