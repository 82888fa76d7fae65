import { lazy } from "react";
import { helpPath } from "../../common/site";
import { t } from "../../common/text";
import { useLanguage, type PaneHost } from "../context";
import { Loading } from "../controls/loading";

// It tries the sharing tools, so it comes with them.
const SelfTestCard = lazy(() => import(/* webpackChunkName: "share" */ "../self-test/self-test-card"));

export function HelpPage({ host }: { host: PaneHost }) {
  const { language, say } = useLanguage();
  return (
    <div className="scroll">
      <a href={helpPath("index", language)} target="_blank" rel="noreferrer">
        {say(t("The help page of every function", "A página de ajuda de cada função"))}
      </a>
      <Loading>
        <SelfTestCard host={host} />
      </Loading>
    </div>
  );
}
