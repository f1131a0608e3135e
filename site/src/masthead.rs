//! The title, language switch and contents: a column on a wide screen, a bar with a menu on a narrow one.

use course::{Lang, address::Route};
use leptos::{ev, html, prelude::*};

use crate::reactive::{effect, spawn};
use crate::{dom, router};

/// The site's chrome.
#[component]
pub fn Masthead(lang: Lang) -> impl IntoView {
    let (is_open, list) = (RwSignal::new(false), NodeRef::<html::Div>::new());
    let mark_current = move || {
        let here = Route::new(lang, &router::current().page, "").hash();
        for link in list.try_get_untracked().flatten().map_or_else(Vec::new, |list| dom::select(&list, "a")) {
            let is_here = link.get_attribute("href").is_some_and(|href| href == here);
            dom::set_attribute(&link, "aria-current", is_here.then_some("page"));
        }
    };
    effect(move || {
        router::arrival();
        is_open.set(false);
        // Asked for on every page, so that a load that failed is tried again.
        spawn(async move {
            let html = dom::text(lang, "contents").await;
            if let Some((list, html)) =
                list.try_get_untracked().flatten().zip(html).filter(|it| it.0.child_element_count() == 0)
            {
                list.set_inner_html(&html);
            }
            mark_current();
        });
    });

    let skip = |_| dom::find("main h1").iter().for_each(dom::focus);
    let close_on_escape = move |event: ev::KeyboardEvent| {
        if event.key() == "Escape" && is_open.get() {
            is_open.set(false);
            dom::find(".masthead .menu").iter().for_each(dom::focus);
        }
    };
    // An open menu would cover whatever has the focus next.
    dom::listen(&document(), "focusin", move |event| {
        if dom::closest(&event, ".masthead").is_none() {
            is_open.set(false);
        }
    });
    let toggle = move |_| is_open.set(!is_open.get());
    let other = lang.other();
    view! {
        <header class="masthead" on:keydown=close_on_escape>
            <button class="skip" on:click=skip>{lang.pick("Skip to the text", "本文へ移動")}</button>
            <a class="brand" href=Route::new(lang, "", "").hash()>{lang.pick("Pipeflow", "管路の流れ")}</a>
            <a class="language" lang=other.code() href=move || Route { lang: other, ..router::route() }.hash()>
                {other.pick("English", "日本語")}
            </a>
            <button class="menu" aria-expanded=move || is_open.get().to_string() on:click=toggle>
                {lang.pick("Contents", "目次")}
            </button>
            <nav aria-label=lang.pick("Contents", "目次")>
                <div node_ref=list></div>
                <a class="notes hosted-only" href=["notes/", lang.code(), ".html"].concat()>
                    {lang.pick("Printable notes", "印刷用の講義ノート")}
                </a>
            </nav>
        </header>
    }
}
