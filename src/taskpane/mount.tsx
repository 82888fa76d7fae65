import { createRoot } from "react-dom/client";
import type { PaneHost } from "./context";
import { savedLanguage } from "./language";
import { Pane } from "./pane";

/** Shows the pane in `container`, which gives it its size. The page links `styles/index.css`. */
export function mountPane(container: HTMLElement, host: PaneHost): void {
  createRoot(container).render(<Pane host={host} firstLanguage={savedLanguage() ?? host.language} />);
}
