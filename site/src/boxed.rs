//! A view of any type. Leptos's `AnyView` also compiles code to patch each view in place and to clone its handlers,
//! which costs kilobytes for parts that are only ever replaced whole.

use leptos::prelude::*;
use leptos::tachys::html::attribute::any_attribute::AnyAttribute;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::view::{Position, PositionState};
use web_sys::{Element, Node};

/// A view that has yet to be built.
pub struct Boxed(Box<dyn FnOnce() -> Built + Send>);

/// A view in the page.
pub struct Built(Box<dyn Mountable>);

/// Hides a view's type.
pub fn boxed(view: impl Render<State: 'static> + Send + 'static) -> Boxed {
    Boxed(Box::new(|| Built(Box::new(view.build()))))
}

impl Render for Boxed {
    type State = Built;

    fn build(self) -> Built {
        self.0()
    }

    fn rebuild(self, old: &mut Built) {
        let mut new = self.build();
        old.insert_before_this(&mut new);
        old.unmount();
        *old = new;
    }
}

impl Mountable for Built {
    fn unmount(&mut self) {
        self.0.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.0.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.0.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.0.elements()
    }
}

leptos::tachys::no_attrs!(Boxed);

/// Leptos asks this of every view, for rendering on a server, which this app never does.
impl RenderHtml for Boxed {
    type AsyncOutput = Self;
    type Owned = Self;
    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(self, _: &mut String, _: &mut Position, _: bool, _: bool, _: Vec<AnyAttribute>) {}

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> Built {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}
