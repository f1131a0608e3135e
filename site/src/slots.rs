//! Mounts the live parts of a page in the slots that its text leaves for them.

use course::address::{Query, Route};
use leptos::mount::{UnmountHandle, mount_to};
use leptos::prelude::*;
use plot::rich::escape;
use web_sys::HtmlElement;

use crate::boxed::{Boxed, Built, boxed};
use crate::{dom, embed::Share, figure::LiveFigure, lab, router, study};

/// The height of an embedded lesson, which scrolls inside its frame unless the host resizes it.
const LESSON_HEIGHT: u32 = 800;

/// The live parts of a page. Dropping them removes them, with their listeners.
pub type Mounted = Vec<UnmountHandle<Built>>;

/// An empty slot of this kind, as the typeset text has them.
pub fn markup(kind: &str, id: &str) -> String {
    ["<div data-slot=\"", kind, "\" data-id=\"", &escape(id), "\"></div>"].concat()
}

/// Fills every slot under `main`.
pub fn fill(main: &HtmlElement, route: &Route) -> Mounted {
    let mount = |slot: HtmlElement| {
        let route = route.clone();
        mount_to(slot.clone(), move || part(&slot, &route))
    };
    dom::select(main, "[data-slot]").into_iter().map(mount).collect()
}

fn part(slot: &HtmlElement, route: &Route) -> Boxed {
    let attribute = |name| slot.get_attribute(name).unwrap_or_default();
    let (lang, id) = (route.lang, attribute("data-id"));
    match (attribute("data-slot").as_str(), crate::figures_only::find(&id)) {
        ("figure", Some(figure)) => {
            let is_whole_page = route.page == "figure" || route.page == id;
            let prefix = if is_whole_page { String::new() } else { id + "." };
            boxed(view! { <LiveFigure figure lang prefix preset=Query::parse(&attribute("data-preset")) /> })
        }
        _ if crate::figures_only::IS_BUILT => boxed(()),
        ("lab", _) => boxed(view! { <lab::Lab lang /> }),
        ("exercises", _) => boxed(view! { <study::Exercises lang lesson=id /> }),
        ("exercise", _) => boxed(view! { <study::OneExercise lang id /> }),
        ("practice", _) => boxed(view! { <study::Practice lang /> }),
        ("share", _) => {
            let title = dom::find("main h1").and_then(|heading| heading.text_content()).unwrap_or_default();
            let route = Callback::new(|()| Route { item: String::new(), ..router::route() });
            let print = lang.pick("Print this lesson", "この章を印刷");
            boxed(view! {
                <div class="toolbar lesson-tools">
                    <button on:click=|_| drop(window().print())>{print}</button>
                    <Share lang route title height=LESSON_HEIGHT />
                </div>
            })
        }
        _ => boxed(()),
    }
}
