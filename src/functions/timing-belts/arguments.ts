import { choice, count, designation, label } from "../../cells";
import { t } from "../../common/text";
import { parseTimingBelt, stockDesignations } from "../../core/timing-belts/belts";
import { FEWEST_TEETH, profileNamed, profiles } from "../../core/timing-belts/profiles";

export const profile = choice(label("perfil", "Tooth profile", "Perfil dos dentes"), () =>
  Object.fromEntries(profiles().map(({ name }) => [name, [name, `HTD ${name}`, `${name} HTD`]])),
).map(profileNamed);

export const belt = designation(
  label("correia", "Belt; such as 570H, 300L075 or 800-8M-30", "Correia; como 570H, 300L075 ou 800-8M-30"),
  {
    find: parseTimingBelt,
    accepts: t(`a belt such as "570H" or "800-8M"`, `uma correia como "570H" ou "800-8M"`),
    suggestions: stockDesignations,
  },
);

export const teeth = count(label("dentes", "Teeth of the pulley", "Dentes da polia"), { min: FEWEST_TEETH });
export const smallTeeth = teeth.as(label("dentes_menor", "Teeth of the small pulley", "Dentes da polia menor"));
export const largeTeeth = teeth.as(label("dentes_maior", "Teeth of the large pulley", "Dentes da polia maior"));
