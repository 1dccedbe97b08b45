import { expect, test } from "vitest";
import { tempFolder } from "../support/host-files.ts";
import { surfaceNow } from "./surface.ts";
import { needs, readRecord, Surface } from "./surface-record.ts";

test("nothing that a release offered has been removed or renamed", async () => {
  const released = readRecord();
  expect(released.get("command run")).toContain("--json");
  expect((await surfaceNow(tempFolder())).lacking(released)).toEqual([]);
});

test("a new name, a last column or one need fewer is an addition; a renaming, an insertion or a new need is not", () => {
  const released = ["--all", "A,B", needs(["a", "b"])];
  const lackingIn = (...names) => new Surface([["here", names]]).lacking(new Surface([["here", released]]));
  expect(lackingIn("--all", "--more", "A,B,C", needs(["b"]))).toEqual([]);
  expect(lackingIn("--all-rows", "A,C,B", needs(["a", "b", "c"])).map(([, name]) => name)).toEqual(released);
});
