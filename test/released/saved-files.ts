import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";

const PARTS = [".sesja", ".sesja-wal", ".json"];

export const folderOf = (format) => join(import.meta.dirname, `format-${format}`);

export const savedIn = (format) =>
  readdirSync(folderOf(format)).flatMap((file) => /^(.+)\.sesja\.gz$/.exec(file)?.[1] ?? []);

/** Takes a workspace as it lies in `from`, with its log if it has one, and NAME.json, which says what it holds. */
export function pack(from, name, format) {
  mkdirSync(folderOf(format), { recursive: true });
  for (const file of PARTS.map((part) => name + part).filter((each) => existsSync(join(from, each))))
    writeFileSync(join(folderOf(format), `${file}.gz`), gzipSync(readFileSync(join(from, file)), { level: 9 }));
}

export function unpack(format, name, into) {
  for (const file of PARTS.map((part) => name + part)) {
    const packed = join(folderOf(format), `${file}.gz`);
    if (existsSync(packed)) writeFileSync(join(into, file), gunzipSync(readFileSync(packed)));
  }
  return { path: join(into, `${name}.sesja`), ...JSON.parse(readFileSync(join(into, `${name}.json`), "utf8")) };
}
