import { lazy, useState } from "react";
import type { Declaration } from "../../cells";
import { t } from "../../common/text";
import type { Family } from "../../functions/family";
import type { Workbook } from "../../workbook/workbook";
import { Directory } from "../controls/directory";
import { ListOrPage } from "../controls/page";
import { FUNCTION_ENTRIES } from "./entries";

const FunctionPage = lazy(() => import(/* webpackChunkName: "function" */ "./function-page"));

const INTRODUCTION = t(
  "Say what you need, such as “bearing life” or “keyway”, or open a family.",
  "Diga o que procura, como “rolamento vida” ou “chaveta”, ou abra uma família.",
);

export function FunctionsTab({ workbook }: { workbook: Workbook }) {
  const [open, setOpen] = useState<{ declaration: Declaration; family: Family }>();
  const page = open && { title: open.declaration.name, content: <FunctionPage {...open} workbook={workbook} /> };
  return (
    <ListOrPage page={page} onBack={() => setOpen(undefined)}>
      <Directory
        entries={FUNCTION_ENTRIES}
        searchLabel={t("Search functions", "Buscar funções")}
        introduction={INTRODUCTION}
        icon="chevron"
        onChoose={setOpen}
      />
    </ListOrPage>
  );
}
