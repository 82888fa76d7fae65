import { promisify } from "node:util";
import webpack from "webpack";
import config from "../webpack.config.js";
import { writeMetadata } from "./metadata.mjs";

const stats = await promisify(webpack)(config);
if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
await writeMetadata("dist");
