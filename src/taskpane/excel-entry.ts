import { languageOf } from "../common/text";
import { chooseLanguage } from "../functions/language";
import { savedLanguage } from "./language";

chooseLanguage(savedLanguage());

function officeBackground(): string | undefined {
  try {
    return Office.context.officeTheme?.bodyBackgroundColor;
  } catch {
    // In a host that has no theme to tell, merely asking throws.
    return undefined;
  }
}

function description(): string {
  const { platform, diagnostics, displayLanguage, contentLanguage } = Office.context;
  return `Excel ${diagnostics?.version} on ${platform}; display ${displayLanguage}, content ${contentLanguage}`;
}

// The functions share this page, so the pane is fetched only once Office is ready and they can calculate.
void Office.onReady(async () => {
  const [{ mountPane }, { isDarkColor }, { ExcelWorkbook }] = await Promise.all([
    import(/* webpackChunkName: "shell" */ "./mount"),
    import(/* webpackChunkName: "shell" */ "./theme"),
    import(/* webpackChunkName: "shell" */ "../workbook/excel/workbook"),
  ]);
  const container = document.getElementById("pane");
  if (!container) throw new Error("The page has no #pane.");
  mountPane(container, {
    workbook: new ExcelWorkbook(),
    language: languageOf(Office.context.displayLanguage),
    isDark: isDarkColor(officeBackground()),
    description: description(),
  });
});
