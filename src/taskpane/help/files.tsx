// The static help pages, which the build writes. They hold no script, and only relative links.
import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { PRODUCT } from "../../common/product";
import { helpPath } from "../../common/site";
import type { Language } from "../../common/text";
import type { Family } from "../../functions/family";
import { FAMILIES } from "../../functions/registry";
import { LanguageContext } from "../context";
import { LANGUAGE_NAMES, LOCALES, otherLanguage } from "../language";
import { themeVariables } from "../theme";
import { FunctionArticle, INDEX_TITLE, IndexArticle } from "./articles";

const THEME_FILE = "help/theme.css";

interface HelpPage {
  readonly name: string;
  readonly language: Language;
  readonly family?: Family;
  readonly article: ReactNode;
}

function Document({ name, language, family, article }: HelpPage) {
  const root = "../".repeat(helpPath(name, language).split("/").length - 1);
  const other = otherLanguage(language);
  return (
    <html lang={LOCALES[language]}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${family ? name : INDEX_TITLE[language]} · ${PRODUCT.name}`}</title>
        <link rel="icon" href={`${root}assets/icon.svg`} />
        <link rel="stylesheet" href={root + THEME_FILE} />
        <link rel="stylesheet" href={`${root}taskpane.css`} />
      </head>
      <body className="mechcells help">
        <nav>
          <a href="index.html">
            <img src={`${root}assets/icon.svg`} alt="" width={24} height={24} /> <b>{PRODUCT.name}</b>
          </a>
          {family && <a href={`index.html#${family.id}`}>{family.title[language]}</a>}
          <a href={root + helpPath(name, other)} lang={LOCALES[other]} hrefLang={LOCALES[other]}>
            {LANGUAGE_NAMES[other]}
          </a>
        </nav>
        <main>
          <LanguageContext.Provider value={language}>{article}</LanguageContext.Provider>
        </main>
      </body>
    </html>
  );
}

function themeRule(isDark: boolean): string {
  const variables = Object.entries(themeVariables(isDark)).map(([name, value]) => `${name}:${value}`);
  return `:root{color-scheme:${isDark ? "dark" : "light"};${variables.join(";")}}`;
}

/** The text of each file, by its path in the build. */
export function helpFiles(): [path: string, text: string][] {
  const pages = (["en", "pt"] as const).flatMap((language): HelpPage[] => [
    { name: "index", language, article: <IndexArticle /> },
    ...FAMILIES.flatMap((family) =>
      family.functions.map((declaration) => ({
        name: declaration.name,
        language,
        family,
        article: <FunctionArticle declaration={declaration} family={family} />,
      })),
    ),
  ]);
  return [
    [THEME_FILE, `${themeRule(false)}\n@media (prefers-color-scheme:dark){${themeRule(true)}}\n`],
    ...pages.map((page): [string, string] => [
      helpPath(page.name, page.language),
      `<!doctype html>${renderToStaticMarkup(<Document {...page} />)}`,
    ]),
  ];
}
