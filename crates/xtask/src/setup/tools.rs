//! The programs around the compiler.

use std::env;

use anyhow::{Context, Result, ensure};

use super::debian;
use crate::{
    files,
    shell::{Shell, cache, find_program, run, step},
};

const TRUNK_VERSION: &str = "0.21.14";

/// wasm-bindgen's tools, which must be the very version of the crate.
pub fn wasm_bindgen() -> Result<()> {
    let lock = files::read_text("Cargo.lock")?;
    let version = locked_version(&lock, "wasm-bindgen").context("Cargo.lock has no wasm-bindgen")?;
    cargo_install("wasm-bindgen", "wasm-bindgen-cli", version, "")
}

/// Trunk, without the TLS that it would use only to download tools.
pub fn trunk() -> Result<()> {
    cargo_install("trunk", "trunk", TRUNK_VERSION, "--no-default-features")
}

fn locked_version<'a>(lock: &'a str, package: &str) -> Option<&'a str> {
    let name = format!("name = \"{package}\"");
    lock.lines().skip_while(|line| *line != name).nth(1)?.split('"').nth(1)
}

fn cargo_install(program: &str, package: &str, version: &str, options: &str) -> Result<()> {
    let shell = Shell::default();
    let found = shell.output(&format!("{program} --version"));
    if found.is_some_and(|found| found.split(' ').any(|word| word == version)) {
        return Ok(());
    }
    step(&format!("Installing {package} {version} in {} (some minutes, once)", cache().display()), || {
        // Unoptimised: that saves far more time in compiling than it costs in use.
        let install = format!("cargo install --quiet --locked --force --debug {package} --version {version} {options}");
        run(shell
            .command(&install)
            .arg("--root")
            .arg(cache())
            .env("CARGO_PROFILE_DEV_DEBUG", "0")
            .env("CARGO_INCREMENTAL", "0"))
    })
}

/// The packages of package-lock.json.
pub fn npm_packages() -> Result<()> {
    const INSTALLED_LOCK: &str = "node_modules/.installed-lock.json";
    let lock = files::read("package-lock.json")?;
    if files::read(INSTALLED_LOCK).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    let shell = Shell::default();
    let has_node = shell.output("node --version").is_some_and(|version| is_recent_node(&version));
    ensure!(has_node, "this command needs Node.js 20.19 or later, with npm (`cargo xtask serve` does not)");
    step("Installing the npm packages", || shell.run("npm ci --no-audit --no-fund --ignore-scripts --loglevel=error"))?;
    files::write(INSTALLED_LOCK, lock)
}

fn is_recent_node(version: &str) -> bool {
    let mut numbers = version.trim_start_matches('v').split('.').map_while(|number| number.parse::<u32>().ok());
    numbers.next().zip(numbers.next()) >= Some((20, 19))
}

/// Chromium and its driver. `CHROMIUM` and `CHROMEDRIVER` name ones that are not on `PATH`.
pub fn chromium() -> Result<()> {
    let has_browser = env::var_os("CHROMIUM").is_some() || find_program("chromium").is_some();
    let has_driver = env::var_os("CHROMEDRIVER").is_some() || find_program("chromedriver").is_some();
    if !(has_browser && has_driver) {
        debian::install("chromium chromium-driver")?;
    }
    // The tests measure text, so it needs fonts of the usual widths, Japanese included.
    if debian::is_here() { debian::install("fonts-noto-cjk fonts-liberation") } else { Ok(()) }
}

/// Firefox, and WebKit with its driver and a display for it.
pub fn other_browsers() -> Result<()> {
    debian::install("firefox-esr webkit2gtk-driver xvfb xauth fonts-noto-cjk")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_version_is_that_of_the_exact_package() {
        let lock = "name = \"a-macro\"\nversion = \"9.0.0\"\n\nname = \"a\"\nversion = \"0.2.5\"\n";
        assert_eq!(locked_version(lock, "a"), Some("0.2.5"));
        assert_eq!(locked_version(lock, "b"), None);
    }

    #[test]
    fn node_must_be_20_19_or_later() {
        assert_eq!(["v20.19.0", "v24.0.1"].map(is_recent_node), [true; 2]);
        assert_eq!(["v20.9.0", "v18.20.8", ""].map(is_recent_node), [false; 3]);
    }
}
