import { t } from "../../common/text";
import { family } from "../family";
import { beltTimingDrive, beltTimingRating, beltTimingSelect } from "./drive";
import {
  beltTimingCenter,
  beltTimingDiameter,
  beltTimingLength,
  beltTimingMesh,
  beltTimingStandard,
  beltTimingTeeth,
} from "./geometry";

export const timingBelts = family({
  id: "timing-belts",
  title: t("Timing belts", "Correias sincronizadoras"),
  introduction: t(
    "Toothed belts of the inch profiles XL, L, H, XH and XXH, and of the HTD pitches 3M, 5M, 8M and 14M. A designation is a length, a profile and perhaps a width: 300L075 is 30.0 in long and 0.75 in wide, and 800-8M-30 is in mm. The geometry is exact, because a toothed belt cannot take up an error.",
    "Correias dentadas dos perfis em polegadas XL, L, H, XH e XXH, e dos passos HTD 3M, 5M, 8M e 14M. A designação traz comprimento, perfil e talvez largura: 300L075 tem 30,0 pol de comprimento e 0,75 pol de largura, e 800-8M-30 está em mm. A geometria é exata, porque a correia dentada não absorve erros.",
  ),
  functions: [
    beltTimingDiameter,
    beltTimingTeeth,
    beltTimingLength,
    beltTimingStandard,
    beltTimingCenter,
    beltTimingMesh,
    beltTimingRating,
    beltTimingDrive,
    beltTimingSelect,
  ],
});
