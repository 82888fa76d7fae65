import type { Family } from "../../functions/family";
import { FAMILIES } from "../../functions/registry";
import type { Catalog } from "./catalog";
import { bearings } from "./tables/bearings";
import { chains } from "./tables/chains";
import { cranes } from "./tables/cranes";
import { fatigue, shafts } from "./tables/fatigue";
import { flatBelts, timingBelts } from "./tables/flat-belts";
import { ropes, slings } from "./tables/ropes";
import { guides, screws, springs } from "./tables/screws";
import { pulleys, vBelts } from "./tables/v-belts";

const BY_FAMILY: Readonly<Record<string, readonly Catalog[]>> = {
  bearings,
  chains,
  cranes,
  fatigue,
  "flat-belts": flatBelts,
  guides,
  pulleys,
  ropes,
  screws,
  shafts,
  slings,
  springs,
  "timing-belts": timingBelts,
  "v-belts": vBelts,
};

export interface Listed {
  readonly catalog: Catalog;
  readonly family: Family;
}

/** Every table of `catalogs/`. */
export const CATALOGS: readonly Listed[] = FAMILIES.flatMap((family) =>
  (BY_FAMILY[family.id] ?? []).map((catalog) => ({ catalog, family })),
);
