import { fileURLToPath } from "node:url";

/** dist/, wherever the package is installed: the command and its chunks lie in dist/cli/. */
export const BUILD_FOLDER = fileURLToPath(new URL("..", import.meta.url));
