import { useCallback, useEffect, useState } from "react";
import { type Problem, problemOf } from "../../shared/protocol/problem.ts";
import type { RequestInput, RequestName, RequestResult } from "../../shared/protocol/requests.ts";
import { connection, useLink } from "../state/connection.ts";
import { useTraineeKey } from "./trainees/trainee-store.ts";

interface Reply<Name extends RequestName> {
  /** What `data` answers, which is the previous input until the next reply comes. */
  input: RequestInput<Name>;
  data: RequestResult<Name>;
}

interface Asked<Name extends RequestName> {
  reply: Reply<Name> | null;
  problem: Problem | null;
}

/** For a request that only reads. It is made again for a new input or trainee, and when a lost link comes back. */
export function useReply<Name extends RequestName>(
  name: Name,
  input: RequestInput<Name>,
): Asked<Name> & { reload(): void } {
  const [asked, setAsked] = useState<Asked<Name>>({ reply: null, problem: null });
  const [round, setRound] = useState(0);
  const lost = useLink((link) => link.lost);
  const key = JSON.stringify([input, useTraineeKey(), round]);
  useEffect(() => {
    if (lost) return;
    const [sent] = JSON.parse(key) as [RequestInput<Name>];
    let isLatest = true;
    connection.request(name, sent).then(
      (data) => isLatest && setAsked({ reply: { input: sent, data }, problem: null }),
      (error: unknown) => {
        const problem = problemOf(error);
        if (isLatest && problem.key !== "problem.disconnected") setAsked({ reply: null, problem });
      },
    );
    return () => {
      isLatest = false;
    };
  }, [name, key, lost]);
  return { ...asked, reload: useCallback(() => setRound((before) => before + 1), []) };
}
