import temml from "temml";
import { t } from "../../common/text";
import { useLanguage } from "../context";

/** TeX as MathML, which the browser draws with its own fonts. Equations that stand side by side may wrap. */
export function Equation({ tex }: { tex: string }) {
  const { say } = useLanguage();
  const markup = tex
    .split("\\qquad")
    .map((part) => temml.renderToString(`\\displaystyle ${part}`, { throwOnError: true }));
  return (
    <div
      className="equation"
      role="group"
      tabIndex={0}
      aria-label={say(t("Equation", "Equação"))}
      dangerouslySetInnerHTML={{ __html: markup.join("") }}
    />
  );
}
