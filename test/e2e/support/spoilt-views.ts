import { patched, textOf } from "../../../shared/protocol/patch.ts";

/** Gives a way to name the views whose data will reach the page as nonsense. Call before the page loads. */
export async function spoilableViews(page) {
  let spoilt = [];
  await page.routeWebSocket(/socket/, (socket) => {
    const host = socket.connectToServer();
    const views = new Map();
    socket.onMessage((text) => {
      const { kind, id, name } = JSON.parse(text);
      if (kind === "subscribe") views.set(id, { name, pieces: [] });
      host.send(text);
    });
    host.onMessage((text) => {
      const message = JSON.parse(text);
      for (const update of message.updates ?? []) {
        const view = views.get(update.id);
        view.pieces = patched(view.pieces, update.patch);
        update.patch = [spoilt.includes(view.name) ? "1" : textOf(view.pieces)];
      }
      socket.send(JSON.stringify(message));
    });
  });
  return (...names) => {
    spoilt = names;
  };
}
