import { defaultHomeFolder } from "../host/home.ts";
import { Host } from "../host/host.ts";
import { startServer } from "../server/server.ts";
import { loadStaticFiles } from "../server/static-files.ts";
import { builtTerminal } from "./built-terminal.ts";
import { openBrowser } from "./open-browser.ts";
import { type ClassroomOptions, hostClass, hostingFrom } from "./serve-classroom.ts";
import { UsageError } from "./usage-error.ts";

export interface ServeOptions extends ClassroomOptions {
  port: number;
  open?: boolean;
}

const LISTEN_FAULTS: Record<string, string> = { EADDRINUSE: "is already in use", EACCES: "needs administrator rights" };

export async function serve(workspace: string | undefined, { port, open, ...classroom }: ServeOptions): Promise<void> {
  const hosting = hostingFrom(classroom, workspace);
  const files = loadStaticFiles(await builtTerminal());
  const host = new Host({ homeFolder: defaultHomeFolder(), terminalFiles: files });
  if (workspace !== undefined) await host.openOrReview(workspace);
  const announcement = hosting && (await hostClass(host, hosting));
  const server = await startServer(host, files, port).catch((error: NodeJS.ErrnoException) => {
    host.shutDown();
    const fault = LISTEN_FAULTS[error.code ?? ""];
    throw fault
      ? new UsageError(`Port ${port} ${fault}. Choose another with --port, or leave it out for any free one.`)
      : error;
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    // Not `once`: Ctrl+C also arrives by way of npm, and the second would cut the closing short.
    process.on(signal, () => {
      host.shutDown();
      void server.close();
    });
  }
  if (announcement) console.log(announcement);
  console.log(
    `Sesja is running. Open this address, and keep it to yourself:\n${server.address}\nCtrl+C stops it; everything is already saved.`,
  );
  if (open) openBrowser(server.address);
}
