export { CEFET, FEI, shigley } from "../core/sources";
