import type { DockviewApi } from "dockview-react";

const PANEL_IDS = [
  "instruments",
  "holdings",
  "trades",
  "book",
  "auction",
  "chart",
  "orders",
  "fills",
  "messages",
  "ticket",
] as const;
export type PanelId = (typeof PANEL_IDS)[number];

const clamp = (value: number, low: number, high: number): number => Math.round(Math.max(low, Math.min(high, value)));

export function arrangeByDefault(api: DockviewApi, manyInstruments: boolean): void {
  const add = (id: PanelId, direction?: "left" | "right" | "below" | "within", referencePanel?: PanelId): void => {
    api.addPanel({
      id,
      component: id,
      inactive: direction === "within",
      ...(referencePanel && { position: { direction, referencePanel } }),
    });
  };
  const size = (id: PanelId, dimensions: { width?: number; height?: number }): void =>
    api.getPanel(id)?.group.api.setSize(dimensions);
  const { width, height } = api;
  api.clear();
  add("book");
  add("instruments", "left", "book");
  add("ticket", "right", "book");
  add("orders", "below", "book");
  add("messages", "below", "orders");
  add("auction", "right", "book");
  add("chart", "within", "auction");
  add("fills", "within", "orders");
  add("holdings", "below", "instruments");
  add("trades", "below", "holdings");
  const [left, right] = [clamp(width * 0.215, 294, 370), clamp(width * 0.21, 286, 350)];
  size("instruments", { width: left, height: manyInstruments ? Math.round(height * 0.52) : 226 });
  size("messages", { width: width - left - right });
  size("holdings", { height: manyInstruments ? 172 : 168 });
  size("book", { width: clamp((width - left - right) * 0.44, 370, 520), height: Math.round(height * 0.48) });
  size("orders", { height: Math.round(height * 0.3) });
}

/** A saved arrangement is used only if it is whole, so that no panel can go missing. */
export function arrangeAsSaved(api: DockviewApi, saved: string | undefined): boolean {
  if (!saved) return false;
  try {
    api.fromJSON(JSON.parse(saved));
    return PANEL_IDS.every((id) => api.getPanel(id));
  } catch {
    return false;
  }
}
