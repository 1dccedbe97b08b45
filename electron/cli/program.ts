import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { RULEBOOK_IDS } from "../../shared/rulebooks/registry.ts";
import { addEvidenceCommands } from "./evidence-commands.ts";
import { decimalMark, language } from "./options.ts";
import { addSimulateCommand } from "./simulate-command.ts";

function readPort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Give a number from 0 to 65535.");
  return Number(text);
}

/** Each command loads its own code only when it runs. */
export function buildProgram(): Command {
  const program = new Command("sesja").description(manifest.description).version(manifest.version).exitOverride();

  program
    .command("run")
    .description("run scenario files and tell what happened")
    .argument("<file...>", "scenario files")
    .option("--json", "print one line of JSON for each file")
    .option("--workspace <file>", "also save the run as a new workspace")
    .addOption(language())
    .action(async (files, options) => (await import("./run.ts")).run(files, options));

  program
    .command("compare")
    .description("run a scenario under two rulebooks, and show what differs")
    .argument("<file>", "a scenario file")
    .argument("<rulebook>", RULEBOOK_IDS.join(", "))
    .argument("[second]", "another; without it, the scenario's own is compared with the first")
    .option("--all", "also list what is the same")
    .option("--as-written", "do not adapt instruments, counterparties or cash")
    .option("--json", "print the comparison as JSON")
    .addOption(language())
    .action(async (file, first, second, options) =>
      (await import("./compare.ts")).compareFile(file, first, second, options),
    );

  program
    .command("drafts")
    .description("read draft orders from a CSV, TSV or XLSX file")
    .argument("<file>", "a list of orders")
    .option("--json", "print the rows and the problems as JSON")
    .option("--sheet <name>", "the sheet to read; by default the first that lists orders")
    .option("--ignore <heading...>", "columns to leave out")
    .addOption(decimalMark())
    .addOption(
      new Option("--rulebook <id>", "know only this rulebook's instruments and validities").choices(RULEBOOK_IDS),
    )
    .addOption(language())
    .action(async (file, options) => (await import("./drafts.ts")).drafts(file, options));

  program
    .command("review")
    .description("look for signs of market abuse")
    .argument("<file>", "a scenario or a workspace, which is left unchanged")
    .option("--json", "print the alerts as JSON")
    .option("--measures", "also give the measures behind each alert")
    .option("--thresholds <file>", "a JSON file of thresholds to use in place of the defaults")
    .option("--set <name=number>", "one threshold; may be repeated", (one, all: string[] = []) => [...all, one])
    .addOption(language())
    .action(async (file, options) => (await import("./review.ts")).review(file, options));

  addEvidenceCommands(program);
  addSimulateCommand(program);

  program
    .command("branch")
    .description("make a new workspace that holds another's history up to an earlier moment")
    .argument("<workspace>", "a .sesja file, which is never changed")
    .argument("<new>", "the file to make")
    .requiredOption("--at <time>", "a Warsaw date and time, like 2026-04-14T10:55")
    .addOption(language())
    .action(async (original, file, options) => (await import("./branch.ts")).branch(original, file, options));

  program
    .command("lesson")
    .description("check lesson files: the solution must pass, and each mistake and doing nothing must fail")
    .argument("<file...>", "lesson files")
    .action(async (files) => (await import("./lesson.ts")).checkLessons(files));

  program
    .command("serve")
    .description("serve the terminal to a browser on this computer")
    .argument("[workspace]", "a .sesja file to open")
    .option("--port <number>", "the port; 0 takes any free one", readPort, 0)
    .option("--open", "open the address in the default browser")
    .option("--classroom", "also open the workspace's classroom, to this computer only")
    .option("--classroom-network", "open it to the network; unencrypted without --cert and --key")
    .option("--classroom-port <number>", "its port; 7420 by default", readPort)
    .option("--cert <file>", "a certificate for the classroom, which then uses HTTPS")
    .option("--key <file>", "the certificate's private key")
    .action(async (workspace, options) => (await import("./serve.ts")).serve(workspace, options));

  return program;
}
