import { patchBetween, piecesOf } from "../../shared/protocol/patch.ts";
import { MAX_SUBSCRIPTIONS } from "../../shared/protocol/wire.ts";
import { Client, type ReadRequest, type Subscription } from "./client.ts";
import { answerRequest } from "./requests/index.ts";
import { buildView } from "./views/index.ts";

/** A window on the host's own computer: served at once. */
export class OwnerClient extends Client {
  protected readonly mostSubscriptions = MAX_SUBSCRIPTIONS;
  #firstViews: NodeJS.Immediate | null = null;

  onFrame(): void {
    this.pushViews();
  }

  /** A new view waits for no frame, but those asked for together are sent together. */
  protected onSubscribed(): void {
    this.#firstViews ??= setImmediate(() => {
      this.#firstViews = null;
      this.pushViews();
    });
  }

  protected async answer({ name, input }: ReadRequest): Promise<unknown> {
    const result = await answerRequest(this.caller, name, input);
    // The views go first, so that whoever acts on the reply already sees its effects.
    this.pushViews();
    return result;
  }

  protected update(subscription: Subscription): string | null {
    const { id, name, input, sent } = subscription;
    const json = JSON.stringify(buildView(this.caller, name, input));
    subscription.sent = piecesOf(json);
    const patch = patchBetween(sent, subscription.sent);
    return patch && `{"id":${id},"patch":${JSON.stringify(patch)}}`;
  }
}
