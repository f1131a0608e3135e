//! Tries the library as its users get it: packaged, and built into a project outside the checkout.

use std::{
    env, fs,
    path::Path,
    process::{self, Stdio},
};

use anyhow::{Context, Result, ensure};

use crate::{
    files,
    shell::{Shell, run},
};

const PACKAGE: &str = concat!("pipeflow-", env!("CARGO_PKG_VERSION"));
const REFERENCE: &str = "crates/pipeflow/tests/data/pipes.csv";
const TOLERANCE: f64 = 1e-12;

const PROGRAM: &str = r#"fn main() -> pipeflow::Result<()> {
    let givens: Vec<f64> = std::env::args().skip(1).map(|given| given.parse().unwrap()).collect();
    let [d, l, q, ks, nu] = givens[..] else { panic!("expected d, l, q, ks and nu") };
    println!("{}", pipeflow::pipe::Pipeline::new(l, nu).head_loss(d, q, ks)?.flow.hf);
    Ok(())
}
"#;

/// Packages `pipeflow` and solves a reference pipe with it. It needs neither the network nor git.
pub fn check(shell: &Shell) -> Result<()> {
    let dir = env::temp_dir().join(format!("pipeflow-library-{}", process::id()));
    fs::create_dir(&dir).with_context(|| format!("cannot make {}", dir.display()))?;
    let outcome = unpack(shell, &dir).and_then(|()| solve_a_pipe(shell, &dir.join("user")));
    let removal = fs::remove_dir_all(&dir).with_context(|| format!("cannot remove {}", dir.display()));
    outcome.and(removal)
}

fn unpack(shell: &Shell, dir: &Path) -> Result<()> {
    // A lock file, and cargo's own trial build, would need the registry for the tests' dependencies.
    let package = "cargo package --quiet --offline --allow-dirty --exclude-lockfile --no-verify --package pipeflow";
    run(shell.command(package).arg("--target-dir").arg(dir))?;
    run(shell.command(&format!("tar -xzf package/{PACKAGE}.crate")).current_dir(dir))
}

fn solve_a_pipe(shell: &Shell, project: &Path) -> Result<()> {
    let manifest = "[package]\nname = 'user'\nedition = '2024'\n[workspace]\n[dependencies]\n";
    files::write(project.join("Cargo.toml"), format!("{manifest}pipeflow.path = '../{PACKAGE}'\n"))?;
    files::write(project.join("src/main.rs"), PROGRAM)?;

    let table = files::read_text(REFERENCE)?;
    let cell = |column| first_row(&table, column).with_context(|| format!("{REFERENCE} has no `{column}`"));
    let givens = ["d", "l", "q", "ks", "nu"].into_iter().map(cell).collect::<Result<Vec<_>>>()?;
    let mut command = shell.command("cargo run --quiet --offline --target-dir target --");
    let output = command.args(givens).current_dir(project).stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "a project that uses the package failed ({})", output.status);

    let (found, expected): (f64, f64) = (String::from_utf8(output.stdout)?.trim().parse()?, cell("hf")?.parse()?);
    ensure!((found / expected - 1.0).abs() <= TOLERANCE, "the package gives a loss of {found} m, not {expected} m");
    Ok(())
}

/// The cell under the head `column` of a table with no quoting.
fn first_row<'a>(table: &'a str, column: &str) -> Option<&'a str> {
    let mut rows = table.lines().map(|line| line.split(','));
    rows.next()?.zip(rows.next()?).find(|(head, _)| *head == column).map(|(_, cell)| cell)
}
