// The site's front page. It holds no script, and its links are relative.
import { PRODUCT } from "../common/product";
import { helpPath } from "../common/site";
import type { Language } from "../common/text";
import { escaped } from "../workbook/xlsx/xml";
import { CHECK, WORDS, waysToInstall } from "./site-texts";

export const FRONT_PAGES = { en: "index.html", pt: "index.pt-BR.html" } as const;
export const SHEET_PAGE = "sheet.html";

const LANGUAGES = {
  en: { tag: "en", name: "English", other: "pt" },
  pt: { tag: "pt-BR", name: "Português", other: "en" },
} as const;

const STYLE = `
:root { color-scheme: light dark; --link: #0f548c; --line: #8884; }
@media (prefers-color-scheme: dark) { :root { --link: #77b7f7; } }
body { max-width: 880px; margin: 0 auto; padding: 0 16px; font: 16px/1.5 "Segoe UI", system-ui, sans-serif; }
header, nav, footer { display: flex; flex-wrap: wrap; align-items: center; gap: 12px; }
header, footer { padding: 16px 0; }
header a { margin-left: auto; }
footer { margin-top: 32px; border-top: 1px solid var(--line); font-size: 14px; gap: 4px 20px; }
h1 { margin: 24px 0 0; line-height: 1.2; }
h2 { margin: 36px 0 0; }
h3 { margin: 0; }
a { color: var(--link); }
nav a { padding: 8px 16px; border: 1px solid; border-radius: 4px; font-weight: 600; text-decoration: none; }
nav a:first-child { border-color: #0f548c; background: #0f548c; color: #fff; }
b { font-weight: 600; }
code { padding: 1px 4px; border-radius: 4px; background: #8882; font-size: 14px; overflow-wrap: anywhere; }
#check { display: block; padding: 12px; font-size: 16px; user-select: all; }
.ways { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr)); gap: 16px; }
section { padding: 16px; border: 1px solid var(--line); border-radius: 8px; }
ol { margin: 0; padding-left: 20px; }
li { margin-top: 8px; }`;

/** `url` is the site's address, with its closing slash. */
export function frontPage(language: Language, url: URL): string {
  const say = (key: keyof typeof WORDS) => WORDS[key][language];
  const { tag, other } = LANGUAGES[language];
  const ways = waysToInstall(escaped(`${url.href}manifest.xml`)).map(({ title, steps }) => {
    const items = steps.map((step) => `<li>${step[language]}</li>`);
    return `<section><h3>${title[language]}</h3><ol>${items.join("")}</ol></section>`;
  });
  return `<!doctype html>
<html lang="${tag}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${PRODUCT.name}: ${say("title")}</title>
<link rel="icon" href="assets/icon.svg">
<style>${STYLE}</style>
</head>
<body>
<header>
  <img src="assets/icon.svg" alt="" width="32" height="32"> <b>${PRODUCT.name} ${PRODUCT.version}</b>
  <a href="${FRONT_PAGES[other]}" lang="${LANGUAGES[other].tag}">${LANGUAGES[other].name}</a>
</header>
<main>
  <h1>${say("title")}</h1>
  <p>${say("summary")}</p>
  <nav>
    <a href="manifest.xml" download>${say("manifest")}</a>
    <a href="${SHEET_PAGE}">${say("sheet")}</a>
    <a href="${helpPath("index", language)}">${say("help")}</a>
  </nav>
  <h2>${say("install")}</h2>
  <p>${say("needs")}</p>
  <div class="ways">${ways.join("\n")}</div>
  <h2>${say("check")}</h2>
  <p>${say("type")}</p>
  <code id="check">${CHECK.formula[language]}</code>
  <p>${say("answer")}</p>
  <p>${say("trouble")}</p>
</main>
<footer>
  <a href="licenses/mechcells.txt">${say("license")}</a>
  <a href="licenses/addin.txt">${say("librariesOfAddin")}</a>
  <a href="licenses/browser.txt">${say("librariesOfSheet")}</a>
</footer>
</body>
</html>
`;
}
