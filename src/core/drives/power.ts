/** Angular speed ω = π n / 30, in rad/s, for n in rpm. */
export const angularSpeed = (speed: number): number => (Math.PI * speed) / 30;

/** Torque T = P / ω, in N·m, for P in kW and n in rpm. */
export const torqueOf = (power: number, speed: number): number => (1000 * power) / angularSpeed(speed);

/** Speed of a pulley's pitch line, v = π d n / 60000, in m/s, for d in mm and n in rpm. */
export const rimSpeed = (diameter: number, speed: number): number => (Math.PI * diameter * speed) / 60_000;

/** The force F = P / v that carries a power, in N, for P in kW and v in m/s. */
export const forceOfPower = (power: number, linearSpeed: number): number => (1000 * power) / linearSpeed;

/** The power P = F v that a force carries, in kW, for F in N and v in m/s. */
export const powerOfForce = (force: number, linearSpeed: number): number => (force * linearSpeed) / 1000;

/** Tangential force F = 2 T / d, in N, for T in N·m and d in mm. */
export const rimForce = (torque: number, diameter: number): number => (2000 * torque) / diameter;

/** Torque T = F d / 2 of a tangential force, in N·m, for F in N and d in mm. */
export const rimTorque = (force: number, diameter: number): number => (force * diameter) / 2000;

/** Power P = T ω, in kW, for T in N·m and n in rpm. */
export const powerOfTorque = (torque: number, speed: number): number => (torque * angularSpeed(speed)) / 1000;
