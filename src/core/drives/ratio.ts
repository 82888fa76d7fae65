/** What a drive is selected for, in rpm. Either shaft may be the faster. */
export interface WantedSpeeds {
  /** Of the driver. */
  readonly speed: number;
  readonly drivenSpeed: number;
}

/** The higher speed over the lower, which is the large wheel over the small. */
export function wantedRatio({ speed, drivenSpeed }: WantedSpeeds): number {
  return Math.max(speed, drivenSpeed) / Math.min(speed, drivenSpeed);
}

/** The true speed of the driven shaft with these diameters or teeth. The small wheel is on the faster shaft. */
export function drivenSpeedWith({ speed, drivenSpeed }: WantedSpeeds, small: number, large: number): number {
  return drivenSpeed > speed ? (speed * large) / small : (speed * small) / large;
}

/** d = z p / π: the circle on which the teeth of a wheel take up a whole number of pitches. */
export const rollingDiameter = (pitch: number, teeth: number): number => (teeth * pitch) / Math.PI;
