//! From marks to strokes and fills.

use super::clip;
use crate::{Form, Ink, Mark, Marker, Piece, Point, Scene, Shape};

/// Draws a mark, and returns what can be seen of it in pixels: the stretches of a line, or the
/// corners or points of anything else.
pub fn draw(scene: &mut Scene, mark: &Mark) -> Vec<Vec<Point>> {
    // The slack keeps a line that runs along an axis.
    let (rect, bounds) = (scene.frame.rect, scene.frame.rect.grown(0.01));
    let mut pixels: Vec<Point> = mark.points.iter().copied().map(scene.frame.projection()).collect();
    match (mark.shape, pixels.as_slice()) {
        (Shape::RuleX, &[(x, _)]) => pixels = vec![(x, rect.bottom), (x, rect.top)],
        (Shape::RuleY, &[(_, y)]) => pixels = vec![(rect.left, y), (rect.right, y)],
        (Shape::Band, &[(from, _), (to, _)]) => {
            pixels = vec![(from, rect.top), (to, rect.top), (to, rect.bottom), (from, rect.bottom)];
        }
        _ => {}
    }
    let seen = match mark.shape {
        Shape::Area | Shape::Band => clip::polygon(&pixels, &rect),
        Shape::Dots(_) => thinned(scene, &pixels),
        Shape::Note | Shape::Spot | Shape::Handle => pixels.into_iter().filter(|&at| bounds.holds(at)).collect(),
        Shape::Line | Shape::RuleX | Shape::RuleY | Shape::Arrow | Shape::Span => {
            let stretches = clip::line(&pixels, &bounds);
            for stretch in &stretches {
                line(scene, mark, stretch);
            }
            return stretches;
        }
    };
    match (mark.shape, seen.first()) {
        (_, None) => return Vec::new(),
        (Shape::Area | Shape::Band, _) => scene.fill(Form::Polygon(seen.clone()), mark.ink, mark.opacity),
        (Shape::Dots(shape), _) => seen.iter().for_each(|&at| marker(scene, mark, shape, at)),
        (Shape::Spot | Shape::Handle, Some(&at)) => {
            let radius = if mark.shape == Shape::Handle { 5.5 } else { 4.2 };
            if mark.shape == Shape::Handle {
                scene.fill(Form::Circle(at, 13.0), mark.ink, 0.18);
            }
            scene.fill(Form::Circle(at, radius + 1.5), Ink::Paper, 1.0);
            scene.fill(Form::Circle(at, radius), mark.ink, mark.opacity);
        }
        _ => {}
    }
    vec![seen]
}

fn line(scene: &mut Scene, mark: &Mark, points: &[Point]) {
    let mut points = points.to_vec();
    if let (Shape::Arrow | Shape::Span, &[from, to]) = (mark.shape, points.as_slice()) {
        points[1] = head(scene, mark, from, to);
        if mark.shape == Shape::Span {
            points[0] = head(scene, mark, to, from);
        }
    }
    scene.pieces.push(Piece {
        form: Form::Path(points, mark.dash),
        ink: mark.ink,
        width: mark.width,
        opacity: mark.opacity,
    });
}

/// Draws an arrowhead at `tip`, and returns where the shaft meets it.
fn head(scene: &mut Scene, mark: &Mark, tail: Point, tip: Point) -> Point {
    let length = distance(tail, tip).max(1e-6);
    let base = clip::lerp(tip, tail, ((4.5 + 1.8 * mark.width) / length).min(0.5));
    let wing = ((tip.1 - base.1) * 0.38, (base.0 - tip.0) * 0.38);
    let corners = vec![tip, (base.0 + wing.0, base.1 + wing.1), (base.0 - wing.0, base.1 - wing.1)];
    scene.fill(Form::Polygon(corners), mark.ink, mark.opacity);
    base
}

pub fn distance(from: Point, to: Point) -> f64 {
    ((to.0 - from.0).powi(2) + (to.1 - from.1).powi(2)).sqrt()
}

pub fn marker(scene: &mut Scene, mark: &Mark, shape: Marker, (x, y): Point) {
    let outline = |corners: &[Point]| corners.iter().chain(&corners[..1]).map(|(dx, dy)| (x + dx, y + dy)).collect();
    let (ink, opacity) = (mark.ink, mark.opacity);
    match shape {
        Marker::Ring => scene.pieces.push(Piece { form: Form::Circle((x, y), 2.6), ink, width: 1.0, opacity }),
        Marker::Disc => scene.fill(Form::Circle((x, y), 2.8), ink, opacity),
        Marker::Square => {
            scene.stroke(outline(&[(-2.5, -2.5), (2.5, -2.5), (2.5, 2.5), (-2.5, 2.5)]), ink, 1.3, opacity)
        }
        Marker::Triangle => scene.stroke(outline(&[(0.0, -3.6), (3.2, 2.2), (-3.2, 2.2)]), ink, 1.3, opacity),
    }
}

/// The visible points, less those that another would all but hide, so that drawing a table of any
/// length takes a bounded time.
fn thinned(scene: &Scene, pixels: &[Point]) -> Vec<Point> {
    let rect = scene.frame.rect;
    let cell = if pixels.len() > 150 { 4.0 } else { 1.0 };
    let columns = (rect.size().0 / cell) as usize + 1;
    let mut taken = vec![false; columns * ((rect.size().1 / cell) as usize + 1)];
    let mut is_first = |(x, y): Point| {
        let index = ((y - rect.top) / cell) as usize * columns + ((x - rect.left) / cell) as usize;
        taken.get_mut(index).is_some_and(|taken| !std::mem::replace(taken, true))
    };
    pixels.iter().copied().filter(|&at| rect.holds(at) && is_first(at)).collect()
}
