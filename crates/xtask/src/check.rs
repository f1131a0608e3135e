//! Tests and measurements.

use std::env;

use anyhow::Result;

use crate::{
    dist, library, setup,
    shell::{run, step},
};

const WASM: &str = "--target wasm32-unknown-unknown --package pipeflow --package site";

/// `cargo xtask test`: the quick checks first.
pub fn test() -> Result<()> {
    let shell = setup::install(setup::FOR_TESTING)?;
    step("Format", || shell.run("cargo fmt --all --check"))?;
    step("ESLint and tsc", || shell.run("npm run --silent lint"))?;
    step("Clippy, native", || shell.run("cargo clippy --quiet --locked --all-targets -- --deny warnings"))?;
    // The tests against other people's measurements are ignored unless the data is at hand.
    let measured = if env::var_os("PIPEFLOW_MEASUREMENTS").is_some() { "-- --include-ignored" } else { "" };
    step("Native tests", || shell.run(&format!("cargo test --locked {measured}")))?;
    step("The library, packaged", || library::check(&shell))?;
    step("Clippy, wasm", || {
        shell.run(&format!("cargo clippy --quiet {WASM} --lib --bins --tests -- --deny warnings"))
    })?;
    step("Wasm tests", || {
        run(shell
            .command(&format!("cargo test {WASM} --lib --bins --tests"))
            .env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", std::path::absolute("tests/webdriver.json")?)
            .env("WASM_BINDGEN_TEST_TIMEOUT", "120"))
    })?;
    dist::release(&shell)?;
    step("Browser tests", || shell.run("npm test --silent"))
}

/// `cargo xtask bench`.
pub fn bench() -> Result<()> {
    let shell = setup::install(setup::FOR_TESTING)?;
    dist::release(&shell)?;
    step("The core, native", || shell.run("cargo bench --quiet --package pipeflow --bench colebrook"))?;
    step("The site, in Chromium", || shell.run("npm run --silent bench"))
}

/// `cargo xtask smoke`.
pub fn smoke() -> Result<()> {
    let shell = setup::install(setup::FOR_SMOKE)?;
    dist::release(&shell)?;
    step("Firefox and WebKit", || shell.run("xvfb-run --auto-servernum npm run --silent smoke"))
}
