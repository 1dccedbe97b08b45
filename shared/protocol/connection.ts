import { randomKey } from "../random-key.ts";
import { GUEST_LIMITS, isResent } from "./guest.ts";
import { patched, textOf } from "./patch.ts";
import { ProblemError } from "./problem.ts";
import type { RequestInput, RequestName, RequestResult } from "./requests.ts";
import type { ViewData, ViewInput, ViewName } from "./views.ts";
import { type ClientMessage, type HostMessage, MAX_MESSAGE_BYTES, type Transport, type ViewUpdate } from "./wire.ts";

interface Subscription {
  message: ClientMessage;
  listener: (data: never) => void;
  /** The view as last received, to which the next patch applies. */
  pieces: string[];
}

/** A guest's command that the host has not answered. */
export interface Unanswered {
  name: RequestName;
  input: unknown;
  once: string;
}

type Pending = PromiseWithResolvers<never> & { text: string; unanswered: Unanswered | null };

/** The terminal's end of the protocol: requests with replies, and views that the host keeps current. */
export class Connection {
  /** Windows share one seat, so each says whom it means to act for. Null is the operator. */
  seatShown: string | null | undefined;
  readonly #transport: Transport;
  readonly #keep: ((commands: Unanswered[]) => void) | undefined;
  readonly #pending = new Map<number, Pending>();
  readonly #subscriptions = new Map<number, Subscription>();
  readonly #sender = randomKey();
  #lastId = 0;
  #open = false;

  /** A guest gives `keep`, which hears of every change in what is unanswered. Its commands then outlast a drop. */
  constructor(
    transport: Transport,
    onStatus: (open: boolean) => void = () => {},
    keep?: (commands: Unanswered[]) => void,
  ) {
    this.#transport = transport;
    this.#keep = keep;
    transport.connect({
      onOpen: () => {
        this.#open = true;
        for (const { text } of this.#pending.values()) transport.send(text);
        for (const { message } of this.#subscriptions.values()) this.#send(message);
        onStatus(true);
      },
      onMessage: (text) => this.#receive(JSON.parse(text) as HostMessage),
      onClose: () => {
        this.#open = false;
        // Without a key it is never sent again by itself: the host may have acted before the line dropped.
        this.#reject(({ unanswered }) => !unanswered);
        onStatus(false);
      },
    });
  }

  request<Name extends RequestName>(name: Name, input: RequestInput<Name>): Promise<RequestResult<Name>> {
    if (!this.#open) return Promise.reject(new ProblemError("problem.not-sent"));
    return this.#ask(name, input, this.#keep && isResent(name) ? `${this.#sender}-${this.#lastId + 1}` : undefined);
  }

  /** For what an earlier load of the page left unanswered. */
  resend({ name, input, once }: Unanswered): Promise<unknown> {
    return this.#ask(name, input, once);
  }

  /** When the seat is lost, its commands must not be sent for the next one. */
  abandon(): void {
    this.#reject(() => true);
  }

  /** Returns the way to stop. */
  subscribe<Name extends ViewName>(
    name: Name,
    input: ViewInput<Name>,
    listener: (data: ViewData[Name] | null) => void,
  ): () => void {
    const id = ++this.#lastId;
    const message: ClientMessage = { kind: "subscribe", id, name, input };
    this.#subscriptions.set(id, { message, listener, pieces: [] });
    this.#send(message);
    return () => {
      this.#subscriptions.delete(id);
      this.#send({ kind: "unsubscribe", id });
    };
  }

  #ask(name: RequestName, input: unknown, once: string | undefined): Promise<never> {
    const id = ++this.#lastId;
    const message: ClientMessage = { kind: "request", id, name, input, seat: this.seatShown, once };
    const text = JSON.stringify(message);
    // The host would never answer: it drops a socket, and a guest's command would then be sent again for ever.
    const most = this.#keep ? GUEST_LIMITS.messageBytes : MAX_MESSAGE_BYTES;
    if (new TextEncoder().encode(text).length > most)
      return Promise.reject(new ProblemError("problem.message-too-large", { kB: most / 1024 }));
    const pending = { ...Promise.withResolvers<never>(), text, unanswered: once ? { name, input, once } : null };
    this.#pending.set(id, pending);
    if (once) this.#tellUnanswered();
    if (this.#open) this.#transport.send(text);
    return pending.promise;
  }

  #take(id: number): Pending | undefined {
    const pending = this.#pending.get(id);
    this.#pending.delete(id);
    if (pending?.unanswered) this.#tellUnanswered();
    return pending;
  }

  #reject(which: (pending: Pending) => boolean): void {
    for (const [id, pending] of this.#pending) {
      if (which(pending)) this.#take(id)?.reject(new ProblemError("problem.disconnected"));
    }
  }

  #tellUnanswered(): void {
    this.#keep?.([...this.#pending.values()].flatMap(({ unanswered }) => unanswered ?? []));
  }

  #send(message: ClientMessage): void {
    if (this.#open) this.#transport.send(JSON.stringify(message));
  }

  #show(update: ViewUpdate): void {
    const subscription = this.#subscriptions.get(update.id);
    if (!subscription) return;
    subscription.pieces = patched(subscription.pieces, update.patch);
    subscription.listener(JSON.parse(textOf(subscription.pieces)) as never);
  }

  #receive(message: HostMessage): void {
    if (message.kind === "views") {
      for (const update of message.updates) this.#show(update);
      return;
    }
    const pending = this.#take(message.id);
    if (message.kind === "reply") pending?.resolve(message.result as never);
    else if (pending) pending.reject(new ProblemError(message.problem.key, message.problem.figures));
    else this.#subscriptions.get(message.id)?.listener(null as never);
  }
}
