import { afterEach, expect, test, vi } from "vitest";
import { dismissFaults, showToast, useToasts } from "../../renderer/state/toasts.ts";

const shown = () => useToasts.getState().toasts.map(({ key }) => key);

afterEach(() => vi.useRealTimers());

test("a repeated message is shown once, for its full time, and a fault does not outlast its workspace", () => {
  vi.useFakeTimers();
  const fault = { tone: "bad", key: "problem.question-open" };
  showToast(fault);
  vi.advanceTimersByTime(9000);
  showToast(fault);
  expect(shown()).toEqual([fault.key]);
  vi.advanceTimersByTime(9000);
  showToast({ tone: "good", key: "lessons.added" });
  expect(shown()).toEqual([fault.key, "lessons.added"]);
  dismissFaults();
  expect(shown()).toEqual(["lessons.added"]);
});
