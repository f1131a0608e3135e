//! The whole app: the masthead round the current page.

use leptos::prelude::*;

use crate::boxed::boxed;
use crate::reactive::{effect, memo, part};
use crate::{dom, embed, masthead::Masthead, page::Page, router, study, theme};

/// Starts the router and shows whatever the address names.
#[component]
pub fn App() -> impl IntoView {
    router::start(study::start());
    theme::follow();
    crate::lab::start();
    let look = memo(|| {
        let route = router::route();
        (route.lang, route.is_bare())
    });
    effect(move || {
        let (lang, is_bare) = look.get();
        dom::set_attribute(&dom::root(), "lang", Some(lang.code()));
        dom::set_attribute(&dom::root(), "data-bare", is_bare.then_some(""));
    });
    effect(embed::report_height);
    effect(|| {
        router::arrival();
        study::visited(&router::current());
    });

    let masthead = part(move || match look.get() {
        (lang, false) => boxed(view! { <Masthead lang /> }),
        (_, true) => boxed(()),
    });
    let notice = part(move || boxed(view! { <study::Notice lang=look.get().0 /> }));
    view! { <div id="app">{masthead} {notice} <Page /></div> }
}
