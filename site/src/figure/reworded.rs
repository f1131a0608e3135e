//! Markup whose words change at every step of a slider, while its tags seldom do.

use leptos::{html, prelude::*};
use web_sys::{Element, Node};

use crate::reactive::effect;

/// The contents of an element. Changing a text node costs far less than parsing and styling the whole afresh.
#[derive(Default)]
pub struct Reworded {
    html: String,
    /// The text nodes, in order.
    nodes: Vec<Node>,
}

impl Reworded {
    /// Makes `html` the contents of `element`, which nothing else may write. Tells whether its elements are new.
    pub fn write(&mut self, element: &Element, html: String) -> bool {
        let is_new = html != self.html && self.reword(&html).is_none();
        if is_new {
            element.set_inner_html(&html);
            self.nodes.clear();
            collect_text(element, &mut self.nodes);
        }
        self.html = html;
        is_new
    }

    /// Changes the words alone, or gives up at the first other difference.
    fn reword(&self, html: &str) -> Option<()> {
        let (mut old, mut nodes) = (self.html.split(['<', '>']), self.nodes.iter());
        for (index, new) in html.split(['<', '>']).enumerate() {
            let old = old.next()?;
            let node = if index % 2 == 0 && !old.is_empty() { Some(nodes.next()?) } else { None };
            if new != old {
                node.filter(|_| !new.is_empty() && !new.contains('&'))?.set_node_value(Some(new));
            }
        }
        // A node too few or too many means that the parser read the markup otherwise.
        (old.next().is_none() && nodes.next().is_none()).then_some(())
    }
}

/// A reference for an empty `div` whose contents follow `html`.
pub fn following(html: Box<dyn Fn() -> String>) -> NodeRef<html::Div> {
    let (holder, mut contents) = (NodeRef::<html::Div>::new(), Reworded::default());
    effect(move || {
        if let Some(holder) = holder.get() {
            contents.write(&holder, html());
        }
    });
    holder
}

fn collect_text(parent: &Node, nodes: &mut Vec<Node>) {
    for child in std::iter::successors(parent.first_child(), Node::next_sibling) {
        if child.node_type() == Node::TEXT_NODE {
            nodes.push(child);
        } else {
            collect_text(&child, nodes);
        }
    }
}
