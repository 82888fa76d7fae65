import { version } from "../../package.json";

export const PRODUCT = {
  name: "MechCells",
  version,
  /** The manifest's id. Workbooks refer to the add-in by it, so it never changes. */
  id: "6f0c2b9e-5d4a-4c1e-9b37-8a2e41d7c5f3",
  /** Office takes four numbers and no version below 1.0, so the package's 0.1.0 is 1.0.1.0 there. */
  manifestVersion: `1.${version.replace(/[-+].*/, "")}`,
} as const;
