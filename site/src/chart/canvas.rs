//! A scene on a canvas: strokes through plotters, and then the labels.

use js_sys::Array;
use leptos::prelude::document;
use plot::{Dash, Form, Piece, Point, Rect, SUBPIXELS, Scene, Theme};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::pen;

/// A canvas and its context.
pub struct Canvas {
    /// The element.
    pub element: HtmlCanvasElement,
    pub(super) context: CanvasRenderingContext2d,
}

impl Canvas {
    /// Takes hold of a canvas in the page.
    pub fn of(element: HtmlCanvasElement) -> Option<Self> {
        Some(Self { context: element.get_context("2d").ok()??.unchecked_into(), element })
    }

    /// A new canvas that is in no page.
    pub fn detached() -> Option<Self> {
        Self::of(document().create_element("canvas").ok()?.unchecked_into())
    }

    /// Empties the canvas and gives it this many pixels.
    pub fn clear(&self, (width, height): (f64, f64), fill: Option<&str>) {
        let (width, height) = (width.round(), height.round());
        if (self.element.width(), self.element.height()) != (width as u32, height as u32) {
            self.element.set_width(width as u32);
            self.element.set_height(height as u32);
        }
        self.wipe(&Rect { left: 0.0, top: 0.0, right: width, bottom: height }, 1.0);
        if let Some(colour) = fill {
            self.context.set_fill_style_str(colour);
            self.context.fill_rect(0.0, 0.0, width, height);
        }
    }

    /// Draws a scene with its corner at `origin`, at `scale` pixels of the canvas to one of the scene.
    pub fn draw(&self, scene: &Scene, origin: Point, scale: f64, theme: Theme) {
        self.paint(&scene.pieces, origin, scale, theme);
        pen::write(&self.context, &scene.labels.iter().collect::<Vec<_>>(), theme);
    }

    /// Turns a scene that was drawn at this scale and in this theme into another.
    pub fn redraw(&self, scene: &Scene, before: &Scene, scale: f64, theme: Theme) {
        let wiped = scene.damage(before);
        self.wipe(&wiped, scale);
        self.paint(&scene.pieces, (0.0, 0.0), scale, theme);
        let labels: Vec<_> = scene.labels.iter().filter(|label| label.reach().meets(&wiped)).collect();
        pen::write(&self.context, &labels, theme);
    }

    fn wipe(&self, rect: &Rect, scale: f64) {
        // Whole pixels, with room for the rounding of strokes, or their edges would build up.
        let slack = 1.0 / SUBPIXELS;
        let (left, top) = (((rect.left - slack) * scale).floor(), ((rect.top - slack) * scale).floor());
        let (right, bottom) = (((rect.right + slack) * scale).ceil(), ((rect.bottom + slack) * scale).ceil());
        self.place((0.0, 0.0), 1.0, 1.0);
        self.context.clear_rect(left, top, right - left, bottom - top);
    }

    /// Paints the pieces, and leaves the context in the scene's pixels.
    fn paint(&self, pieces: &[Piece], origin: Point, scale: f64, theme: Theme) {
        let Some(mut backend) = CanvasBackend::with_canvas_object(self.element.clone()) else { return };
        self.context.set_line_cap("round");
        self.context.set_line_join("round");
        self.place(origin, scale, 1.0 / SUBPIXELS);
        let mut last_stroke = None;
        for piece in pieces {
            let style = Some((piece.ink, piece.width, piece.opacity));
            match &piece.form {
                Form::Path(points, Dash::Solid) if style == last_stroke => self.stroke_again(points),
                Form::Circle(centre, radius) if style == last_stroke => self.ring_again(*centre, *radius),
                Form::Path(_, dash) if *dash != Dash::Solid => {
                    self.set_dashes(&dash.pattern(piece.width));
                    plot::paint(&mut backend, piece, theme);
                    self.set_dashes(&[]);
                }
                _ => plot::paint(&mut backend, piece, theme),
            }
            if piece.width > 0.0 {
                last_stroke = style.filter(|_| piece.opacity > 0.0);
            }
        }
        self.place(origin, scale, 1.0);
    }

    /// Strokes a line in the style that plotters last set. It would word that style afresh for every line of a grid.
    fn stroke_again(&self, points: &[Point]) {
        self.context.begin_path();
        for (x, y) in points {
            self.context.line_to((x * SUBPIXELS).round(), (y * SUBPIXELS).round());
        }
        self.context.stroke();
    }

    /// The same for the rings of measured points.
    fn ring_again(&self, (x, y): Point, radius: f64) {
        let [x, y, radius] = [x, y, radius].map(|length| (length * SUBPIXELS).round());
        self.context.begin_path();
        let _ = self.context.arc(x, y, radius, 0.0, std::f64::consts::TAU);
        self.context.stroke();
    }

    fn place(&self, (x, y): Point, scale: f64, unit: f64) {
        let _ = self.context.set_transform(scale * unit, 0.0, 0.0, scale * unit, x * scale, y * scale);
    }

    fn set_dashes(&self, pattern: &[f64]) {
        let _ = self
            .context
            .set_line_dash(&pattern.iter().map(|length| JsValue::from(length * SUBPIXELS)).collect::<Array>());
    }
}
