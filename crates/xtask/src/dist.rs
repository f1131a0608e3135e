//! Building and serving `dist/`.

use std::{
    env, fs,
    net::TcpListener,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, Result};
use flate2::Compression;

use crate::{
    assemble, files, package, setup,
    shell::{Shell, run, step},
    shrink,
};

/// Tells the hook that the tools which shrink a release are installed. Serving does without them.
const SHRINK: &str = "PIPEFLOW_SHRINK";
const BUILD_WASM: &str = "cargo build --quiet --package site --target wasm32-unknown-unknown";
const BINDGEN: &str = "wasm-bindgen --target no-modules --no-typescript --out-dir";
const SINGLE_FILE: &str = "downloads/pipeflow.html";

/// `cargo xtask serve`. Trunk prints the address.
pub fn serve(options: &[&str]) -> Result<()> {
    let shell = setup::install(setup::FOR_SERVING)?;
    let mut trunk = trunk(&shell, "serve")?;
    if !options.iter().any(|option| option.starts_with("--port") || *option == "-p") {
        let free = TcpListener::bind("127.0.0.1:8080").or_else(|_| TcpListener::bind("127.0.0.1:0"))?;
        trunk.arg(format!("--port={}", free.local_addr()?.port()));
    }
    eprintln!("==> Building, then serving until Ctrl+C (the first build takes some minutes)");
    // Its own folder, so that a server left running does not overwrite a release in dist/.
    run(trunk.args(["--dist", "target/serve"]).args(options))
}

/// `cargo xtask build`.
pub fn release(shell: &Shell) -> Result<()> {
    step("Building dist/", || run(trunk(shell, "build")?.env(SHRINK, "1")))
}

fn trunk(shell: &Shell, action: &str) -> Result<Command> {
    // Offline keeps Trunk from downloading tools, but it passes that on to cargo.
    shell.run("cargo fetch --quiet")?;
    let mut trunk = shell.command(&format!("trunk {action} --release --offline"));
    // Trunk refuses the usual NO_COLOR=1.
    if env::var_os("NO_COLOR").is_some() {
        trunk.env("NO_COLOR", "true");
    }
    Ok(trunk)
}

/// Completes the folder in which Trunk has put index.html and the wasm.
pub fn trunk_hook() -> Result<()> {
    let dir = PathBuf::from(env::var_os("TRUNK_STAGING_DIR").context("`assemble` is Trunk's hook; use `build`")?);
    let finish = if env::var_os(SHRINK).is_some() { Finish::Shrunk } else { Finish::Plain };
    complete(&Shell::default(), &dir, finish)
}

/// `cargo xtask build --dev`. It goes round Trunk, which would run wasm-bindgen even on an unchanged wasm.
pub fn draft() -> Result<()> {
    let shell = setup::install(setup::FOR_DRAFTS)?;
    shell.run(BUILD_WASM)?;
    let wasm = built_wasm("debug");
    let bindings = wasm.with_file_name("bindings");
    let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    if modified(&bindings.join("site_bg.wasm")) < modified(&wasm) {
        run(shell.command(BINDGEN).arg(&bindings).arg(wasm))?;
    }
    let dist = Path::new("dist");
    if dist.exists() {
        fs::remove_dir_all(dist)?;
    }
    files::copy_all(bindings, dist)?;
    files::write(dist.join("index.html"), files::read("index.html")?)?;
    complete(&shell, dist, Finish::Draft)
}

/// How much care a build gets.
#[derive(Clone, Copy, PartialEq)]
enum Finish {
    /// Faults in the lessons are warnings.
    Draft,
    /// Needs no tools from npm.
    Plain,
    /// As small as it can be made, for publishing.
    Shrunk,
}

fn complete(shell: &Shell, dir: &Path, finish: Finish) -> Result<()> {
    assemble::add_content(shell, dir, finish == Finish::Draft)?;
    if finish != Finish::Shrunk {
        let single_file = package::single_file(dir, Compression::fast())?;
        package::scorm(dir, Compression::fast())?;
        return files::write(dir.join(SINGLE_FILE), single_file);
    }
    shrink::program(shell, dir, "site")?;
    shrink::minify(shell, &dir.join("site.css"))?;
    shrink::minify(shell, &dir.join("boot.js"))?;
    let single_file = package::single_file(dir, Compression::best())?;
    package::check_size(&single_file)?;
    shrink::fingerprint(dir, &["site.css", "boot.js", "site.js", "site_bg.wasm"])?;
    package::scorm(dir, Compression::best())?;
    files::write(dir.join(SINGLE_FILE), single_file)?;
    add_figures_program(shell, dir)?;
    ask_for_wasm_at_once(dir)
}

/// Adds the smaller program that a figure's own address loads. The downloads do without it.
fn add_figures_program(shell: &Shell, dir: &Path) -> Result<()> {
    shell.run(&format!("{BUILD_WASM} --release --features figures-only"))?;
    run(shell.command(BINDGEN).arg(dir).args(["--out-name", "figures"]).arg(built_wasm("release")))?;
    shrink::program(shell, dir, "figures")?;
    let (index, names) =
        (dir.join("index.html"), r#"data-figures-wasm="figures_bg.wasm" data-figures-bindings="figures.js""#);
    files::write(&index, files::replace(&files::read_text(&index)?, "data-wasm=", &format!("{names} data-wasm="))?)?;
    shrink::fingerprint(dir, &["figures.js", "figures_bg.wasm"])
}

/// Puts a copy of `first.js` ahead of the start-up script, with the same names of files.
fn ask_for_wasm_at_once(dir: &Path) -> Result<()> {
    let index = dir.join("index.html");
    let page = files::read_text(&index)?;
    let names = page.find("data-figures-wasm").and_then(|at| page[at..].split('>').next());
    let names = names.context("index.html no longer names its programs")?;
    let script = assemble::boot_script(&["first.js"])?;
    // Without its comments, so that rewording one does not change the hash that servers admit.
    let code: String = script.lines().map(str::trim).filter(|line| !line.starts_with("//")).collect();
    let tag = "<script src=\"boot";
    files::write(&index, files::replace(&page, tag, &format!("<script {names}>{code}</script>\n{tag}"))?)
}

fn built_wasm(profile: &str) -> PathBuf {
    let target = env::var_os("CARGO_TARGET_DIR").map_or_else(|| "target".into(), PathBuf::from);
    target.join("wasm32-unknown-unknown").join(profile).join("site.wasm")
}
