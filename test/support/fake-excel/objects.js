import { bare, checkArguments, checkValue, memberOf, refuse } from "./typings";

/**
 * One of Excel's objects. Each use is checked against the typings. Properties are kept in `given`, and those of its
 * parts within that; `behavior` holds the methods, and the getters and setters that do more than keep.
 */
export class ExcelObject {
  isExcelObject = true;

  constructor(type, behavior = {}, given = {}) {
    Object.assign(this, { type, behavior, given });
  }

  get(name) {
    const { type } = memberOf(this.type, name);
    if (name in this.behavior) return this.behavior[name];
    if (/^Excel\.\w+$/.test(type))
      return new ExcelObject(bare(type), PARTS[bare(type)]?.(this), (this.given[name] ??= {}));
    return this.given[name] ?? this.notImitated(name);
  }

  set(name, value) {
    const { type, isReadOnly } = memberOf(this.type, name);
    if (isReadOnly) refuse(`${this.type}.${name} is read-only.`);
    checkValue(`${this.type}.${name}`, value, type);
    if (/color$/i.test(name)) checkColor(value);
    if (Object.getOwnPropertyDescriptor(this.behavior, name)?.set) this.behavior[name] = value;
    else if (this.behavior.setAny) this.behavior.setAny(name, value);
    else this.given[name] = value;
  }

  call(name, args) {
    // The typings leave out what only office.js itself calls.
    if (!name.startsWith("_")) checkArguments(`${this.type}.${name}`, args, memberOf(this.type, name));
    return (this.behavior[name] ?? this.notImitated(name))(...args);
  }

  notImitated(name) {
    refuse(`The fake Excel does not imitate ${this.type}.${name}.`, "NotImplemented");
  }
}

function checkColor(color) {
  if (!/^#[\dA-F]{6}$/i.test(color)) refuse(`${color} is no color.`);
}

/** The behavior of parts that lie deep in other objects, given the owner. */
const PARTS = {
  ChartFill: (owner) => ({
    setSolidColor(color) {
      checkColor(color);
      owner.given.fill.color = color;
    },
  }),
};
