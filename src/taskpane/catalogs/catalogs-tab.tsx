import { useState } from "react";
import { t } from "../../common/text";
import type { Listed } from "../../functions/catalogs";
import type { Workbook } from "../../workbook/workbook";
import { useLanguage } from "../context";
import { Directory } from "../controls/directory";
import { ListOrPage } from "../controls/page";
import { CatalogPage } from "./catalog-page";
import { CATALOG_ENTRIES } from "./entries";

const INTRODUCTION = t(
  "The published tables behind the functions. Search for a table, or for a part such as 6308.",
  "As tabelas publicadas em que as funções se baseiam. Busque uma tabela, ou um item como 6308.",
);

export default function CatalogsTab({ workbook }: { workbook: Workbook }) {
  const { say } = useLanguage();
  const [open, setOpen] = useState<{ listed: Listed; search: string }>();
  const page = open && {
    title: say(open.listed.catalog.title),
    content: <CatalogPage {...open} workbook={workbook} />,
  };
  return (
    <ListOrPage page={page} onBack={() => setOpen(undefined)}>
      <Directory
        entries={CATALOG_ENTRIES}
        searchLabel={t("Search catalogs", "Buscar catálogos")}
        introduction={INTRODUCTION}
        icon="chevron"
        onChoose={(listed, search) => setOpen({ listed, search })}
      />
    </ListOrPage>
  );
}
