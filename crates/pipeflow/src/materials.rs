//! Tables of roughness and of Manning's n.

/// A value for a material, with the range over which it is found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    /// A stable name in lower case, with hyphens.
    pub id: &'static str,
    /// The least value.
    pub min: f64,
    /// The value to use when nothing more is known.
    pub typical: f64,
    /// The greatest value.
    pub max: f64,
}

const fn range(id: &'static str, min: f64, typical: f64, max: f64) -> Material {
    Material { id, min, typical, max }
}

const fn single(id: &'static str, value: f64) -> Material {
    range(id, value, value, value)
}

/// The equivalent sand roughness k_s of new pipe, m, to two digits. Where there is a range, the typical value is a
/// round number near its geometric mean.
///
/// Source: the values commonly credited to Moody (1944).
pub const ROUGHNESS: [Material; 8] = [
    single("drawn-tubing", 0.0015e-3),
    single("commercial-steel", 0.046e-3),
    single("asphalted-cast-iron", 0.12e-3),
    single("galvanised-iron", 0.15e-3),
    single("cast-iron", 0.26e-3),
    range("wood-stave", 0.18e-3, 0.4e-3, 0.91e-3),
    range("concrete", 0.3e-3, 1e-3, 3e-3),
    range("riveted-steel", 0.91e-3, 3e-3, 9.1e-3),
];

/// Manning's n, s/m^(1/3): conduits first, then lined channels, then earth channels and streams.
///
/// Source: a selection from Chow (1959), Open-Channel Hydraulics.
pub const MANNING_N: [Material; 12] = [
    range("acrylic", 0.008, 0.009, 0.010),
    range("welded-steel", 0.010, 0.012, 0.014),
    range("finished-concrete", 0.011, 0.012, 0.014),
    range("coated-cast-iron", 0.010, 0.013, 0.014),
    range("vitrified-clay", 0.011, 0.014, 0.017),
    range("corrugated-metal", 0.021, 0.024, 0.030),
    range("unfinished-concrete", 0.014, 0.017, 0.020),
    range("rubble-masonry", 0.017, 0.025, 0.030),
    range("earth-channel", 0.018, 0.022, 0.025),
    range("straight-stream", 0.025, 0.030, 0.033),
    range("winding-stream", 0.033, 0.040, 0.045),
    range("mountain-stream", 0.040, 0.050, 0.070),
];

/// The entry of [`ROUGHNESS`] with this id.
///
/// ```
/// assert_eq!(pipeflow::materials::roughness("cast-iron").unwrap().typical, 0.00026);
/// ```
pub fn roughness(id: &str) -> Option<&'static Material> {
    ROUGHNESS.iter().find(|material| material.id == id)
}

/// The entry of [`MANNING_N`] with this id.
pub fn manning_n(id: &str) -> Option<&'static Material> {
    MANNING_N.iter().find(|material| material.id == id)
}
