//! Formulas that give f directly. Their constants stand as printed.

use super::Formula;
use crate::{huang::Coefficients, power_law::BLASIUS_COEFFICIENT};

const SMOOTH: (f64, f64) = (0.0, 0.0);

/// f from x = 1/√f. Far outside its range a formula may give x ≤ 0, which squaring must not hide.
fn from_inverse_root(x: f64) -> f64 {
    1.0 / (x * x.abs())
}

/// f = 0.3164 Re^(−1/4).
///
/// For smooth pipes at Re 3 × 10³ to 10⁵.
///
/// ```
/// assert!((pipeflow::formulas::BLASIUS.f(1e5, 0.0)? - 0.017_792).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Blasius (1911).
pub static BLASIUS: Formula = Formula {
    id: "blasius",
    name: "Blasius",
    tex: r"f = 0.3164\,\mathrm{Re}^{-1/4}",
    re: (3e3, 1e5),
    rr: SMOOTH,
    source: "Blasius (1911)",
    function: |re, _| BLASIUS_COEFFICIENT * re.powf(-0.25),
};

/// f = 0.0032 + 0.221 Re^(−0.237).
///
/// For smooth pipes at Re 10⁵ to 3 × 10⁶.
///
/// ```
/// assert!((pipeflow::formulas::NIKURADSE.f(1e5, 0.0)? - 0.017_634).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Nikuradse (1932).
pub static NIKURADSE: Formula = Formula {
    id: "nikuradse",
    name: "Nikuradse",
    tex: r"f = 0.0032 + 0.221\,\mathrm{Re}^{-0.237}",
    re: (1e5, 3e6),
    rr: SMOOTH,
    source: "Nikuradse (1932)",
    function: |re, _| 0.0032 + 0.221 * re.powf(-0.237),
};

/// f = 0.285/(log Re − 1.02)².
///
/// For smooth pipes from Re 2 × 10⁴.
///
/// ```
/// assert!((pipeflow::formulas::ASHINO.f(1e5, 0.0)? - 0.017_992).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Ashino and Yoshida (1986).
pub static ASHINO: Formula = Formula {
    id: "ashino",
    name: "Ashino–Yoshida",
    tex: r"f = \frac{0.285}{(\log \mathrm{Re} - 1.02)^2}",
    re: (2e4, f64::INFINITY),
    rr: SMOOTH,
    source: "Ashino and Yoshida (1986)",
    function: |re, _| 0.285 * from_inverse_root(re.log10() - 1.02),
};

/// f = 1/(−61 + 36.84 Re^0.1).
///
/// For smooth pipes at Re 10⁵ to 10⁷.
///
/// ```
/// assert!((pipeflow::formulas::HUANG.f(1e5, 0.0)? - 0.018_019).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Huang (2019).
pub static HUANG: Formula = Formula {
    id: "huang",
    name: "Huang",
    tex: r"f = \frac{1}{-61 + 36.84\,\mathrm{Re}^{0.1}}",
    re: (1e5, 1e7),
    rr: SMOOTH,
    source: "Huang (2019)",
    function: |re, _| Coefficients::ROUNDED.unchecked(re),
};

/// f = 0.0055 (1 + (20000 rr + 10⁶/Re)^(1/3)).
///
/// For Re 4000 to 10⁸ and rr up to 0.01.
///
/// ```
/// assert!((pipeflow::formulas::MOODY.f(1e5, 1e-4)? - 0.018_092).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Moody (1947).
pub static MOODY: Formula = Formula {
    id: "moody",
    name: "Moody",
    tex: r"f = 0.0055\left[1 + \left(20000\frac{k_s}{D} + \frac{10^6}{\mathrm{Re}}\right)^{1/3}\right]",
    re: (4e3, 1e8),
    rr: (0.0, 0.01),
    source: "Moody (1947)",
    function: |re, rr| 0.0055 * (1.0 + (20000.0 * rr + 1e6 / re).powf(1.0 / 3.0)),
};

/// 1/√f = −1.8 log(0.135 rr + 6.5/Re).
///
/// For Re 4000 to 10⁸ and rr up to 0.05.
///
/// ```
/// assert!((pipeflow::formulas::ROUND.f(1e5, 1e-4)? - 0.018_315).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Round (1980).
pub static ROUND: Formula = Formula {
    id: "round",
    name: "Round",
    tex: r"\frac{1}{\sqrt{f}} = -1.8 \log\left(0.135\frac{k_s}{D} + \frac{6.5}{\mathrm{Re}}\right)",
    re: (4e3, 1e8),
    rr: (0.0, 0.05),
    source: "Round (1980)",
    function: |re, rr| from_inverse_root(-1.8 * (0.135 * rr + 6.5 / re).log10()),
};

/// f = 0.3009/log²((rr/3.7315)^1.0954 + (5.9802/Re)^0.9695).
///
/// For Re 3000 to 10⁸ and rr up to 0.05.
///
/// ```
/// assert!((pipeflow::formulas::BELUCO.f(1e5, 1e-4)? - 0.018_395).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Beluco and Schettini (2016).
pub static BELUCO: Formula = Formula {
    id: "beluco",
    name: "Beluco–Schettini",
    tex: concat!(
        r"f = 0.3009\left\{\log\left[\left(\frac{k_s/D}{3.7315}\right)^{1.0954}",
        r" + \left(\frac{5.9802}{\mathrm{Re}}\right)^{0.9695}\right]\right\}^{-2}"
    ),
    re: (3e3, 1e8),
    rr: (0.0, 0.05),
    source: "Beluco and Schettini (2016)",
    function: |re, rr| 0.3009 * from_inverse_root(-((rr / 3.7315).powf(1.0954) + (5.9802 / re).powf(0.9695)).log10()),
};

/// Two steps of fixed-point iteration from an explicit guess, with refitted constants.
///
/// For Re 3000 to 1.5 × 10⁸ and rr up to 0.05.
///
/// ```
/// assert!((pipeflow::formulas::ROMEO.f(1e5, 1e-4)? - 0.018_530).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Romeo, Royo and Monzón (2002).
pub static ROMEO: Formula = Formula {
    id: "romeo",
    name: "Romeo",
    tex: concat!(
        r"\begin{aligned}",
        r"\frac{1}{\sqrt{f}} &= -2\log\left(\frac{k_s/D}{3.7065} - \frac{5.0272}{\mathrm{Re}}\log P\right) \\",
        r"P &= \frac{k_s/D}{3.827} - \frac{4.567}{\mathrm{Re}}\log Q \\",
        r"Q &= \left(\frac{k_s/D}{7.7918}\right)^{0.9924} + \left(\frac{5.3326}{208.815 + \mathrm{Re}}\right)^{0.9345}",
        r"\end{aligned}"
    ),
    re: (3e3, 1.5e8),
    rr: (0.0, 0.05),
    source: "Romeo, Royo and Monzón (2002)",
    function: |re, rr| {
        let q = (rr / 7.7918).powf(0.9924) + (5.3326 / (208.815 + re)).powf(0.9345);
        let p = rr / 3.827 - 4.567 / re * q.log10();
        from_inverse_root(-2.0 * (rr / 3.7065 - 5.0272 / re * p.log10()).log10())
    },
};

/// f = 0.25/log²(rr/3.7 + 5.74/Re^0.9).
///
/// For Re 5000 to 10⁸ and rr 10⁻⁶ to 0.05.
///
/// ```
/// assert!((pipeflow::formulas::SWAMEE_JAIN.f(1e5, 1e-4)? - 0.018_452).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Swamee and Jain (1976).
pub static SWAMEE_JAIN: Formula = Formula {
    id: "swamee-jain",
    name: "Swamee–Jain",
    tex: r"f = 0.25\left[\log\left(\frac{k_s/D}{3.7} + \frac{5.74}{\mathrm{Re}^{0.9}}\right)\right]^{-2}",
    re: (5e3, 1e8),
    rr: (1e-6, 0.05),
    source: "Swamee and Jain (1976)",
    function: |re, rr| 0.25 * from_inverse_root(-(rr / 3.7 + 5.74 / re.powf(0.9)).log10()),
};

/// 1/√f = −1.8 log((rr/3.7)^1.11 + 6.9/Re).
///
/// For Re 4000 to 10⁸ and rr 10⁻⁶ to 0.05.
///
/// ```
/// assert!((pipeflow::formulas::HAALAND.f(1e5, 1e-4)? - 0.018_265).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Haaland (1983).
pub static HAALAND: Formula = Formula {
    id: "haaland",
    name: "Haaland",
    tex: r"\frac{1}{\sqrt{f}} = -1.8\log\left[\left(\frac{k_s/D}{3.7}\right)^{1.11} + \frac{6.9}{\mathrm{Re}}\right]",
    re: (4e3, 1e8),
    rr: (1e-6, 0.05),
    source: "Haaland (1983)",
    function: |re, rr| from_inverse_root(-1.8 * ((rr / 3.7).powf(1.11) + 6.9 / re).log10()),
};

/// One curve through the laminar, transition and turbulent ranges.
///
/// For any Re and rr up to 0.05.
///
/// ```
/// assert!((pipeflow::formulas::CHURCHILL.f(1e5, 1e-4)? - 0.018_463).abs() < 1e-6);
/// # Ok::<(), pipeflow::Error>(())
/// ```
///
/// Source: Churchill (1977).
pub static CHURCHILL: Formula = Formula {
    id: "churchill",
    name: "Churchill",
    tex: concat!(
        r"\begin{aligned}",
        r"f &= 8\left[\left(\frac{8}{\mathrm{Re}}\right)^{12} + (P + Q)^{-3/2}\right]^{1/12} \\",
        r"P &= \left\{-2.457\ln\left[\left(\frac{7}{\mathrm{Re}}\right)^{0.9}",
        r" + 0.27\frac{k_s}{D}\right]\right\}^{16} \\",
        r"Q &= (37530/\mathrm{Re})^{16}",
        r"\end{aligned}"
    ),
    re: (0.0, f64::INFINITY),
    rr: (0.0, 0.05),
    source: "Churchill (1977)",
    function: |re, rr| {
        let p = (-2.457 * ((7.0 / re).powf(0.9) + 0.27 * rr).ln()).powi(16);
        let q = (37530.0 / re).powi(16);
        8.0 * ((8.0 / re).powi(12) + (p + q).powf(-1.5)).powf(1.0 / 12.0)
    },
};
