import { createPrivateKey, X509Certificate } from "node:crypto";
import { statSync } from "node:fs";
import { createSecureContext } from "node:tls";
import type { Instant } from "../../../shared/calendar/dates.ts";
import { dateAt } from "../../../shared/calendar/warsaw.ts";
import { type ChosenFile, type Hosting, MAX_PEM_BYTES } from "../../../shared/protocol/classroom.ts";
import { type Problem, ProblemError } from "../../../shared/protocol/problem.ts";
import { readBounded } from "../../files/read-bounded.ts";

export interface Credentials {
  cert: Buffer;
  key: Buffer;
  certificate: X509Certificate;
}

function attempt<Result>(key: Problem["key"], path: string, work: () => Result): Result {
  try {
    return work();
  } catch {
    throw new ProblemError(key, { path });
  }
}

function read(path: string | ChosenFile): Buffer {
  if (typeof path !== "string") return Buffer.from(path.base64, "base64");
  // Opening a pipe would hold up the whole host.
  if (!attempt("problem.file-missing", path, () => statSync(path)).isFile())
    throw new ProblemError("problem.tls-unreadable", { path });
  return attempt("problem.tls-unreadable", path, () => readBounded(path, MAX_PEM_BYTES));
}

const nameOf = (file: string | ChosenFile): string => (typeof file === "string" ? file : file.name);

export function readCredentials(files: NonNullable<Hosting["tls"]>, now: Instant): Credentials {
  const [pem, key] = [read(files.certificate), read(files.key)];
  const paths = { certificate: nameOf(files.certificate), key: nameOf(files.key) };
  const certificate = attempt("problem.not-a-certificate", paths.certificate, () => new X509Certificate(pem));
  if (key.includes("ENCRYPTED")) throw new ProblemError("problem.key-locked", { path: paths.key });
  const privateKey = attempt("problem.not-a-key", paths.key, () => createPrivateKey(key));
  if (!certificate.checkPrivateKey(privateKey)) throw new ProblemError("problem.key-mismatch", { ...paths });
  const until = certificate.validToDate.getTime();
  if (until < now)
    throw new ProblemError("problem.certificate-expired", { path: paths.certificate, date: dateAt(until) });
  // A PEM file may hold a whole chain; a binary one is a single certificate, which the server wants as PEM.
  const cert = pem.includes("-----BEGIN") ? pem : Buffer.from(certificate.toString());
  attempt("problem.certificate-unusable", paths.certificate, () => createSecureContext({ cert, key }));
  return { cert, key, certificate };
}
