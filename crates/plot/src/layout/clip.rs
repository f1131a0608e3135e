//! Cutting lines and polygons to a rectangle. plotters clamps instead, which draws false lines
//! along the frame.

use crate::{Point, Rect};

pub fn lerp(from: Point, to: Point, t: f64) -> Point {
    (from.0 + (to.0 - from.0) * t, from.1 + (to.1 - from.1) * t)
}

/// How far inside each of the four sides a point lies.
fn depths(rect: &Rect, (x, y): Point) -> [f64; 4] {
    [x - rect.left, rect.right - x, y - rect.top, rect.bottom - y]
}

/// The stretches of a line that lie inside `rect` (Liang and Barsky). A NaN breaks the line.
pub fn line(points: &[Point], rect: &Rect) -> Vec<Vec<Point>> {
    if points.len() > 1 && points.iter().all(|&point| rect.holds(point)) {
        return vec![points.to_vec()];
    }
    let mut stretches: Vec<Vec<Point>> = Vec::new();
    let mut joined = false;
    for pair in points.windows(2) {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (from, to) in depths(rect, pair[0]).into_iter().zip(depths(rect, pair[1])) {
            if (from + to).is_nan() || from < 0.0 && to < 0.0 {
                leave = -1.0;
            } else if from < 0.0 {
                enter = enter.max(from / (from - to));
            } else if to < 0.0 {
                leave = leave.min(from / (from - to));
            }
        }
        if enter <= leave {
            let end = lerp(pair[0], pair[1], leave);
            match stretches.last_mut().filter(|_| joined) {
                Some(stretch) => stretch.push(end),
                None => stretches.push(vec![lerp(pair[0], pair[1], enter), end]),
            }
        }
        joined = enter <= leave && leave == 1.0;
    }
    stretches
}

/// The part of a polygon inside `rect` (Sutherland and Hodgman).
pub fn polygon(points: &[Point], rect: &Rect) -> Vec<Point> {
    let mut points: Vec<Point> = points.iter().copied().filter(|(x, y)| !(x + y).is_nan()).collect();
    for side in 0..4 {
        let mut kept = Vec::new();
        for (index, &point) in points.iter().enumerate() {
            let next = points[(index + 1) % points.len()];
            let (from, to) = (depths(rect, point)[side], depths(rect, next)[side]);
            if from >= 0.0 {
                kept.push(point);
            }
            if (from >= 0.0) != (to >= 0.0) {
                kept.push(lerp(point, next, from / (from - to)));
            }
        }
        points = kept;
    }
    points
}

#[cfg(test)]
mod tests {
    use super::*;

    const BOX: Rect = Rect { left: 0.0, top: 0.0, right: 10.0, bottom: 10.0 };

    #[test]
    fn a_line_that_leaves_and_returns_is_broken_and_does_not_follow_the_edge() {
        let stretches = line(&[(0.0, 5.0), (4.0, 15.0), (8.0, 5.0)], &BOX);
        assert_eq!(stretches, [[(0.0, 5.0), (2.0, 10.0)], [(6.0, 10.0), (8.0, 5.0)]]);
    }

    #[test]
    fn a_polygon_round_the_whole_box_becomes_the_box() {
        let cut = polygon(&BOX.grown(5.0).corners(), &BOX);
        assert!(cut.len() == 4 && BOX.corners().iter().all(|corner| cut.contains(corner)));
    }
}
