//! Telling the student that progress is not being kept.

use course::Lang;
use course::address::Route;
use course::progress::Trouble;
use leptos::prelude::*;

use super::student;
use super::view::live_html;
use crate::boxed::Boxed;

/// Trouble with the LMS, at the top of every page and in view wherever it is scrolled to.
#[component]
pub fn Notice(lang: Lang) -> impl IntoView {
    notice(lang, true)
}

/// Trouble with the browser's storage, which matters only where there are exercises.
pub fn storage_notice(lang: Lang) -> Boxed {
    notice(lang, false)
}

fn notice(lang: Lang, of_lms: bool) -> Boxed {
    let html = move || {
        let trouble = student::read(|student| student.trouble.filter(|_| student.is_in_lms == of_lms));
        trouble.map(|trouble| html(trouble, lang)).unwrap_or_default()
    };
    let class = if of_lms { "notice lms-notice" } else { "notice" };
    live_html(&["class=\"", class, "\" role=\"status\""].concat(), Box::new(html))
}

fn html(trouble: Trouble, lang: Lang) -> String {
    let practice = Route::new(lang, "practice", "record").hash();
    let link = ["<a href=\"", &practice, "\">", lang.pick("Your record", "学習記録の管理"), "</a>"].concat();
    let link = if trouble == Trouble::LmsRefused { "" } else { &link };
    ["<p class=\"warning\">", trouble.message().get(lang), " ", link, "</p>"].concat()
}
