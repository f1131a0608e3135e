// Each numeric exercise worked from its question alone, with none of the course's code and with g = 9.8.

const { PI, sqrt, log: ln, log10: log, exp } = Math;
const G = 9.8;

const area = (d: number) => (PI * d * d) / 4;
const darcy = (f: number, l: number, d: number, v: number) => (f * l * v * v) / (2 * G * d);
const blasius = (re: number) => 0.3164 / re ** 0.25;
const logLaw = (yPlus: number) => 2.5 * ln(yPlus) + 5.5;
const manning = (a: number, perimeter: number, n: number, slope: number) =>
  (a * (a / perimeter) ** (2 / 3) * sqrt(slope)) / n;
const colebrookStep = (re: number, rr: number, f: number) => (-2 * log(rr / 3.7 + 2.51 / (re * sqrt(f)))) ** -2;

/** The value at which `rising` passes zero, by bisection of its logarithm. */
function root(rising: (x: number) => number, low: number, high: number) {
  for (let step = 0; step < 60; step++) {
    if (rising(sqrt(low * high)) > 0) high = sqrt(low * high);
    else low = sqrt(low * high);
  }
  return low;
}

const colebrook = (re: number, rr: number) => root((f) => f - colebrookStep(re, rr, f), 0.005, 0.2);
const loss = ({ d, l, q, ks = 0, nu }: Givens) => darcy(colebrook((q / area(d)) * (d / nu), ks / d), l, d, q / area(d));
const flow = (givens: Givens) => root((q) => loss({ ...givens, q }) - givens.hf, 1e-4, 10);

/** du⁺/dy⁺ under the stress `tau` with the mixing length `l`, damped after van Driest. */
const gradient = (yPlus: number, l: number, tau: number) =>
  (2 * tau) / (1 + sqrt(1 + 4 * tau * (l * (1 - exp(-yPlus / 26))) ** 2));

/** V⁺ with Nikuradse's mixing length: by parts, the integral of (r/a)² du⁺. */
function meanVelocity(reTau: number) {
  let sum = 0;
  for (let y = 0.05; y < reTau; y += 0.1) {
    const r = 1 - y / reTau;
    sum += 0.1 * r * r * gradient(y, reTau * (0.14 - 0.08 * r ** 2 - 0.06 * r ** 4), r);
  }
  return sum;
}

type Givens = Record<string, number>;

/** By id: the SI unit, and the answer in it. */
export const ANSWERS: Record<string, [string, (givens: Givens) => number]> = {
  "oil-reynolds": ["", ({ d, q, mu, rho }) => (rho * q * d) / area(d) / mu],
  "stress-inside": ["Pa", ({ d, l, dp, y }) => (dp * (d / 2 - y)) / (2 * l)],
  viscometer: ["Pa s", ({ d, l, dp, volume, t }) => (PI * d ** 4 * dp * t) / (128 * l * volume)],
  "oil-line": ["m", ({ q, l, mu, dp }) => ((128 * mu * l * q) / (PI * dp)) ** 0.25],

  "eddy-speed": ["m/s", ({ d, gradient, rho }) => sqrt((gradient * d) / 4 / rho)],
  "eddy-stress": ["Pa", ({ y, dy, du, rho }) => rho * ((0.4 * y * du) / dy) ** 2],
  "viscous-share": ["", ({ u_tau, nu, y }) => gradient((y * u_tau) / nu, (0.4 * y * u_tau) / nu, 1)],
  "predict-flow": [
    "m3/s",
    ({ d, gradient, rho, nu }) => {
      const uTau = sqrt((gradient * d) / 4 / rho);
      return area(d) * uTau * meanVelocity((uTau * d) / 2 / nu);
    },
  ],

  "sublayer-depth": ["m", ({ tau0, rho, nu }) => (11.6 * nu) / sqrt(tau0 / rho)],
  "point-velocity": ["m/s", ({ u_tau, nu, y }) => u_tau * Math.min((y * u_tau) / nu, logLaw((y * u_tau) / nu))],
  "two-readings": ["Pa", ({ y1, y2, u1, u2, rho }) => rho * ((0.4 * (u2 - u1)) / ln(y2 / y1)) ** 2],
  "probe-duct": ["m/s", ({ d, y, nu }) => ((4 * nu) / y) * logLaw((2 * d) / y)],

  standpipes: ["Pa", ({ d, l, hf, rho }) => (rho * G * d * hf) / (4 * l)],
  "measured-friction": ["", ({ d, l, q, rho, dp }) => (2 * dp * d) / (l * rho * (q / area(d)) ** 2)],
  "head-loss": ["m", loss],
  "size-the-pipe": ["m", ({ q, l, hf, f }) => root((d) => hf - darcy(f, l, d, q / area(d)), 0.01, 10)],

  "speed-on-the-axis": ["m/s", ({ v, f }) => v * (1 + 3.75 * sqrt(f / 8))],
  "smooth-friction": ["", ({ d, v, nu }) => colebrook((v * d) / nu, 0)],
  "other-constants": ["", ({ kappa, a_s }) => (a_s - (1.5 + ln(2 * sqrt(8))) / kappa) / sqrt(8)],
  "smooth-capacity": ["m3/s", flow],

  "how-rough": ["", ({ d, slope, ks, nu }) => (ks * sqrt((G * d * slope) / 4)) / nu],
  "fully-rough": ["", ({ d, ks }) => (2 * log(d / 2 / ks) + 1.74) ** -2],
  "old-main": ["m", (givens) => root((ks) => loss({ ...givens, ks }) - givens.hf, 1e-6, 0.02)],
  "design-a-main": ["m", (givens) => root((d) => givens.hf - loss({ ...givens, d }), 0.03, 3)],

  "axis-velocity": ["m3/s", ({ d, u_max, n }) => (area(d) * u_max * 2 * n * n) / ((n + 1) * (2 * n + 1))],
  "blasius-loss": ["m", ({ d, l, v, nu }) => darcy(blasius((v * d) / nu), l, d, v)],
  "seventh-stress": [
    "Pa",
    ({ rho, nu, y, u }) => rho * root((uTau) => 8.74 * uTau * ((y * uTau) / nu) ** (1 / 7) - u, 1e-4, 10) ** 2,
  ],
  "blasius-diameter": [
    "m",
    ({ q, nu, l, hf }) => root((d) => hf - darcy(blasius((q * d) / area(d) / nu), l, d, q / area(d)), 1e-3, 1),
  ],

  "reynolds-from-f": ["", ({ f }) => (2.52 * 10 ** (0.5 / sqrt(f))) / sqrt(f)],
  "one-iteration": ["", ({ re, rr, start }) => colebrookStep(re, rr, start)],
  "haaland-factor": ["", ({ nu, v, d, ks }) => (-1.8 * log((ks / d / 3.7) ** 1.11 + (6.9 * nu) / (v * d))) ** -2],
  "gravity-main": ["m3/s", flow],

  "manning-capacity": ["m3/s", ({ d, n, slope }) => manning(area(d), PI * d, n, slope)],
  "strickler-n": ["", ({ ks }) => ks ** (1 / 6) / (7.66 * sqrt(G))],
  "canal-slope": ["", ({ width, n, depth, q }) => (q / manning(width * depth, width + 2 * depth, n, 1)) ** 2],
  "sewer-diameter": [
    "m",
    ({ n, slope, q, fill }) => {
      const angle = 2 * Math.acos(1 - 2 * fill);
      return root((d) => manning((d * d * (angle - Math.sin(angle))) / 8, (d * angle) / 2, n, slope) - q, 0.01, 10);
    },
  ],
};
