import { type Command, InvalidArgumentError, Option } from "commander";
import { readHash } from "../../shared/protocol/integrity.ts";
import { VALIDITIES } from "../../shared/protocol/vocabulary.ts";
import { RULEBOOK_IDS } from "../../shared/rulebooks/registry.ts";
import { decimalMark, language } from "./options.ts";

function readHead(text: string): string {
  const hash = readHash(text);
  if (hash === null) throw new InvalidArgumentError("Give the whole hash: 64 characters, each 0-9 or a-f.");
  return hash;
}

export function addEvidenceCommands(program: Command): void {
  program
    .command("verify")
    .description("check a workspace's chain, re-run its commands and compare all that it stores")
    .argument("<workspace>", "a .sesja file, which is never changed")
    .option("--head <hash>", "a head hash noted earlier, which some entry must still have", readHead)
    .option("--json", "print the result as JSON")
    .addOption(language())
    .action(async (file, options) => (await import("./verify.ts")).verifyFile(file, options));

  program
    .command("scenario")
    .description("export a workspace as a scenario that re-runs to the same trades")
    .argument("<workspace>", "a .sesja file, which is never changed")
    .option("--out <file>", "a new file to write, instead of printing")
    .action(async (file, options) => (await import("./scenario.ts")).exportScenario(file, options));

  program
    .command("logs")
    .description("re-run an order log kept elsewhere, and compare a trade list with what the rules give")
    .argument("<orders>", "an order log in CSV, TSV or XLSX")
    .addOption(new Option("--rulebook <id>", "the rules to run it under").choices(RULEBOOK_IDS).default("rpm-2026"))
    .option("--trades <file>", "the trades that were recorded")
    .option("--members <file>", "members and their opening holdings; without it these are assumed ample")
    .option("--workspace <file>", "also save the re-run as a new workspace")
    .option("--json", "print the result as JSON")
    .option("--ignore <heading...>", "columns to leave out, in any of the files")
    .addOption(new Option("--validity <id>", "the validity of orders that give none").choices(VALIDITIES))
    .addOption(decimalMark())
    .addOption(language())
    .action(async (file, options) => (await import("./logs.ts")).logs(file, options));

  program
    .command("report")
    .description("write a workspace's session report, with its alerts, their cases and the evidence")
    .argument("<workspace>", "a .sesja file, which is never changed")
    .requiredOption("--out <file>", "a new .pdf or .xlsx file")
    .option("--date <day>", "one day, like 2026-04-14, instead of the whole record")
    .option("--thresholds <file>", "thresholds, as for sesja review")
    .addOption(language())
    .action(async (file, options) => (await import("./report.ts")).report(file, options));
}
