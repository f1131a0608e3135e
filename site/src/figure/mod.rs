//! The one component that shows any figure, and its parts.

mod controls;
pub mod export;
mod full_screen;
mod menu;
mod readouts;
mod results;
mod reworded;
mod state;
#[cfg(test)]
mod tests;
mod toolbar;
mod working;

pub use crate::chart::Charts;
pub use controls::Controls;
pub use readouts::Readouts;
pub use results::{Messages, Results};
pub use state::{State, set_tables};

use course::figure::{Figure, Problem, Value, View};
use course::{Lang, address::Query};
use leptos::prelude::*;
use plot::{Point, rich};

use crate::chart::no_result;
use crate::reactive::{derived, effect_now, memo, settled};
use crate::router::Pace;
use toolbar::Toolbar;

/// A figure with its charts, readouts, controls and tools.
#[component]
pub fn LiveFigure(
    figure: &'static Figure,
    lang: Lang,
    /// What stands before each parameter's name in the address.
    prefix: String,
    /// The values that replace the figure's defaults here.
    preset: Query,
) -> impl IntoView {
    let state = State::new(figure.params, &prefix, preset);
    // A signal and not a memo, so that the many parts which read it are told of a change once.
    let current = RwSignal::new(Outcome::default());
    effect_now(Box::new(move || {
        let outcome = Outcome::of(figure, state, lang, &current.read_untracked());
        current.set(outcome);
    }));
    let outcome: Signal<Outcome> = Signal::from(current);
    let charts = memo(move || outcome.read().view.charts.clone());
    let readouts = derived(move || outcome.read().view.readouts.clone());
    let problems = settled(move || outcome.read().problems.clone());
    let is_invalid = settled(move || !problems.read().is_empty());
    let description = memo(move || match is_invalid.get() {
        true => no_result(lang).into(),
        false => outcome.read().view.summary(&untrack(|| state.inputs()), lang),
    });

    let is_drawn = RwSignal::new(false);
    let on_drag = figure.drag.map(|drag| {
        Callback::new(move |(chart, point): (usize, Point)| {
            let mut changes = drag(&untrack(|| state.inputs()), chart, point);
            for (name, value) in &mut changes {
                *value = figure.param(name).map_or(*value, |param| param.snapped(*value));
            }
            state.apply(&changes, Pace::Moving);
        })
    });
    let status = move || if is_invalid.get() { Some("invalid") } else { is_drawn.get().then_some("ready") };
    view! {
        <div data-figure=figure.id data-state=status role="group" aria-label=rich::plain(figure.title.get(lang))>
            <div class="live">
                <div class="stage" class:stale=move || is_invalid.get()>
                    <Charts charts=charts.into() lang description=description.into() is_drawn on_drag />
                    <div class="console">
                        // Whatever may change its height stands below the sliders, which must not move under a finger.
                        <Controls state lang problems=problems.into() presets=figure.presets />
                        <Readouts readouts state />
                        <Messages outcome />
                    </div>
                </div>
                <Toolbar figure state lang outcome is_invalid />
                <Results sheet=figure.sheet lang outcome />
            </div>
        </div>
    }
}

/// What a figure shows now.
#[derive(Clone, Default, PartialEq)]
pub struct Outcome {
    /// While there are problems, the last charts and the names of the readouts, so that the page does not jump.
    pub view: View,
    /// Why there are no results.
    pub problems: Vec<Problem>,
}

impl Outcome {
    fn of(figure: &'static Figure, state: State, lang: Lang, before: &Self) -> Self {
        let problems = match figure.view(&state.inputs(), lang) {
            Ok(view) => return Self { view, problems: Vec::new() },
            Err(problems) => problems,
        };
        let is_first = before.view.charts.is_empty();
        let last = if is_first { figure.show("", lang).unwrap_or_default() } else { before.view.clone() };
        let mut view = View { readouts: last.readouts, ..View::of(last.charts) };
        view.readouts.iter_mut().for_each(|readout| readout.value = Value::Absent);
        Self { view, problems }
    }
}
