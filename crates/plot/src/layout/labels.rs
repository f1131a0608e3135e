//! Labels beside the things they name, never over one another.

use super::marks::{distance, marker};
use super::{LABEL_SIZE, TICK_SIZE, clip::lerp, crowd::Crowd, text::Block};
use crate::{Form, Ink, Mark, Measure, Place, Point, Rect, Scene, Shape};

/// A place for a label's centre, and how much worse it is than the place asked for.
type Offer = (Point, f64);

/// What the key to measured points adds to the width and height of its label: a marker, and a frame.
const KEY: (f64, f64) = (21.0, 5.0);

/// A curve is cut into this many equal lengths, and its label may stand at any cut.
const STATIONS: usize = 24;

/// Labels each mark, given what can be seen of it, within `bounds`.
pub fn place(scene: &mut Scene, marks: &[(&Mark, Vec<Vec<Point>>)], bounds: Rect, measure: Measure) {
    let mut crowd = Crowd::new((bounds.right, bounds.bottom));
    for (mark, seen) in marks {
        crowd.add(mark, seen);
    }
    // Labels with the least freedom choose first.
    let turn = |mark: &Mark| match mark.shape {
        Shape::Note | Shape::Area | Shape::Span => 0,
        Shape::Band => 1,
        Shape::Dots(_) => 2,
        Shape::Spot | Shape::Handle => 4,
        _ => 3,
    };
    for round in 0..5 {
        for (mark, seen) in marks.iter().filter(|(mark, _)| turn(mark) == round && !mark.label.is_empty()) {
            let Some(points) = seen.iter().max_by_key(|points| points.len()) else { continue };
            match seen.last().and_then(|points| points.last()) {
                Some(&end) if mark.place == Place::End => in_margin(scene, mark, end, measure),
                _ => beside(scene, mark, points, &mut crowd, bounds, measure),
            }
        }
    }
}

fn is_free(scene: &Scene, rect: &Rect) -> bool {
    !scene.labels.iter().any(|label| label.rect.meets(rect))
}

/// A fill is too pale to write in.
fn legible(ink: Ink) -> Ink {
    if matches!(ink, Ink::Grid | Ink::Water | Ink::Wall | Ink::Sand) { Ink::Text } else { ink }
}

fn in_margin(scene: &mut Scene, mark: &Mark, end: Point, measure: Measure) {
    let block = Block::new(&mark.label, TICK_SIZE - 1.0, measure);
    let centre = (end.0 + 5.0 + block.extent().0 / 2.0, end.1);
    if is_free(scene, &Rect::around(centre, block.extent())) && end.1 < scene.frame.rect.bottom - 1.0 {
        block.set(scene, centre, legible(mark.ink), end.0 < scene.frame.rect.right - 1.0);
    }
}

fn beside(scene: &mut Scene, mark: &Mark, points: &[Point], crowd: &mut Crowd, bounds: Rect, measure: Measure) {
    let mut block = Block::fitted(&mark.label, LABEL_SIZE, bounds.size().0 - KEY.0, measure);
    let hull = Rect::hull(points);
    if mark.shape == Shape::Band && block.extent().0 > hull.size().0 {
        block = block.turned();
    }
    let key = if matches!(mark.shape, Shape::Dots(_)) { KEY } else { (0.0, 0.0) };
    let extent = (block.extent().0 + key.0, block.extent().1 + key.1);
    let offers = match (mark.shape, mark.place) {
        (Shape::Dots(_), _) => in_corners(&bounds, extent),
        (Shape::Band, place) => down_band(&hull, extent, place == Place::Below),
        (Shape::Spot | Shape::Handle | Shape::Note | Shape::Area, place) => {
            round_point(mark, hull.centre(), extent, place)
        }
        (_, Place::Along(fraction)) => along(mark, points, extent, fraction),
        (_, place) => round_point(mark, stations(points)[STATIONS / 2], extent, place),
    };
    let mut best: Option<(Rect, f64)> = None;
    for ((x, y), cost) in offers {
        let within = |at: f64, low: f64, high: f64, size: f64| at.min(high - size / 2.0).max(low + size / 2.0);
        let centre = (within(x, bounds.left, bounds.right, extent.0), within(y, bounds.top, bounds.bottom, extent.1));
        let (rect, cost) = (Rect::around(centre, extent), cost + distance(centre, (x, y)));
        let to_beat = best.map_or(f64::INFINITY, |best| best.1);
        if cost < to_beat && is_free(scene, &rect.grown(0.5)) {
            let cost = cost + crowd.under(&rect.grown(-1.0));
            best = if cost < to_beat { Some((rect, cost)) } else { best };
        }
    }
    let Some((rect, _)) = best else { return };
    let (x, y) = rect.centre();
    if let Shape::Dots(shape) = mark.shape {
        let corners = rect.corners();
        scene.fill(Form::Polygon(corners.clone()), Ink::Paper, 1.0);
        scene.stroke([&corners, &corners[..1]].concat(), Ink::Wall, 0.8, 1.0);
        marker(scene, mark, shape, (rect.left + 9.0, y));
        block.set(scene, (x + 5.5, y), legible(mark.ink), false);
        return crowd.fill(&rect);
    }
    // On a fill, or over nothing, a rim would show as a smudge.
    let halo = crowd.under(&rect.grown(-1.0)) > 0.0 && mark.ink != Ink::Paper;
    block.set(scene, (x, y), legible(mark.ink), halo);
}

/// A key stands apart, since among the points its marker would pass for one more measurement.
fn in_corners(bounds: &Rect, (width, height): (f64, f64)) -> Vec<Offer> {
    let mut offers = Vec::new();
    let (across, down) = (width / 2.0 + 2.0, height / 2.0 + 2.0);
    let (left, right) = (bounds.left + across, bounds.right - across);
    let places = [(right, true), (left, false), (right, false), (left, true), (bounds.centre().0 - 8.0, false)];
    for (rank, (x, is_top)) in (0..).map(f64::from).zip(places) {
        for row in (0..5).map(f64::from) {
            let depth = down + row * (height + 3.0);
            offers
                .push(((x, if is_top { bounds.top + depth } else { bounds.bottom - depth }), rank * 4.0 + row * 15.0));
        }
    }
    offers
}

fn down_band(band: &Rect, (_, height): (f64, f64), from_foot: bool) -> Vec<Offer> {
    let offer = |step: f64| {
        let depth = 4.0 + height / 2.0 + step * (band.size().1 - height - 8.0) / 16.0;
        ((band.centre().0, if from_foot { band.bottom - depth } else { band.top + depth }), step * 5.0)
    };
    (0..=16).map(|step| offer(f64::from(step))).collect()
}

fn round_point(mark: &Mark, (x, y): Point, (width, height): (f64, f64), place: Place) -> Vec<Offer> {
    let (gap, reluctance) = match mark.shape {
        Shape::Handle => (13.0, 8.0),
        Shape::Spot => (8.0, 8.0),
        // The author chose the place, so only another label or a bad clash moves it.
        _ => (3.0, 150.0),
    };
    let wish = match place {
        Place::On => (0.0, 0.0),
        Place::Below => (0.0, 1.0),
        Place::Left => (-1.0, 0.0),
        Place::Right => (1.0, 0.0),
        _ => (0.0, -1.0),
    };
    let sides =
        [wish, (0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (0.9, -0.8), (-0.9, -0.8), (0.9, 0.8), (-0.9, 0.8)];
    let offer = |side: Point| {
        let centre = (x + side.0 * (width / 2.0 + gap + 1.0), y + side.1 * (height / 2.0 + gap - 1.0));
        (centre, distance(side, wish) * reluctance)
    };
    sides.into_iter().map(offer).collect()
}

/// The ends of a curve, and the cuts between them.
fn stations(points: &[Point]) -> [Point; STATIONS + 1] {
    let mut stations = [points.last().copied().unwrap_or_default(); STATIONS + 1];
    let step = points.windows(2).map(|pair| distance(pair[0], pair[1])).sum::<f64>() / STATIONS as f64;
    let (mut next, mut ahead) = (0, 0.0);
    for pair in points.windows(2) {
        let length = distance(pair[0], pair[1]);
        while ahead < length && next < STATIONS {
            stations[next] = lerp(pair[0], pair[1], ahead / length);
            (next, ahead) = (next + 1, ahead + step);
        }
        ahead -= length;
    }
    stations
}

fn along(mark: &Mark, points: &[Point], (width, height): (f64, f64), wish: f64) -> Vec<Offer> {
    let gap = 3.0 + mark.width / 2.0;
    let mut offers = Vec::new();
    for (index, near) in stations(points).windows(3).enumerate() {
        let length = distance(near[0], near[2]);
        let normal = if length > 0.0 {
            ((near[2].1 - near[0].1) / length, (near[0].0 - near[2].0) / length)
        } else {
            (0.0, -1.0)
        };
        let normal = if normal.1 > 0.0 { (-normal.0, -normal.1) } else { normal };
        // Beside a slope the label's nearest corner, not its middle, keeps close to the curve.
        let lean = |part: f64, sharpness: f64| (part * sharpness).clamp(-1.0, 1.0);
        let shift =
            (lean(normal.0, 4.0) * width / 2.0 + normal.0 * gap, lean(normal.1, 4.0) * height / 2.0 + normal.1 * gap);
        let cost = ((index + 1) as f64 / STATIONS as f64 - wish).abs() * 60.0;
        offers.push(((near[1].0 + shift.0, near[1].1 + shift.1), cost));
        offers.push(((near[1].0 - shift.0, near[1].1 - shift.1), cost + 2.0));
    }
    offers
}
