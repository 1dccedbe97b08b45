import type { ParsedRequest, Receipt, RequestName, RequestResult } from "../../../shared/protocol/requests.ts";
import type { Caller } from "../caller.ts";
import type { Host } from "../host.ts";
import type { Commands } from "../seat-commands.ts";
import type { SeatContext } from "../views/context.ts";

type Answer<Name extends RequestName> =
  RequestResult<Name> extends null ? void | Promise<void> : Promise<RequestResult<Name>>;

/** With the whole host in hand, and so for the owner alone unless declared otherwise. */
export type RequestHandlers = {
  [Name in RequestName]: (host: Host, input: ParsedRequest<Name>, caller: Caller) => Answer<Name>;
};

export interface ActingSeat extends SeatContext {
  /** Sends the seat's commands, under the key by which a guest's request is known if it comes again. */
  send(commands: Commands): Promise<Receipt[]>;
}

/** A member's own requests. They are handed the caller's seat and not the host, and so are open to guests. */
export type MemberHandlers = {
  [Name in RequestName]: (seat: ActingSeat, input: ParsedRequest<Name>) => Answer<Name>;
};
