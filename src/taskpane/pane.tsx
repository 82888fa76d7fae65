import { lazy, useMemo, useState, useSyncExternalStore } from "react";
import { PRODUCT } from "../common/product";
import { t, type Language } from "../common/text";
import { chooseLanguage } from "../functions/language";
import { LanguageContext, type PaneHost } from "./context";
import { Icon } from "./controls/icon";
import { ListOrPage } from "./controls/page";
import { Tabs, type Tab } from "./controls/tabs";
import { FunctionsTab } from "./functions/functions-tab";
import { HelpPage } from "./help/help-page";
import { LANGUAGE_NAMES, LOCALES, otherLanguage, saveLanguage } from "./language";
import { themeVariables } from "./theme";

const CatalogsTab = lazy(() => import(/* webpackChunkName: "catalogs" */ "./catalogs/catalogs-tab"));
const SheetsTab = lazy(() => import(/* webpackChunkName: "sheets" */ "./sheets/sheets-tab"));
const ImportTab = lazy(() => import(/* webpackChunkName: "import" */ "./import/import-tab"));
const ChartsTab = lazy(() => import(/* webpackChunkName: "charts" */ "./charts/charts-tab"));
const ShareTab = lazy(() => import(/* webpackChunkName: "share" */ "./share/share-tab"));

const DARK_SYSTEM = typeof matchMedia === "undefined" ? undefined : matchMedia("(prefers-color-scheme: dark)");

function watchSystemTheme(listener: () => void): () => void {
  DARK_SYSTEM?.addEventListener("change", listener);
  return () => DARK_SYSTEM?.removeEventListener("change", listener);
}

function tabsOf({ workbook, charts }: PaneHost): Tab[] {
  const chartsTab: Tab | undefined = charts && {
    id: "charts",
    title: t("Charts", "Gráficos"),
    content: <ChartsTab workbook={workbook} source={charts} />,
  };
  return [
    { id: "functions", title: t("Functions", "Funções"), content: <FunctionsTab workbook={workbook} /> },
    { id: "catalogs", title: t("Catalogs", "Catálogos"), content: <CatalogsTab workbook={workbook} /> },
    { id: "sheets", title: t("Sheets", "Planilhas"), content: <SheetsTab workbook={workbook} /> },
    { id: "import", title: t("Import", "Importar"), content: <ImportTab workbook={workbook} /> },
    ...(chartsTab ? [chartsTab] : []),
    { id: "share", title: t("Share", "Compartilhar"), content: <ShareTab workbook={workbook} /> },
  ];
}

export function Pane({ host, firstLanguage }: { host: PaneHost; firstLanguage: Language }) {
  const [language, setLanguage] = useState(firstLanguage);
  const isSystemDark = useSyncExternalStore(watchSystemTheme, () => DARK_SYSTEM?.matches ?? false);
  const isDark = host.isDark ?? isSystemDark;
  const style = useMemo(() => ({ ...themeVariables(isDark), colorScheme: isDark ? "dark" : "light" }), [isDark]);
  const tabs = useMemo(() => tabsOf(host), [host]);
  const other = otherLanguage(language);
  const [showsHelp, setShowsHelp] = useState(false);
  const help = { title: t("Help", "Ajuda")[language], content: <HelpPage host={host} /> };

  function switchLanguage(): void {
    saveLanguage(other);
    chooseLanguage(other);
    setLanguage(other);
  }

  return (
    <LanguageContext.Provider value={language}>
      <div className="mechcells pane" lang={LOCALES[language]} style={style}>
        <h1 className="unseen">{PRODUCT.name}</h1>
        <ListOrPage page={showsHelp ? help : undefined} onBack={() => setShowsHelp(false)}>
          <Tabs tabs={tabs} />
        </ListOrPage>
        <div className="foot">
          <span>{`${PRODUCT.name} ${PRODUCT.version}`}</span>
          <button type="button" className="subtle" onClick={() => setShowsHelp(!showsHelp)}>
            {help.title}
          </button>
          <button type="button" className="subtle" lang={LOCALES[other]} onClick={switchLanguage}>
            <Icon name="language" />
            {LANGUAGE_NAMES[other]}
          </button>
        </div>
      </div>
    </LanguageContext.Provider>
  );
}
