import { describeParameter } from "../../cells/help";
import { useLanguage } from "../context";
import type { FormField } from "../functions/form";
import { t } from "../../common/text";

export function Arguments({ fields }: { fields: readonly FormField[] }) {
  const { language, say } = useLanguage();
  return (
    <table className="figures arguments">
      <tbody>
        {fields.map(({ id, name, parameter, isSetting }) => (
          <tr key={id}>
            <th scope="row">
              <code>{say(name)}</code>{" "}
              {parameter.isOptional && !isSetting && <small>{say(t("optional", "opcional"))}</small>}
            </th>
            <td>{describeParameter(parameter, language)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
