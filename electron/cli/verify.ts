import { type Translator, translatorFor } from "../../shared/messages/translator.ts";
import type { Verification } from "../../shared/protocol/integrity.ts";
import type { Language } from "../../shared/protocol/vocabulary.ts";
import { checkText, findingText } from "../../shared/review/verification-text.ts";
import { openReadOnly, type ReadOnlyFile } from "../host/store/read-only-file.ts";
import { unreadable, verify } from "../verify/verify.ts";
import { finish } from "./finish.ts";
import { printable, textTable } from "./text-table.ts";

export interface VerifyOptions {
  head?: string;
  json?: boolean;
  lang: Language;
}

const EXIT_UNSOUND = 1;

export async function verifyPath(path: string, head?: string): Promise<Verification> {
  let file: ReadOnlyFile | undefined;
  try {
    file = await openReadOnly(path);
    return finish(verify(path, file.sql, head));
  } catch (error) {
    return unreadable(error, path);
  } finally {
    file?.close();
  }
}

function lines({ sound, findings, checks, head, outside }: Verification, translator: Translator): string[] {
  const { t } = translator;
  const rows = checks.map((check) => [
    t(`check.${check.name}`),
    t(`verify.${check.outcome}`),
    checkText(check, translator),
  ]);
  return [
    t(sound ? "verify.sound" : "verify.unsound"),
    ...findings.map((finding) => findingText(finding, translator)),
    "",
    ...textTable(rows, Number.POSITIVE_INFINITY),
    "",
    ...(head ? [t("verify.head", head)] : []),
    ...(outside.length > 0 ? [t("verify.outside")] : []),
    ...(sound && !checks.some(({ name }) => name === "head") ? [t("verify.limit")] : []),
  ];
}

export async function verifyFile(path: string, options: VerifyOptions): Promise<void> {
  const translator = translatorFor(options.lang);
  const result = await verifyPath(path, options.head);
  if (!result.sound) process.exitCode = EXIT_UNSOUND;
  const findings = result.findings.map((finding) => ({
    kind: finding.kind,
    seq: finding.seq,
    message: findingText(finding, translator),
  }));
  console.log(
    options.json ? JSON.stringify({ ...result, findings }) : lines(result, translator).map(printable).join("\n"),
  );
}
