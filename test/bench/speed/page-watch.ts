function tasksOfPage(trace) {
  const { traceEvents } = JSON.parse(trace);
  const threads = traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(({ tid }) => tid);
  const tasks = traceEvents.filter(({ name, tid, dur }) => name === "RunTask" && dur && threads.includes(tid));
  if (tasks.length === 0) throw new Error("The trace holds none of the page's tasks");
  return tasks.map(({ dur, tdur = 0 }) => ({ wall: dur / 1000, cpu: tdur / 1000 }));
}

/** The page's tasks during some work, and its heaps afterwards: JavaScript's, and the one that holds the document. */
export async function watchPage({ browser, page }, work) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  const result = await work();
  const tasks = tasksOfPage(await browser.stopTracing());
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize, embedderHeapUsedSize } = await devtools.send("Runtime.getHeapUsage");
  await devtools.detach();
  return { ...result, tasks, megabytes: (usedSize + embedderHeapUsedSize) / 1e6 };
}
