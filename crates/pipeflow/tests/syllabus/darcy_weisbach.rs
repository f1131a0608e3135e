use crate::support::close;
use pipeflow::{G, Quantity, Reason, Regime, Result, colebrook, darcy, pipe::Pipeline};
use std::f64::consts::PI;

#[test]
fn loss_stress_and_slope_tell_one_story() -> Result<()> {
    // The second row of data/pipes.csv.
    let (d, l, v, f, hf) = (0.3, 1000.0, 1.414_710_605_261_292, 0.019_730_984_112_858_56, 6.711_383_244_389_922);
    close(darcy::mean_velocity(0.1, d)?, v, 1e-14);
    close(darcy::reynolds(v, d, 1e-6)?, 424_413.181_578_387_6, 1e-14);
    close(darcy::head_loss(f, l, d, v)?, hf, 1e-14);
    close(darcy::f_from_loss(hf, l, d, v)?, f, 1e-14);
    close(darcy::pressure_drop(hf, 1000.0)?, 9806.65 * hf, 1e-14);
    close(darcy::wall_stress(f, 1000.0, v)? * PI * d * l, 9806.65 * hf * darcy::area(d)?, 1e-14);
    close(darcy::friction_velocity(f, v)?, darcy::friction_velocity_on_slope(d / 4.0, hf / l)?, 1e-14);
    close(darcy::velocity_on_slope(f, d / 4.0, hf / l)?, v, 1e-14);
    close(darcy::colebrook_velocity(d / 4.0, hf / l, 0.00026, 1e-6)?, v, 1e-14);
    close(darcy::fanning(0.064)?, 0.016, 1e-15);
    Ok(())
}

#[test]
fn minor_losses_add_velocity_heads() -> Result<()> {
    let flow = Pipeline::new(1000.0, 1e-6).with_minor(4.0).head_loss(0.3, 0.1, 0.00026)?.flow;
    close(flow.hf, 6.711_383_244_389_922 + 4.0 * 1.414_710_605_261_292f64.powi(2) / (2.0 * G), 1e-14);
    Ok(())
}

#[test]
fn the_transition_range_gives_both_values_and_never_a_blend() -> Result<()> {
    let (line, q) = (Pipeline::new(10.0, 1e-6), 0.32 * PI * 0.01 * 0.01 / 4.0);
    let solution = line.head_loss(0.01, q, 0.0)?;
    assert_eq!(solution.flow.regime, Regime::Transition);
    close(solution.flow.f, colebrook::f(3200.0, 0.0)?, 1e-13);
    close(solution.laminar_bound.unwrap().f, 0.02, 1e-13);
    let hf = solution.flow.hf;
    close(line.flow_rate(0.01, hf, 0.0)?.laminar_bound.unwrap().q, PI * G * hf * 1e-8 / 128e-5, 1e-13);
    assert_eq!(line.head_loss(0.01, 2.0 * q, 0.0)?.laminar_bound, None);
    Ok(())
}

#[test]
fn roughness_beyond_the_moody_chart_is_reported_unless_the_flow_is_laminar() -> Result<()> {
    let is_too_rough = |q, ks| Ok(Pipeline::new(10.0, 1e-6).head_loss(0.1, q, ks)?.flow.is_too_rough());
    let found = [is_too_rough(0.01, 0.005)?, is_too_rough(0.01, 0.006)?, is_too_rough(1e-5, 0.006)?];
    assert_eq!(found, [false, true, false]);
    Ok(())
}

#[test]
fn a_problem_with_no_answer_says_why() {
    let line = Pipeline::new(10.0, 1e-6);
    // At Re 2300 in a pipe of 10 mm, V = 0.23 m/s.
    let q = 0.23 * PI * 0.01 * 0.01 / 4.0;
    for error in [line.flow_rate(0.01, 0.1, 0.0).unwrap_err(), line.diameter(q, 0.1, 0.0).unwrap_err()] {
        let Reason::InTransitionJump { laminar, turbulent } = error.reason else { panic!("{error}") };
        close(laminar, 32e-6 * 10.0 * 0.23 / (G * 1e-4), 1e-9);
        close(turbulent / laminar, colebrook::f(2300.0, 0.0).unwrap() * 2300.0 / 64.0, 1e-9);
    }
    assert!(matches!(line.roughness(0.01, 10.0 * q, 0.1).unwrap_err().reason, Reason::BelowSmoothLoss { .. }));
    assert_eq!(line.roughness(0.01, 10.0 * q, 1e4).unwrap_err().quantity, Quantity::RelativeRoughness);
    assert_eq!(line.head_loss(-1.0, q, 0.0).unwrap_err().to_string(), "Diameter must be positive");
    assert_eq!(line.head_loss(0.01, f64::NAN, 0.0).unwrap_err().to_string(), "FlowRate is not a finite number");
}
