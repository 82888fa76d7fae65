import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

describeSheet("spring-compression", {
  figures: { rate: 9.77, solid_safety: 1.24, fatigue_safety: 1.23 },
  fails: {
    // It closes at 440 N, at a stress that is still safe.
    "Travel before closing solid": { min_force: 400, max_force: 450 },
    Buckling: { mounting: "fixed-free" },
    // The stress at solid is the greater, unless the spring closes first.
    "Yield at the greatest force": [{ min_force: 540, max_force: 560 }, "Travel before closing solid"],
    "Yield when closed solid": { free_length: 100 },
    Fatigue: { min_force: 0 },
    "Error of the rate": { wanted_rate: 11 },
    "Surge frequency": { frequency: 20 },
  },
  variants: [
    { ends: "plain", mounting: "supported-supported", peened: "yes", material: "chrome silicon" },
    { ends: "plain ground", mounting: "fixed-supported", min_force: 0 },
    { ends: "squared", material: "oil tempered" },
    { min_force: null, material: "phosphor bronze" },
  ],
  more(open) {
    says(open, "checks a static spring", { min_force: null }, /^PASS.* Not checked: fatigue and surge/);
    says(open, "takes equal forces as static", { min_force: 380 }, /^PASS.* Not checked: fatigue and surge/);
    says(open, "has no fatigue data for bronze", { material: "phosphor bronze" }, /^The fatigue data hold for steel/);
  },
});
