import { t } from "../../common/text";
import { family, withoutRoundingNoise } from "../family";
import { screwBallCheck, screwBallNut, screwBallSelect } from "./ball-check";
import { screwBallMeanLoad, screwBallPhases } from "./ball-cycle";
import {
  screwBallBuckling,
  screwBallCriticalSpeed,
  screwBallLead,
  screwBallLife,
  screwBallRating,
  screwBallTorque,
} from "./ball-equations";
import { screwPowerCheck, screwPowerThread, screwPowerTorque } from "./power";

export const screws = family({
  id: "screws",
  title: t("Ball and power screws", "Fusos de esferas e de potência"),
  introduction: t(
    "Ball screws by THK's procedure, and sliding screws by Shigley. Only a linear_speed is in m/s; other speeds are in rpm. The service factor of a ball screw is THK's load factor fw: a number from 1 up, or faint (1.2), weak (1.5), medium (2) or strong (3.5).",
    "Fusos de esferas pelo procedimento da THK, e parafusos de deslizamento pelo Shigley. As velocidades lineares estão em m/s e as rotações em rpm. O fator de serviço de um fuso de esferas é o fator de carga fw da THK: um número a partir de 1, ou mínimo (1,2), fraco (1,5), médio (2) ou forte (3,5).",
  ),
  functions: withoutRoundingNoise([
    screwBallLead,
    screwBallBuckling,
    screwBallCriticalSpeed,
    screwBallLife,
    screwBallRating,
    screwBallTorque,
    screwBallPhases,
    screwBallMeanLoad,
    screwBallNut,
    screwBallCheck,
    screwBallSelect,
    screwPowerThread,
    screwPowerTorque,
    screwPowerCheck,
  ]),
});
