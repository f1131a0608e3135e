//! Views written as HTML strings. Each distinct Leptos view and closure costs bytes of wasm, so
//! all of `study` goes through these few.

use leptos::prelude::*;
use web_sys::{Element, Event};

use crate::boxed::{Boxed, boxed};
use crate::{dom, reactive::effect};

/// Fixed HTML in a `<div>`, which `run` is given once it exists.
pub fn mounted(html: String, run: Box<dyn FnOnce(Element)>) -> Boxed {
    let node = NodeRef::<leptos::html::Div>::new();
    node.on_load(|div| run(div.into()));
    boxed(view! { <div node_ref=node inner_html=html></div> })
}

/// A `<div>` with these attributes, whose content follows the signals that `html` reads.
pub fn live_html(attributes: &str, html: Box<dyn Fn() -> String>) -> Boxed {
    // It is whole from the start, since the page is scrolled to its anchor before any effect runs.
    let first = untrack(&html);
    let markup = ["<div data-part ", attributes, ">", &first, "</div>"].concat();
    let follow = |parent| {
        let mut shown = vec![first];
        effect(move || fill_parts(&parent, vec![html()], &mut shown));
    };
    mounted(markup, Box::new(follow))
}

/// Fills each `data-part` under `parent`. One that is as `shown` is left alone, and keeps its focus.
pub fn fill_parts(parent: &Element, parts: Vec<String>, shown: &mut Vec<String>) {
    for (index, (place, html)) in dom::select(parent, "[data-part]").iter().zip(&parts).enumerate() {
        if shown.get(index) != Some(html) {
            place.set_inner_html(html);
        }
    }
    *shown = parts;
}

/// The `data-action` of the button that was pressed.
pub fn action(event: &Event) -> Option<String> {
    dom::closest(event, "[data-action]")?.get_attribute("data-action")
}
