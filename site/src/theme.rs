//! Light or dark: as the address forces it, or else as the system has it. Paper is always light.

use std::cell::Cell;

use leptos::prelude::*;
use plot::Theme;

use crate::reactive::{effect, settled};
use crate::{dom, router};

thread_local! {
    static THEME: ArcRwSignal<Theme> = ArcRwSignal::new(Theme::Light);
    static IS_PRINTING: Cell<bool> = const { Cell::new(false) };
}

/// The theme in force. An effect that calls this runs again when it changes.
pub fn current() -> Theme {
    let on_screen = THEME.with(crate::reactive::lasting);
    if IS_PRINTING.get() { Theme::Light } else { on_screen }
}

/// Keeps the theme up to date from now on.
pub fn follow() {
    let Ok(Some(system)) = window().match_media("(prefers-color-scheme: dark)") else { return };
    let target = system.clone();
    let forced = settled(|| {
        let route = router::route();
        ["light", "dark"].into_iter().find(|name| route.query.get("theme") == Some(name))
    });
    let apply = move || {
        let forced = forced.get();
        dom::set_attribute(&dom::root(), "data-theme", forced);
        let theme =
            if forced.map_or_else(|| system.matches(), |name| name == "dark") { Theme::Dark } else { Theme::Light };
        THEME.with(|current| current.maybe_update(|current| std::mem::replace(current, theme) != theme));
    };
    untrack(&apply);
    let on_change = apply.clone();
    dom::listen(&target, "change", move |_| untrack(&on_change));
    effect(apply);
    dom::listen(&window(), "beforeprint", |_| IS_PRINTING.set(true));
    dom::listen(&window(), "afterprint", |_| IS_PRINTING.set(false));
}
