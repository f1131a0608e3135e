//! A scene's labels on a canvas.

use std::cell::RefCell;
use std::f64::consts::FRAC_PI_2;

use plot::rich::Run;
use plot::{ITALIC_FONTS, Ink, Label, Theme, UPRIGHT_FONTS, number};
use web_sys::CanvasRenderingContext2d;

use super::Canvas;

/// A size, and whether the type is italic.
type Font = (f64, bool);

/// A run of a label, with the start of its baseline measured from the label's centre.
struct Placed<'a> {
    label: &'a Label,
    run: &'a Run,
    font: Font,
    start: (f64, f64),
}

/// Writes labels font by font, since a change of font costs the browser more than the writing does.
pub fn write(context: &CanvasRenderingContext2d, labels: &[&Label], theme: Theme) {
    let (mut placed, mut fonts) = (Vec::new(), Vec::new());
    for label in labels {
        let width =
            |run: &Run| run.text.chars().map(|c| measure(c, run.italic)).sum::<f64>() * run.metrics(label.size).0;
        let mut x = label.runs.iter().map(width).sum::<f64>() / -2.0;
        for run in &label.runs {
            let (size, lowered) = run.metrics(label.size);
            let font = (size, run.italic);
            placed.push(Placed { label, run, font, start: (x, label.drop() + lowered) });
            if !fonts.contains(&font) {
                fonts.push(font);
            }
            x += width(run);
        }
    }
    context.set_stroke_style_str(&Ink::Paper.css(theme));
    context.set_line_width(3.0);
    let (mut current_font, mut current_ink) = (None, None);
    // All the rims go first, so that none covers a letter.
    for is_rim in [true, false] {
        for &font in &fonts {
            for it in placed.iter().filter(|it| it.font == font && (it.label.halo || !is_rim)) {
                if current_font.replace(font) != Some(font) {
                    context.set_font(&css(font));
                }
                if !is_rim && current_ink.replace(it.label.ink) != Some(it.label.ink) {
                    context.set_fill_style_str(&it.label.ink.css(theme));
                }
                it.write(context, is_rim);
            }
        }
        // The fonts are gone through backwards next, so that the last one need not be set again.
        fonts.reverse();
    }
}

impl Placed<'_> {
    fn write(&self, context: &CanvasRenderingContext2d, is_rim: bool) {
        let (mut x, mut y) = self.label.rect.centre();
        if self.label.turned {
            context.save();
            let _ = context.rotate(-FRAC_PI_2);
            (x, y) = (-y, x);
        }
        let (text, x, y) = (&self.run.text, x + self.start.0, y + self.start.1);
        let _ = if is_rim { context.stroke_text(text, x, y) } else { context.fill_text(text, x, y) };
        if self.label.turned {
            context.restore();
        }
    }
}

fn css((size, italic): Font) -> String {
    let (style, family) = if italic { ("italic ", ITALIC_FONTS) } else { ("", UPRIGHT_FONTS) };
    [style, &number::ascii(size, 3), "px ", family].concat()
}

/// The width of a character as a fraction of the font's size. Each is measured once.
pub fn measure(c: char, italic: bool) -> f64 {
    const SIZE: f64 = 100.0;
    thread_local! {
        static RULER: Option<Canvas> = Canvas::detached();
        static WIDTHS: RefCell<Vec<((char, bool), f64)>> = const { RefCell::new(Vec::new()) };
    }
    WIDTHS.with_borrow_mut(|widths| match widths.binary_search_by_key(&(c, italic), |entry| entry.0) {
        Ok(index) => widths[index].1,
        Err(index) => {
            let measured = RULER.with(|ruler| {
                let context = &ruler.as_ref()?.context;
                context.set_font(&css((SIZE, italic)));
                Some(context.measure_text(c.encode_utf8(&mut [0; 4])).ok()?.width() / SIZE)
            });
            let width = measured.unwrap_or_else(|| plot::estimate(c, italic));
            widths.insert(index, ((c, italic), width));
            width
        }
    })
}
