//! Parts of a pipe seen from the side, with its axis along y = 0.

use plot::{Chart, Dash, Ink, Mark, Point, trace};
use std::f64::consts::FRAC_PI_2;

/// The rectangle between two values of x and two of y.
pub fn block((left, right): (f64, f64), (bottom, top): (f64, f64), ink: Ink) -> Mark {
    Mark::area(vec![(left, bottom), (right, bottom), (right, top), (left, top)], ink)
}

/// Draws both walls and the axis, from one value of x to another.
pub fn pipe(chart: &mut Chart, along: (f64, f64), radius: f64, thickness: f64) {
    for side in [radius, -radius] {
        chart.add(block(along, (side, side + thickness.copysign(side)), Ink::Wall));
        chart.add(Mark::line(vec![(along.0, side), (along.1, side)]).ink(Ink::Muted).width(1.0));
    }
    let axis = Mark::line(vec![(along.0, 0.0), (along.1, 0.0)]);
    chart.add(axis.ink(Ink::Muted).width(0.8).dash(Dash::DashDot).faded(0.6));
}

/// The outline of a profile that stands on `x` and reaches `reach(ξ)` to its right, from wall to wall.
pub fn outline(x: f64, radius: f64, reach: &dyn Fn(f64) -> Option<f64>) -> Vec<Point> {
    // The points crowd towards the walls, where a profile bends most.
    trace(-FRAC_PI_2, FRAC_PI_2, 41, &|angle| {
        let r = angle.sin();
        Some((x + reach(1.0 - r.abs())?, r * radius))
    })
}

/// Draws `count` evenly spaced arrows from `x` to the [`outline`].
pub fn arrows(chart: &mut Chart, x: f64, radius: f64, count: u8, reach: &dyn Fn(f64) -> Option<f64>) {
    let inset = 1.0 - 1.0 / f64::from(count);
    for tip in trace(-inset, inset, count.into(), &|r| Some((x + reach(1.0 - r.abs())?, r * radius))) {
        chart.add(Mark::arrow((x, tip.1), tip).ink(Ink::Blue).width(0.9));
    }
}
