//! Every figure of the course, one a file. `docs/adding-a-figure.md` shows how to add one.

pub mod common;

mod calculator;
mod defect_law;
mod eddy;
mod entrance;
mod force_balance;
mod formula_error;
mod head_loss;
mod iteration;
mod manning;
mod mixing_length;
mod moody;
mod near_wall;
mod part_full;
mod poiseuille;
mod power_law;
mod ranged;
mod refit;
mod roughness;
mod sand_grain;
mod side_view;
mod smooth_law;
mod stress;
mod strickler;
mod wake;
mod wall_law;

use crate::figure::Figure;

/// The figures, in the order of the lessons.
pub static ALL: &[Figure] = &[
    entrance::FIGURE,
    force_balance::FIGURE,
    poiseuille::FIGURE,
    stress::FIGURE,
    eddy::FIGURE,
    mixing_length::FIGURE,
    defect_law::FIGURE,
    wall_law::FIGURE,
    head_loss::FIGURE,
    moody::FIGURE,
    smooth_law::FIGURE,
    roughness::FIGURE,
    sand_grain::FIGURE,
    wake::FIGURE,
    power_law::FIGURE,
    iteration::FIGURE,
    formula_error::FIGURE,
    refit::FIGURE,
    manning::FIGURE,
    strickler::FIGURE,
    part_full::FIGURE,
    calculator::FIGURE,
];

/// All but the last, the calculator. It is a copy, so that a program which uses only these is built without that.
pub static IN_LESSONS: [Figure; ALL.len() - 1] = *ALL.first_chunk().unwrap();

/// The figure with this id.
pub fn find(id: &str) -> Option<&'static Figure> {
    ALL.iter().find(|figure| figure.id == id)
}
