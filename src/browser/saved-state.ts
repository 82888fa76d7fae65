import type { IWorkbookData } from "@univerjs/core";

const KEY = "mechcells.workbook";
const VERSION = 1;

/** Why the workbook is not being saved. */
export type Obstacle = "unreadable" | "newer" | "changed elsewhere" | "no room";

/** The workbook in the browser's storage. What this page has not read, or cannot read, it never overwrites. */
export class SavedState {
  /** What was saved, if it can be opened. */
  readonly workbook?: IWorkbookData;
  obstacle?: Obstacle;
  private known: string | null = null;

  /** `storage` is a function because merely naming it throws where the browser bars it. */
  constructor(private readonly storage: () => Storage) {
    try {
      this.known = storage().getItem(KEY);
    } catch {
      this.obstacle = "no room";
    }
    if (this.known === null) return;
    const opened = open(this.known);
    if (typeof opened === "string") this.obstacle = opened;
    else this.workbook = opened;
  }

  save(workbook: IWorkbookData): void {
    if (this.obstacle && this.obstacle !== "no room") return;
    this.store(() => {
      if (this.storage().getItem(KEY) !== this.known) return "changed elsewhere";
      const text = JSON.stringify({ version: VERSION, workbook });
      this.storage().setItem(KEY, text);
      this.known = text;
    });
  }

  /** Moves what is saved to a key of its own, so that saving can start afresh. */
  setAside(): void {
    this.store(() => {
      const text = this.storage().getItem(KEY);
      if (text !== null) this.storage().setItem(`${KEY}.${new Date().toISOString()}`, text);
      this.storage().removeItem(KEY);
      this.known = null;
    }, this.obstacle);
  }

  private store(change: () => Obstacle | undefined, onFailure: Obstacle = "no room"): void {
    try {
      this.obstacle = change();
    } catch {
      this.obstacle = onFailure;
    }
  }
}

function open(text: string): IWorkbookData | Obstacle {
  try {
    const { version, workbook } = JSON.parse(text) as { version: number; workbook: IWorkbookData };
    if (version > VERSION) return "newer";
    const { sheetOrder, sheets } = workbook;
    const isWhole = sheetOrder.length > 0 && sheetOrder.every((id) => typeof sheets[id]?.name === "string");
    return version === VERSION && isWhole ? workbook : "unreadable";
  } catch {
    return "unreadable";
  }
}
