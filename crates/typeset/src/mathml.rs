//! Fits the converter's MathML to browsers, to the bundled font and to narrow screens.

use math_core::MathDisplay;
use plot::rich::escape;
use roxmltree::{Document, Node};

const FONT_CHARACTERS: &str = include_str!("../../../site/fonts/characters.txt");
const RELATIONS: [&str; 9] = ["=", "≈", "≃", "≡", "∝", "<", ">", "≤", "≥"];
/// Widths are estimates, in digits. A formula up to this wide is never broken.
const SHORT: f32 = 16.0;

/// The converter's inline styles suit Firefox alone, so math.css has a class for each.
const CLASSES: [(&str, &str); 7] = [
    ("text-align: left", "left"),
    ("text-align: right", "right"),
    ("padding-left: 0;", "flush-left"),
    ("padding-right: 0;", "flush-right"),
    ("padding-left:1em", "condition"),
    ("margin-left:-", "tight"),
    ("math-shift:compact", "cramped"),
];

/// No line is broken inside `<math>`, so a long formula is a row of several, to be joined by `<wbr>`.
#[derive(Default)]
pub struct Formula {
    /// The statements that `\quad` parts, each as the `<math>` elements between its relations.
    pub clauses: Vec<Vec<String>>,
    /// An estimate, in digits.
    pub width: f32,
    /// That of the widest piece that cannot be broken.
    pub widest_piece: f32,
}

pub fn polish(markup: &str, display: MathDisplay) -> Result<Formula, String> {
    let document = Document::parse(markup).map_err(|error| format!("bad TeX: {error}"))?;
    let root = document.root_element();
    check_font(root)?;
    let terms: Vec<Node> = root.children().collect();
    let is_block = display == MathDisplay::Block;
    let open = if is_block { r#"<math displaystyle="true">"# } else { "<math>" };
    let mut formula = Formula { width: width(&terms), ..Formula::default() };
    for clause in terms.split(|&term| is_block && is_quad(term)).filter(|clause| !clause.is_empty()) {
        let mut pieces = Vec::new();
        for piece in split_at_relations(clause, is_block) {
            formula.widest_piece = formula.widest_piece.max(width(piece));
            pieces.push(format!("{open}{}</math>", piece.iter().map(|&term| write(term)).collect::<String>()));
        }
        formula.clauses.push(pieces);
    }
    Ok(formula)
}

fn check_font(root: Node) -> Result<(), String> {
    let is_drawn = |node: &Node| {
        node.is_text() && !node.ancestors().any(|it| it.has_tag_name("mtext")) && node.text() != Some(OVERLINE)
    };
    let is_invisible = |c: char| c.is_whitespace() || ('\u{2061}'..='\u{2064}').contains(&c) || c == '\u{fe00}';
    let mut characters = root.descendants().filter(is_drawn).flat_map(|node| node.text().unwrap_or("").chars());
    match characters.find(|&c| !is_invisible(c) && !FONT_CHARACTERS.contains(c)) {
        Some(c) => Err(format!("the math font lacks `{c}` (U+{:04X}): see site/fonts/characters.txt", c as u32)),
        None => Ok(()),
    }
}

fn is_quad(node: Node) -> bool {
    node.has_tag_name("mspace") && matches!(node.attribute("width"), Some("1em" | "2em"))
}

/// As in print, a display breaks before a relation other than its first, and running text after any.
fn split_at_relations<'a, 'b>(terms: &'a [Node<'b, 'b>], is_block: bool) -> Vec<&'a [Node<'b, 'b>]> {
    let (mut pieces, mut start, mut depth, mut relations) = (Vec::new(), 0, 0, 0);
    for (index, term) in terms.iter().enumerate().filter(|_| width(terms) > SHORT) {
        // A closing bracket that carries a power is the first child of that power.
        let bracket = if term.has_tag_name("msup") { term.first_child().unwrap_or(*term) } else { *term };
        match bracket.text().unwrap_or("") {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            symbol if depth == 0 && RELATIONS.contains(&symbol) => {
                relations += 1;
                let end = if is_block { index } else { index + 1 };
                if (!is_block || relations > 1 || width(&terms[..index]) > SHORT / 2.0) && end < terms.len() {
                    pieces.push(&terms[start..end]);
                    start = end;
                }
            }
            _ => {}
        }
    }
    pieces.push(&terms[start..]);
    pieces
}

fn width(terms: &[Node]) -> f32 {
    let one = |node: &Node| {
        let children: Vec<Node> = node.children().collect();
        match node.tag_name().name() {
            "" => {
                node.text().map_or(0.0, |text| if text.starts_with("[[") { 9.0 } else { text.chars().count() as f32 })
            }
            "mo" => width(&children) + 1.0,
            "msqrt" => width(&children) + 2.0,
            "mfrac" => children.chunks(1).map(width).fold(0.0, f32::max) + 0.5,
            "mtable" => {
                let widest = |column| {
                    children.iter().filter_map(move |row| row.children().nth(column)).map(|cell| width(&[cell]))
                };
                (0..4).map(|column| widest(column).fold(0.0, f32::max)).sum()
            }
            "msub" | "msup" | "msubsup" => width(&children[..1]) + 0.7 * width(&children[1..]),
            _ => width(&children),
        }
    };
    terms.iter().map(one).sum()
}

/// The accent that the converter gives `\overline`. Chromium does not stretch it.
const OVERLINE: &str = "\u{332}";

/// Chromium leaves out the italic correction, so the top of a *V* would run into its exponent or the next
/// word. A subscript belongs under the overhang, and needs none.
fn overhang(node: Node) -> Option<&'static str> {
    let has_subscript =
        node.prev_sibling().is_none() && node.parent().is_some_and(|parent| parent.has_tag_name("msub"));
    if !node.has_tag_name("mi") || node.attributes().len() > 0 || has_subscript {
        return None;
    }
    match node.text()? {
        "V" | "Y" => Some("ic2"),
        "C" | "F" | "H" | "I" | "J" | "K" | "M" | "N" | "P" | "S" | "T" | "U" | "W" | "X" | "f" | "τ" => Some("ic1"),
        _ => None,
    }
}

/// WebKit spaces the sign of u⁺ as it would a sum's.
fn is_spaced_script(node: Node) -> bool {
    let in_scripts = node.parent().is_some_and(|it| matches!(it.tag_name().name(), "msub" | "msup" | "msubsup"));
    node.has_tag_name("mo") && in_scripts && node.prev_sibling().is_some() && node.attributes().len() == 0
}

fn write(node: Node) -> String {
    if node.is_text() {
        return escape(node.text().unwrap_or(""));
    }
    let tag = node.tag_name().name();
    let children: Vec<Node> = node.children().collect();
    if let ("mover", &[base, accent]) = (tag, &children[..])
        && accent.text() == Some(OVERLINE)
    {
        return format!(r#"<mrow class="overline">{}</mrow>"#, write(base));
    }
    let mut attributes = overhang(node).map_or(String::new(), |class| format!(r#" class="{class}""#));
    if is_spaced_script(node) {
        attributes += r#" lspace="0" rspace="0""#;
    }
    for attribute in node.attributes() {
        if attribute.name() != "style" {
            attributes += &format!(r#" {}="{}""#, attribute.name(), escape(attribute.value()));
            continue;
        }
        let classes: Vec<&str> =
            CLASSES.iter().filter(|(style, _)| attribute.value().contains(style)).map(|&(_, class)| class).collect();
        if !classes.is_empty() {
            attributes += &format!(r#" class="{}""#, classes.join(" "));
        }
    }
    let contents: String = children.into_iter().map(write).collect();
    // WebKit does not take a cell for a row, and stretches no bracket in it.
    let contents = if tag == "mtd" { format!("<mrow>{contents}</mrow>") } else { contents };
    format!("<{tag}{attributes}>{contents}</{tag}>")
}
