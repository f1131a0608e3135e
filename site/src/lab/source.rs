//! Where the table comes from: a paste, a file or the sample.

use course::Lang;
use course::lab::table::{self, Encoding, Unusable};
use course::lab::{Entry, Notebook, sample};
use js_sys::Uint8Array;
use leptos::{ev, html, prelude::*};
use plot::rich::escape;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DragEvent, File, HtmlInputElement, TextDecoder};

use super::{kept, show_settings};
use crate::dom;
use crate::reactive::{effect, memo, spawn, text};

/// A longer table stays out of the text box, which would take seconds to lay it out.
const MOST_EDITED_BYTES: usize = 60_000;

/// The text box and its buttons.
#[component]
pub fn Source(notebook: RwSignal<Notebook>, lang: Lang) -> impl IntoView {
    let text_box = NodeRef::<html::Textarea>::new();
    let replaced = RwSignal::new(None::<Entry>);
    let is_kept = RwSignal::new(true);
    let current = move || notebook.read_untracked().entry().clone();
    let take = move |next: Notebook| {
        // A refused file leaves the table before it in storage; half-typed text does not.
        let is_worth_keeping = next.refusal().is_none() || (1..=MOST_EDITED_BYTES).contains(&next.entry().text.len());
        is_kept.set(!is_worth_keeping || kept::save(next.entry()));
        notebook.set(next);
    };
    // Whatever replaces the whole table can be undone.
    let replace = move |next: Notebook| {
        let before = current();
        if !before.text.is_empty() && before != *next.entry() {
            replaced.set(Some(before));
        }
        show_settings(next.entry());
        take(next);
    };
    let fresh =
        move |name: String, text: String| Entry { name, text, settings: current().settings, ..Entry::default() };
    let open = move |file: File| {
        spawn(async move {
            let text = text_of(&file).await;
            if !replaced.is_disposed() {
                replace(match text {
                    Ok(text) => Notebook::new(fresh(file.name(), text), lang),
                    Err(cause) => Notebook::refused(fresh(file.name(), String::new()), cause, lang),
                });
            }
        });
    };

    let on_input = move |event: ev::Event| {
        let (text, before) = (event_target_value(&event), current());
        if before.text.len() > MOST_EDITED_BYTES {
            replace(Notebook::new(fresh(String::new(), text), lang));
        } else {
            take(Notebook::new(Entry { name: String::new(), text, ..before }, lang));
        }
    };
    let on_click = move |event: ev::MouseEvent| {
        let entry = match dom::closest(&event, "button").and_then(|button| button.get_attribute("name")).as_deref() {
            Some("open") => return dom::find(".lab [type=file]").iter().for_each(|input| input.click()),
            Some("sample") => Entry { text: sample(lang), ..Entry::default() },
            Some("clear") => fresh(String::new(), String::new()),
            Some("undo") => {
                dom::find(".lab textarea").iter().for_each(dom::focus);
                replaced.write().take().unwrap_or_default()
            }
            _ => return,
        };
        replace(Notebook::new(entry, lang));
    };
    let on_file = move |event: ev::Event| {
        let input: HtmlInputElement = event_target(&event);
        input.files().and_then(|files| files.item(0)).into_iter().for_each(open);
        // The same file, mended and opened again, must count as a change.
        input.set_value("");
    };
    effect(move || {
        let Some(text_box) = text_box.get() else { return };
        dom::listen(&text_box, "paste", move |event| {
            let text = event
                .unchecked_ref::<ClipboardEvent>()
                .clipboard_data()
                .and_then(|data| data.get_data("text/plain").ok());
            if let Some(text) = text.filter(|text| text.len() > MOST_EDITED_BYTES) {
                event.prevent_default();
                replace(Notebook::new(fresh(String::new(), text), lang));
            }
        });
        dom::listen(&text_box, "dragover", |event| event.prevent_default());
        dom::listen(&text_box, "drop", move |event| {
            if let Some(file) =
                event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files()?.item(0))
            {
                event.prevent_default();
                open(file);
            }
        });
    });
    effect(move || {
        let (notebook, Some(text_box)) = (notebook.read(), text_box.get()) else { return };
        let text = notebook.entry().text.as_str();
        let is_long = text.len() > MOST_EDITED_BYTES;
        let shown = if is_long { "" } else { text };
        // Writing to the box would move the caret and break a Japanese composition.
        if text_box.value() != shown {
            text_box.set_value(shown);
        }
        text_box.set_placeholder(if is_long && notebook.refusal().is_none() {
            lang.pick(
                "Your table is loaded, but is too long to edit here. Paste another to replace it.",
                "表は読み込まれていますが、長いためここでは編集できません。別の表を貼り付けると置き換わります。",
            )
        } else {
            lang.pick("Q (L/min)\thf (mm)\n…\t…", "流量 (L/min)\t損失水頭 (mm)\n…\t…")
        });
    });

    let remarks = memo(move || remarks(&notebook.read(), is_kept.get(), lang));
    view! {
        <section class="source">
            <label>
                <b>{lang.pick("Paste cells from a spreadsheet", "表計算ソフトのセルを貼り付け")}</b>
                <textarea name="table" node_ref=text_box rows="8" wrap="off" spellcheck="false" on:input=on_input>
                </textarea>
            </label>
            <div class="actions" on:click=on_click>
                <button name="open">{lang.pick("Open a file…", "ファイルを開く…")}</button>
                <button name="sample">{lang.pick("Made-up sample", "架空のサンプル")}</button>
                <button name="clear">{lang.pick("Clear", "消去")}</button>
                <button name="undo" hidden=move || replaced.read().is_none()>{lang.pick("Undo", "元に戻す")}</button>
            </div>
            <input type="file" hidden on:change=on_file />
            <div inner_html=text(move || remarks.get())></div>
        </section>
    }
}

fn remarks(notebook: &Notebook, is_kept: bool, lang: Lang) -> String {
    let name = escape(&notebook.entry().name);
    let name = if name.is_empty() { name } else { name + lang.pick(": ", "：") };
    let unkept = lang.pick(
        " This browser cannot keep the table, so reloading the page will lose it.",
        "このブラウザでは表を保存できないため、ページを再読み込みすると失われます。",
    );
    match (notebook.refusal(), notebook.table()) {
        (Some(cause), _) => ["<p role=\"alert\">", &name, cause.message(lang), "</p>"].concat(),
        (_, Some((table, _))) => {
            ["<p class=\"note\">", &name, &table.description(lang), if is_kept { "" } else { unkept }, "</p>"].concat()
        }
        _ => String::new(),
    }
}

async fn text_of(file: &File) -> Result<String, Unusable> {
    if file.size() > table::MOST_BYTES as f64 {
        return Err(Unusable::TooLarge);
    }
    // A dropped folder, for one, cannot be read.
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| Unusable::NotText)?;
    let bytes = Uint8Array::new(&buffer).to_vec();
    let decoder = |encoding: Encoding| {
        TextDecoder::new_with_label(encoding.label())
            .and_then(|decoder| decoder.decode_with_u8_array(&bytes))
            .unwrap_or_default()
    };
    table::decode(&bytes, &decoder)
}
