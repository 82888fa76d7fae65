import { LexerTreeBuilder, sequenceNodeType, type ISequenceNode } from "@univerjs/engine-formula";
import { replace, type Mend } from "./mend";

type Token = string | ISequenceNode;

/** The signs before a name, or before its sheet. */
const SIGNS = /^\s*(?:[-+@]\s*)+(?=[\p{L}_'])/u;

/** Univer parts the sign from `-A1` but not from `-power`, and then finds no name "-power". */
export const signedNames: Mend = () => [
  replace<(tokens: Token[]) => Token[]>(
    LexerTreeBuilder.prototype,
    "_minusSplitSequenceNode",
    (split) =>
      function (this: LexerTreeBuilder, tokens) {
        return split.call(this, tokens).flatMap(signsApart);
      },
  ),
];

function signsApart(node: Token): Token[] {
  // To Univer's lexer, every name is a function.
  if (typeof node === "string" || node.nodeType !== sequenceNodeType.FUNCTION) return [node];
  const [signs] = SIGNS.exec(node.token) ?? [];
  if (!signs) return [node];
  const nameStart = node.startIndex + signs.length;
  return [
    { ...node, nodeType: sequenceNodeType.NORMAL, token: signs, endIndex: nameStart - 1 },
    { ...node, token: node.token.slice(signs.length), startIndex: nameStart },
  ];
}
