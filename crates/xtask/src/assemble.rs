//! Puts everything but the wasm into a folder that holds index.html.

use std::path::Path;

use anyhow::Result;

use crate::{
    files,
    shell::{Shell, run},
};

/// Adds the text, notes, styles, fonts and start-up script. A draft forgives faults in the lessons.
pub fn add_content(shell: &Shell, dir: &Path, is_draft: bool) -> Result<()> {
    files::write(dir.join("site.css"), styles()?)?;
    files::write(dir.join("boot.js"), boot_script(&["first.js", "page.js", "start.js"])?)?;
    files::write(dir.join("icon.svg"), files::read("site/icon.svg")?)?;
    files::write(dir.join("LICENSE.txt"), files::read("LICENSE")?)?;
    for name in ["fonts/pipeflow-math.woff2", "fonts/LICENSE.txt"] {
        files::write(dir.join(name), files::read(Path::new("site").join(name))?)?;
    }
    run(shell.command("cargo run --quiet --package typeset --").arg(dir).args(is_draft.then_some("--draft")))?;

    let texts = files::list(dir.join("text/en"))?;
    let pages: Vec<_> =
        texts.iter().filter_map(|name| name.strip_suffix(".html")).filter(|id| !id.contains('.')).collect();
    let index = dir.join("index.html");
    files::write(&index, files::add_meta(&files::read_text(&index)?, "pipeflow-pages", &pages.join(" "))?)
}

/// All the style sheets as one: base first and print last, so that each may be overridden or override.
fn styles() -> Result<String> {
    let mut names = files::list("site/styles")?;
    names.retain(|name| name.ends_with(".css"));
    names.sort_by_key(|name| (name != "base.css", name == "print.css"));
    names.iter().map(|name| files::read_text(Path::new("site/styles").join(name))).collect()
}

/// Files of site/boot as one classic script, each in a scope of its own. Unlike a module, a classic
/// script runs from a disk or in a sandbox, where it can at least say what is wrong.
pub fn boot_script(names: &[&str]) -> Result<String> {
    let scoped = |name| {
        Ok(format!("(() => {{\n\"use strict\";\n{}}})();\n", files::read_text(Path::new("site/boot").join(name))?))
    };
    names.iter().map(scoped).collect()
}
