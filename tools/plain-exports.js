// The modules that functions.js shares with the pane stay apart, and webpack exports their functions through getters,
// which the engine cannot inline: a loop over a long history takes twice as long. So each module's exports become a plain
// object once it has run. That is safe as no files import each other in a circle, and no export is assigned again.
const { RuntimeGlobals, RuntimeModule } = require("webpack");

class PlainExports extends RuntimeModule {
  constructor() {
    super("plain exports");
  }

  generate() {
    return `Object.entries(${RuntimeGlobals.moduleFactories}).forEach(([id, factory]) => {
      ${RuntimeGlobals.moduleFactories}[id] = (module, exports, require) => {
        factory(module, exports, require);
        if (module.exports === exports) module.exports = Object.fromEntries(Object.entries(exports));
      };
    });`;
  }
}

/** A webpack plugin. The pane's own modules come later, and are left as they are. */
module.exports = (compiler) =>
  compiler.hooks.thisCompilation.tap("plain exports", (compilation) =>
    compilation.hooks.additionalTreeRuntimeRequirements.tap("plain exports", (chunk, requirements) => {
      requirements.add(RuntimeGlobals.moduleFactories).add(RuntimeGlobals.module);
      compilation.addRuntimeModule(chunk, new PlainExports());
    }),
  );
