import { EXIT_BAD_INPUT, runCommandLine } from "./run-command-line.ts";

process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (code === "EPIPE") return;
  console.error(`The output could not be written in full (${code}).`);
  process.exit(EXIT_BAD_INPUT);
});

await runCommandLine(process.argv.slice(2));
