import { choice, label } from "../cells";
import { snakeCase } from "../common/spelling";

/** Which figure of a part to give. The words are its properties' public names, each with its Portuguese word. */
export function propertyOf<const Key extends string>(portuguese: Readonly<Record<Key, string>>) {
  const keys = new Map((Object.keys(portuguese) as Key[]).map((key) => [snakeCase(key), key]));
  const words = Object.fromEntries([...keys].map(([word, key]) => [word, [portuguese[key]]]));
  const property = label("propriedade", "Which figure to give", "Qual valor devolver");
  return choice(property, words).map((word) => keys.get(word) as Key);
}
