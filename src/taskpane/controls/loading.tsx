import { Component, Suspense, type ReactNode } from "react";
import { t } from "../../common/text";
import { useLanguage } from "../context";
import { Notice } from "./notice";

const FAILED = t(
  "This part of the pane could not be shown. Check the connection, then reload the pane.",
  "Não foi possível mostrar esta parte do painel. Verifique a conexão e recarregue o painel.",
);

class Boundary extends Component<{ fallback: ReactNode; children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError = () => ({ hasFailed: true });

  override render() {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}

/** Holds a part of the pane that is fetched when first shown. If it fails, the rest of the pane goes on working. */
export function Loading({ children }: { children: ReactNode }) {
  const { say } = useLanguage();
  const failure = (
    <div className="scroll" role="alert">
      <Notice tone="error">{say(FAILED)}</Notice>
    </div>
  );
  return (
    <Boundary fallback={failure}>
      <Suspense fallback={<progress aria-label={say(t("Loading", "Carregando"))} />}>{children}</Suspense>
    </Boundary>
  );
}
