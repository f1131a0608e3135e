//! A chart laid out in pixels, ready for any surface.

use crate::rich::{Level, Run};
use crate::{Axis, Dash, Ink, Point};

/// The fonts of words and numbers.
pub const UPRIGHT_FONTS: &str = "-apple-system,BlinkMacSystemFont,'Segoe UI',Roboto,'Noto Sans','Liberation Sans',\
    'Hiragino Sans','Noto Sans CJK JP',sans-serif";
/// The fonts of symbols. They have serifs, so that *I* and *l* differ.
pub const ITALIC_FONTS: &str = "'STIX Two Text',Cambria,'Times New Roman',Times,serif";

/// A rectangle in pixels, y running down.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    /// A rectangle of this width and height about `centre`.
    pub fn around(centre: Point, (width, height): (f64, f64)) -> Self {
        let (left, top) = (centre.0 - width / 2.0, centre.1 - height / 2.0);
        Self { left, top, right: left + width, bottom: top + height }
    }

    /// Its width and height.
    pub fn size(&self) -> (f64, f64) {
        (self.right - self.left, self.bottom - self.top)
    }

    /// Its centre.
    pub fn centre(&self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    /// The rectangle with `margin` added on every side.
    pub fn grown(&self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    /// Whether the point is inside or on the edge.
    pub fn holds(&self, (x, y): Point) -> bool {
        x >= self.left && x <= self.right && y >= self.top && y <= self.bottom
    }

    /// Whether the two share any area.
    pub fn meets(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    /// The least rectangle that holds both.
    pub(crate) fn joined(&self, other: &Self) -> Self {
        let corners = |rect: &Self| [(rect.left, rect.top), (rect.right, rect.bottom)];
        Self::hull([corners(self), corners(other)].as_flattened())
    }

    /// The least rectangle that holds the points.
    pub(crate) fn hull(points: &[Point]) -> Self {
        let mut hull = Self { left: f64::MAX, top: f64::MAX, right: f64::MIN, bottom: f64::MIN };
        for &(x, y) in points {
            // `f64::min` and `max` are calls in wasm, and every point of a chart passes here.
            hull.left = if x < hull.left { x } else { hull.left };
            hull.top = if y < hull.top { y } else { hull.top };
            hull.right = if x > hull.right { x } else { hull.right };
            hull.bottom = if y > hull.bottom { y } else { hull.bottom };
        }
        hull
    }

    pub(crate) fn corners(&self) -> Vec<Point> {
        vec![(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
    }
}

/// Where a chart's axes lie on the surface.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Frame {
    pub rect: Rect,
    pub x: Axis,
    pub y: Axis,
}

impl Frame {
    /// The pixel of a point. Zero on a logarithmic axis is far outside, and a negative value is NaN.
    pub fn pixel(&self, point: Point) -> Point {
        self.projection()(point)
    }

    /// [`pixel`](Self::pixel), made ready for many points.
    pub(crate) fn projection(&self) -> impl Fn(Point) -> Point {
        let ((width, height), across, up) = (self.rect.size(), self.x.scale(), self.y.scale());
        let near = |fraction: f64| fraction.clamp(-1e6, 1e6);
        move |(x, y)| (self.rect.left + near(across(x)) * width, self.rect.bottom - near(up(y)) * height)
    }

    /// The point at a pixel, kept within the axes.
    pub fn point(&self, (x, y): Point) -> Point {
        let (width, height) = self.rect.size();
        let x = self.x.value(((x - self.rect.left) / width).clamp(0.0, 1.0));
        (x, self.y.value(((self.rect.bottom - y) / height).clamp(0.0, 1.0)))
    }
}

/// The form of a [`Piece`].
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// A line through the points.
    Path(Vec<Point>, Dash),
    /// A filled polygon.
    Polygon(Vec<Point>),
    /// A circle by centre and radius, filled if the piece has no width.
    Circle(Point, f64),
}

/// One stroke or fill.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Piece {
    pub form: Form,
    pub ink: Ink,
    pub width: f64,
    pub opacity: f64,
}

/// One line of text.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// The room it takes.
    pub rect: Rect,
    /// The text, run by run.
    pub runs: Vec<Run>,
    /// The size of the font.
    pub size: f64,
    /// The colour.
    pub ink: Ink,
    /// Whether it reads from bottom to top.
    pub turned: bool,
    /// Whether a rim of the paper's colour parts it from what lies behind.
    pub halo: bool,
}

impl Label {
    /// How far the baseline lies below the middle of the text.
    pub fn drop(&self) -> f64 {
        self.size * 0.35
    }
}

impl Run {
    /// The run's font size in a label of this `size`, and how far it is lowered.
    pub fn metrics(&self, size: f64) -> (f64, f64) {
        // Serif italics look smaller than the sans-serif beside them.
        let face = if self.italic { size * 1.14 } else { size };
        match self.level {
            Level::Base => (face, 0.0),
            Level::Sub => (face * 0.76, size * 0.24),
            Level::Sup => (face * 0.76, size * -0.4),
        }
    }
}

/// Gives the width of a character, upright or italic, as a fraction of the font's size.
pub type Measure<'a> = &'a dyn Fn(char, bool) -> f64;

/// A generous guess at widths, for a surface that cannot measure text.
pub fn estimate(c: char, italic: bool) -> f64 {
    match c {
        '\u{2e80}'.. => 1.0,
        ' ' | '\u{a0}' | '.' | ',' | ':' | 'i' | 'l' | 'j' | 'f' | 't' | 'r' | 'I' | '(' | ')' | '/' => 0.33,
        'A'..='Z' | 'm' | 'w' | '%' => 0.74,
        _ if italic => 0.5,
        _ => 0.58,
    }
}

/// Everything to draw, in order: the pieces, then the labels.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Scene {
    pub frame: Frame,
    pub pieces: Vec<Piece>,
    pub labels: Vec<Label>,
}

impl Scene {
    pub(crate) fn stroke(&mut self, points: Vec<Point>, ink: Ink, width: f64, opacity: f64) {
        self.pieces.push(Piece { form: Form::Path(points, Dash::Solid), ink, width, opacity });
    }

    pub(crate) fn fill(&mut self, form: Form, ink: Ink, opacity: f64) {
        self.pieces.push(Piece { form, ink, width: 0.0, opacity });
    }
}
