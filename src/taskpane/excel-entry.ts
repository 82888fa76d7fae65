import { PRODUCT } from "../common/product";
import { languageOf, t } from "../common/text";

const READY = t(
  `${PRODUCT.name} ${PRODUCT.version} is ready. Type =BELT_ in a cell to see some of its functions.`,
  `O ${PRODUCT.name} ${PRODUCT.version} está pronto. Digite =BELT_ em uma célula para ver algumas de suas funções.`,
);

void Office.onReady(() => {
  document.getElementById("pane")?.replaceChildren(READY[languageOf(Office.context.displayLanguage)]);
});
