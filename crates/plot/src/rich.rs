//! Labels with italics, subscripts and superscripts.
//!
//! Text between dollar signs is a formula. There a lone Latin or small Greek letter is italic,
//! while a word such as `Re` or `max` stays upright; `_` lowers and `^` raises the next character
//! or `{group}`. So `Velocity $u^+$`, `$Re_τ$`, `$u_{max}$` and `$k_s/D$` all read as in print.
//! Part two letters that are separate symbols with `{}`, as in `$κ{}y$`.

/// The height at which a run of text stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Level {
    Base,
    Sub,
    Sup,
}

/// A stretch of text in one style.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Run {
    pub text: String,
    pub italic: bool,
    pub level: Level,
}

/// Splits rich text into runs.
pub fn runs(text: &str) -> Vec<Run> {
    let mut runs = Vec::new();
    for (index, part) in text.split('$').enumerate() {
        if index % 2 == 1 {
            add_formula(&mut runs, part);
        } else if !part.is_empty() {
            add(&mut runs, part, false, Level::Base);
        }
    }
    runs
}

fn add(runs: &mut Vec<Run>, text: &str, italic: bool, level: Level) {
    match runs.last_mut() {
        Some(run) if run.italic == italic && run.level == level => run.text.push_str(text),
        _ => runs.push(Run { text: text.into(), italic, level }),
    }
}

fn add_formula(runs: &mut Vec<Run>, formula: &str) {
    let chars: Vec<char> = formula.chars().collect();
    let is_latin = |index: usize| chars.get(index).is_some_and(char::is_ascii_alphabetic);
    let (mut in_group, mut level) = (false, Level::Base);
    for (index, &c) in chars.iter().enumerate() {
        match c {
            '_' => level = Level::Sub,
            '^' => level = Level::Sup,
            '{' => in_group = true,
            '}' => (in_group, level) = (false, Level::Base),
            _ => {
                let lone_script = level != Level::Base && !in_group;
                let after_script = index >= 2 && matches!(chars[index - 2], '_' | '^');
                let joins_previous = is_latin(index.wrapping_sub(1)) && !after_script;
                let in_word = !lone_script && (joins_previous || is_latin(index + 1));
                let italic = is_latin(index) && !in_word || matches!(c, 'α'..='ω' | 'ϕ');
                add(runs, if c == '-' { '−' } else { c }.encode_utf8(&mut [0; 4]), italic, level);
                if !in_group {
                    level = Level::Base;
                }
            }
        }
    }
}

/// Makes any text safe inside HTML or SVG, attributes included.
pub fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            _ => safe.push(c),
        }
    }
    safe
}

/// Rich text that shows `text` as it is, for words that come from the reader.
pub fn verbatim(text: &str) -> String {
    text.chars().map(|c| if c == '$' { '＄' } else { c }).collect()
}

/// Rich text as HTML. No markup in the text itself survives.
pub fn html(text: &str) -> String {
    let mut html = String::new();
    for run in runs(text) {
        let (open, close) = match run.level {
            Level::Base => ("", ""),
            Level::Sub => ("<sub>", "</sub>"),
            Level::Sup => ("<sup>", "</sup>"),
        };
        let (italic, upright) = if run.italic { ("<i>", "</i>") } else { ("", "") };
        html.extend([open, italic, &escape(&run.text), upright, close]);
    }
    html
}

/// Rich text as plain text on one line, for a screen reader or a CSV file.
pub fn plain(text: &str) -> String {
    let raised =
        |c: char| "0123456789+−".chars().zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    let mut plain = String::new();
    for run in runs(text) {
        match run.level {
            Level::Base if run.text.contains('\n') => {
                plain.extend(run.text.chars().map(|c| if c == '\n' { ' ' } else { c }))
            }
            Level::Base => plain.push_str(&run.text),
            Level::Sub => plain.extend(["_", &run.text]),
            Level::Sup => match run.text.chars().map(raised).collect::<Option<String>>() {
                Some(superscript) => plain.push_str(&superscript),
                None => plain.extend(["^(", &run.text, ")"]),
            },
        }
    }
    plain
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lone_letters_are_italic_and_words_upright() {
        assert_eq!(html("$Re_τ$"), "Re<sub><i>τ</i></sub>");
        assert_eq!(html("a $u_{max}^+$"), "a <i>u</i><sub>max</sub><sup>+</sup>");
        assert_eq!(html("$k_sD$"), "<i>k</i><sub><i>s</i></sub><i>D</i>");
        assert_eq!(html("$g{}R$"), "<i>gR</i>");
    }

    #[test]
    fn markup_in_text_stays_text() {
        assert_eq!(html(&verbatim("<b>$a_b$")), "&lt;b&gt;＄a_b＄");
    }

    #[test]
    fn plain_text_keeps_exponents_apart() {
        assert_eq!(plain("1 × 10$^{-5}$ $h_f$ m$^{1/3}$"), "1 × 10⁻⁵ h_f m^(1/3)");
    }
}
