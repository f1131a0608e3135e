//! The Pipeflow single-page app. It is the only crate that knows the browser.

mod app;
mod boxed;
mod chart;
mod dom;
mod embed;
mod figure;
mod figures_only;
mod lab;
mod masthead;
mod page;
mod place;
mod reactive;
mod router;
mod slots;
mod study;
mod theme;

fn main() {
    if figures_only::IS_BUILT { figures_only::start() } else { leptos::mount::mount_to_body(app::App) }
}
