/** The sheet keeps the Tab key for its cells, so F6 moves between it and the pane, as it does in Office. */
export function switchByF6(pane: HTMLElement): void {
  const left = new Map<boolean, HTMLElement>();
  window.addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "F6") return;
      event.preventDefault();
      const focused = document.activeElement;
      const isInPane = pane.contains(focused);
      if (focused instanceof HTMLElement) left.set(isInPane, focused);
      left.get(!isInPane)?.focus();
      if (pane.contains(document.activeElement) !== isInPane) return;
      const entrance = isInPane ? '[data-u-comp="editor"]' : '#pane [aria-selected="true"]';
      document.querySelector<HTMLElement>(entrance)?.focus();
    },
    { capture: true },
  );
}
